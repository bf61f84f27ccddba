import roblox from "eslint-plugin-roblox-ts";
import typescript from "typescript-eslint";

export default typescript.config(
	{ ignores: ["build", "out", "include"] },
	typescript.configs.recommended,
	{
		files: ["**/*.ts"],
		ignores: ["scripts/**"],
		extends: [roblox.configs.recommended],
		languageOptions: { parserOptions: { tsconfigRootDir: import.meta.dirname } },
		rules: {
			// Multiple returns keep the hot paths free of allocation.
			"roblox-ts/no-user-defined-lua-tuple": "off",
			// Here `require` is the engine's, which takes a ModuleScript.
			"@typescript-eslint/no-require-imports": "off",
			"@typescript-eslint/no-unused-vars": ["error", { varsIgnorePattern: "^_$", argsIgnorePattern: "^_$" }],
		},
	},
	{
		files: ["**/*.ts"],
		ignores: ["tests/**", "scripts/checks/**"],
		rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
	},
);
