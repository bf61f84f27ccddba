// One line on the terminal that says what a run is doing. It is rewritten in place, and wiped at the end.
import { stdio } from "../lune";

let isEnabled = false;
let shown = "";

/** The cursor goes back to the start of the line, so that a warning is written over it and not after it. */
function show(text: string): void {
	if (!isEnabled || text === shown) return;
	stdio.ewrite(`${text}${" ".rep(shown.size() - text.size())}\r`);
	shown = text;
}

export function enableProgress(): void {
	isEnabled = true;
}

/** Names the stage that starts now. Returns its `onProgress`, or nothing if no one is watching. */
export function beginStage(name: string): ((fraction: number) => void) | undefined {
	show(`${name}...`);
	return isEnabled ? (fraction) => show(`${name} ${math.floor(100 * fraction)}%`) : undefined;
}

export function clearProgress(): void {
	show("");
}
