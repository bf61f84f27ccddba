// The flags of `npm start`.
import type { Flags } from "../../cli/request";
import { flagKey, KnownFlag } from "../tools/npmFlags";
import { CommandError } from "../tools/shell";
import { ENDLESS, expandHome, nameFilter, numberFrom, oneOf, textAs, ValueKind } from "./values";

interface Flag {
	name: keyof Flags;
	help: string;
	/** Missing for a switch. */
	value?: ValueKind;
}

const GAP = numberFrom("STUDS", "a number of studs, 0 or more, such as 0.5 or inf", 0, Infinity);
const AXES = ["horizontal", "longest", "edge", "X", "Y", "Z"];

const FLAGS: Flag[] = [
	{ name: "parts", help: "group the parts" },
	{ name: "attachments", help: "group the attachments" },
	{ name: "json", help: "print the result as JSON instead of a summary" },
	{
		name: "svg",
		value: textAs("PATH", expandHome),
		help: "where to draw the plan (default build/plan.svg; none with --json)",
	},
	{ name: "seed", value: numberFrom("NUMBER", "a number, 0 or more", 0, 2 ** 53), help: "which dungeon to generate" },
	{
		name: "tolerance",
		value: numberFrom("STUDS", "a finite number of studs, 0 or more, such as 0.5", 0, ENDLESS),
		help: "how far off the line, or apart, two pieces may be (default 0.1; 0.5 for storeys)",
	},
	{
		name: "angleTolerance",
		value: numberFrom("DEGREES", "a number of degrees from 0 to 90", 0, 90),
		help: "how far two pieces may be turned (default 6)",
	},
	{ name: "maxGap", value: GAP, help: "also join across openings this wide; inf for any (default 0)" },
	{ name: "axis", value: oneOf("AXIS", AXES), help: `${AXES.join(", ")} (default horizontal)` },
	{
		name: "filter",
		value: textAs("NAME", nameFilter),
		help: "only items whose own name, or whose part's, holds this text",
	},
	{
		name: "splitBy",
		value: textAs("PROPERTY"),
		help: "only join parts that agree in this property, such as Material",
	},
	{
		name: "elevation",
		value: numberFrom("STUDS", "a height in studs, such as 5", -ENDLESS, ENDLESS),
		help: "show one cut at this height, with a colour for each wall, in place of the storeys",
	},
	{
		name: "maxDoorWidth",
		value: GAP,
		help: "gaps this wide are doors, even with nothing above them (default 0; for the dungeon, its own)",
	},
	{ name: "noNative", help: "run without native code" },
	{ name: "help", help: "show this" },
];

function spelling(flag: Flag): string {
	return `--${flag.name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

export const START_FLAGS: KnownFlag[] = FLAGS.map((flag) => ({
	spelling: spelling(flag),
	takesValue: flag.value !== undefined,
}));

export function helpText(): string {
	return [
		"Usage: npm start -- [FILE] [FLAGS]",
		"In PowerShell, type npm.cmd for npm.",
		"",
		"Finds the walls and rooms of a .rbxl, .rbxlx, .rbxm or .rbxmx file, or of a generated dungeon.",
		"",
		...FLAGS.map((flag) => `  ${`${spelling(flag)} ${flag.value?.label ?? ""}`.padEnd(27)} ${flag.help}`),
	].join("\n");
}

function fail(message: string): never {
	throw new CommandError(message);
}

/** Word processors and chat programs turn `--` into a long dash. */
function findFlag(typed: string): Flag | undefined {
	const name = /^(-h|[-/]\?)$/.test(typed) ? "--help" : typed;
	return /^[-–—]/.test(name) ? FLAGS.find((flag) => flagKey(flag.name) === flagKey(name)) : undefined;
}

function readValue(name: string, { expected, parse }: ValueKind, given: string | undefined): unknown {
	if (given === undefined || given.startsWith("--")) fail(`${name} needs a value: ${expected}.`);
	return parse(given) ?? fail(`${name} is "${given}", expected ${expected}.`);
}

/** Takes both `--max-gap 4` and `--maxGap=4`. */
export function parseFlags(args: readonly string[]): Flags {
	const flags: Partial<Record<keyof Flags, unknown>> = {};
	const rest = args.filter((arg) => arg !== "--");
	while (rest.length > 0) {
		const arg = rest.shift()!;
		const [name, attached] = arg.split(/=(.*)/s) as [string, string?];
		const flag = findFlag(name);
		if (flag === undefined) {
			if (arg.startsWith("-")) fail(`Unknown flag ${name}; see --help.`);
			if (flags.file !== undefined) fail(`Got two files, ${flags.file} and ${arg}; expected one.`);
			flags.file = expandHome(arg);
		} else if (flag.value === undefined) {
			if (attached !== undefined) fail(`${name} takes no value.`);
			flags[flag.name] = true;
		} else {
			flags[flag.name] = readValue(name, flag.value, attached ?? rest.shift());
		}
	}
	if (flags.parts && flags.attachments) fail("Give --parts or --attachments, not both.");
	if (flags.seed !== undefined && flags.file !== undefined)
		fail("--seed is for the generated dungeon, not for a file.");
	return flags as Flags;
}
