import { WallAxis } from "../../src";
import { fail } from "./failure";

export interface Flags {
	file?: string;
	parts?: true;
	attachments?: true;
	json?: true;
	help?: true;
	svg?: string;
	seed?: number;
	tolerance?: number;
	angleTolerance?: number;
	maxGap?: number;
	axis?: WallAxis;
	filter?: string;
	splitBy?: string;
	elevation?: number;
	maxDoorWidth?: number;
}

interface Flag {
	name: keyof Flags;
	help: string;
	/** Missing for a switch. `parse` returns undefined for text that is not what was expected. */
	value?: { label: string; expected: string; parse: (text: string) => unknown };
}

function numberFrom(label: string, expected: string, min: number, max: number): Flag["value"] {
	const parse = (text: string): number | undefined => {
		const value = tonumber(text);
		return value !== undefined && value >= min && value <= max ? value : undefined;
	};
	return { label, expected, parse };
}

function text(label: string): Flag["value"] {
	return { label, expected: `a ${label.lower()}`, parse: (value) => (value === "" ? undefined : value) };
}

const STUDS = numberFrom("STUDS", "a number of studs, 0 or more, such as 0.5", 0, 1e300);
const AXES = ["horizontal", "longest", "edge", "X", "Y", "Z"];

const FLAGS: Flag[] = [
	{ name: "parts", help: "group the parts" },
	{ name: "attachments", help: "group the attachments" },
	{ name: "json", help: "print the result as JSON instead of a summary" },
	{ name: "svg", value: text("PATH"), help: "where to draw the plan (default build/plan.svg; none with --json)" },
	{ name: "seed", value: numberFrom("NUMBER", "a number, 0 or more", 0, 2 ** 53), help: "which dungeon to generate" },
	{ name: "tolerance", value: STUDS, help: "how far off the line, or apart, two pieces may be (default 0.1)" },
	{
		name: "angleTolerance",
		value: numberFrom("DEGREES", "a number of degrees from 0 to 90", 0, 90),
		help: "how far two pieces may be turned (default 6)",
	},
	{ name: "maxGap", value: STUDS, help: "also join across openings this wide (default 0)" },
	{
		name: "axis",
		value: {
			label: "AXIS",
			expected: `one of ${AXES.join(", ")}`,
			parse: (value) => AXES.find((axis) => axis.lower() === value.lower()),
		},
		help: `${AXES.join(", ")} (default horizontal)`,
	},
	{ name: "filter", value: text("NAME"), help: "only items whose own name, or whose part's, holds this text" },
	{ name: "splitBy", value: text("PROPERTY"), help: "only join parts that agree in this property, such as Material" },
	{
		name: "elevation",
		value: numberFrom("STUDS", "a height in studs, such as 5", -1e300, 1e300),
		help: "the height at which rooms are found (default: the one that cuts the most wall)",
	},
	{ name: "maxDoorWidth", value: STUDS, help: "openings this wide are doors (default 0; for the dungeon, its own)" },
	{ name: "help", help: "show this" },
];

function spelling(flag: Flag): string {
	return `--${flag.name.gsub("%u", (letter) => `-${letter.lower()}`)[0]}`;
}

export function helpText(): string {
	const lines = FLAGS.map((flag) => "  %-27s %s".format(`${spelling(flag)} ${flag.value?.label ?? ""}`, flag.help));
	return [
		"Usage: npm start -- [FILE] [FLAGS]",
		"",
		"Finds the walls and rooms of a .rbxl, .rbxlx, .rbxm or .rbxmx file, or of a generated dungeon.",
		"",
		...lines,
	].join("\n");
}

/** Takes both `--max-gap 4` and `--maxGap=4`. */
export function parseFlags(args: readonly string[]): Flags {
	const flags: Partial<Record<keyof Flags, unknown>> = {};
	const rest = [...args];
	while (!rest.isEmpty()) {
		const arg = rest.shift()!;
		if (arg.sub(1, 1) !== "-") {
			if (flags.file !== undefined) fail(`Got two files, ${flags.file} and ${arg}; expected one.`);
			flags.file = arg;
			continue;
		}
		const [name, equals, attached] = (arg === "-h" ? "--help" : arg).match("^([^=]*)(=?)(.*)$");
		const flag = FLAGS.find((known) => name === spelling(known) || name === `--${known.name}`);
		if (flag === undefined) fail(`Unknown flag ${name}; see --help.`);
		if (flag.value === undefined) {
			if (equals !== "") fail(`${name} takes no value.`);
			flags[flag.name] = true;
			continue;
		}
		const given = equals !== "" ? (attached as string) : rest.shift();
		if (given === undefined || given.sub(1, 2) === "--") fail(`${name} needs a value: ${flag.value.expected}.`);
		flags[flag.name] = flag.value.parse(given) ?? fail(`${name} is "${given}", expected ${flag.value.expected}.`);
	}
	if (flags.parts !== undefined && flags.attachments !== undefined) fail("Give --parts or --attachments, not both.");
	if (flags.seed !== undefined && flags.file !== undefined)
		fail("--seed is for the generated dungeon, not for a file.");
	return flags as Flags;
}
