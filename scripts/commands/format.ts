import { runPackage } from "../tools/shell";
import { runStylua } from "../tools/stylua";

export function main(): number {
	runStylua(true);
	return runPackage("prettier/bin/prettier.cjs", ["--write", "--log-level", "warn", "."]);
}
