// What `npm start` asks of the headless program. Node reads the command line and sends this as JSON, so both
// compilers read this file, and it imports nothing.

export interface Flags {
	file?: string;
	parts?: true;
	attachments?: true;
	json?: true;
	help?: true;
	noNative?: true;
	svg?: string;
	seed?: number;
	tolerance?: number;
	angleTolerance?: number;
	maxGap?: number;
	axis?: "horizontal" | "longest" | "edge" | "X" | "Y" | "Z";
	filter?: NameFilter;
	splitBy?: string;
	elevation?: number;
	maxDoorWidth?: number;
}

/** A name passes if it holds one of `texts` once each of its letters is replaced as `folds` says. */
export interface NameFilter {
	texts: string[];
	folds: Record<string, string>;
}

export interface Request extends Flags {
	showsProgress: boolean;
}
