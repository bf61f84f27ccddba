// npm runs this before it packs the library, and when a game installs it from a git URL.
import { libraryFolder } from "../tools/artifacts";

export function main(): number {
	libraryFolder();
	return 0;
}
