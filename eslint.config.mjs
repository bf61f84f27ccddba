import roblox from "eslint-plugin-roblox-ts";
import typescript from "typescript-eslint";

/** Each layer of src/ may import only from those after it. */
const LAYERS = ["instances", "build", "plan", "grouping", "geometry", "support"];
/** The folders that are built on the library. */
const USERS = ["bench", "cli", "conformance", "examples", "headless", "plugin", "tests"];

/**
 * @param {string} folder
 * @param {string} forbidden A pattern for the import paths that the folder may not use.
 */
function forbidImports(folder, forbidden) {
	const patterns = [{ regex: forbidden, message: "Imports point one way; see docs/contributing.md." }];
	return { files: [`${folder}/**/*.ts`], rules: { "no-restricted-imports": ["error", { patterns }] } };
}

/** @param {string[]} folders */
function anyOf(folders) {
	return `^(\\.\\./)+(${folders.join("|")})/`;
}

export default typescript.config(
	LAYERS.map((layer, index) => forbidImports(`src/${layer}`, anyOf([...LAYERS.slice(0, index), ...USERS]))),
	forbidImports("headless", anyOf(["bench", "cli", "conformance", "tests"])),
	forbidImports("cli", anyOf(["bench", "conformance", "plugin", "tests"])),
	forbidImports("conformance", anyOf(["bench", "cli", "tests"])),
	// The plugin has the public names, and the one module that it shares with the command line.
	forbidImports("plugin", `/src/(?!instances/items$)|${anyOf(USERS)}`),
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
