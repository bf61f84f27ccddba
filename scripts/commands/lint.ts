import { runPackage } from "../tools/shell";
import { runStylua } from "../tools/stylua";

function checkLuauFormat(): number {
	const unformatted = runStylua(false);
	for (const file of unformatted) console.error(`${file} is not formatted; run \`npm run format\`.`);
	return unformatted.length;
}

const CHECKS: Record<string, () => number> = {
	"Types of the source": () => runPackage("typescript/bin/tsc", ["-p", "scripts/tsconfig.source.json"]),
	"Types of the build scripts": () => runPackage("typescript/bin/tsc", ["-p", "scripts"]),
	ESLint: () => runPackage("eslint/bin/eslint.js", [".", "--max-warnings", "0"]),
	Prettier: () => runPackage("prettier/bin/prettier.cjs", ["--check", "--log-level", "warn", "."]),
	StyLua: checkLuauFormat,
};

export function main(): number {
	let exitCode = 0;
	for (const [name, check] of Object.entries(CHECKS)) {
		const isClean = check() === 0;
		console.log(`${name}: ${isClean ? "ok" : "FAILED"}`);
		if (!isClean) exitCode = 1;
	}
	return exitCode;
}
