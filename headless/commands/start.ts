// npm start -- [FILE] [FLAGS]: finds the walls and rooms of a file, or of a generated dungeon.
import { generateDungeon } from "../../examples/dungeon";
import { DOOR_WIDTH } from "../../examples/dungeonLayout";
import { drawSurvey } from "../cli/drawing";
import { causeOf, fail, reportFailure } from "../cli/failure";
import { Flags, helpText, parseFlags } from "../cli/flags";
import { jsonReport, summaryRows } from "../cli/report";
import { readRobloxFile } from "../cli/robloxFile";
import { Survey, surveyLevel } from "../cli/survey";
import { fs } from "../lune";

const DEFAULT_SEED = 7;

function surveyFor(flags: Flags): Survey {
	const { file, seed = DEFAULT_SEED } = flags;
	if (file !== undefined) return surveyLevel(file.match("[^/\\]*$")[0] as string, readRobloxFile(file), flags);
	return surveyLevel(`Dungeon from seed ${seed}`, generateDungeon(seed), { maxDoorWidth: DOOR_WIDTH, ...flags });
}

function writeDrawing(path: string, svg: string): void {
	const [isRead, old] = pcall(() => (fs.isFile(path) ? fs.readFile(path) : ""));
	const isPrecious = isRead && old !== "" && old.sub(1, 500).find("<svg", 1, true)[0] === undefined;
	if (isPrecious) fail(`--svg ${path} would overwrite a file that is not a drawing; choose another name.`);
	const [isWritten, problem] = pcall(() => {
		const [folder] = path.match("^(.+)[/\\]");
		if (folder !== undefined) fs.writeDir(folder as string);
		fs.writeFile(path, svg);
	});
	if (!isWritten) fail(`${path}: cannot be written (${causeOf(problem)}).`);
}

function run(defaultSvg: string, flags: Flags): void {
	if (flags.help) return print(helpText());
	const survey = surveyFor(flags);
	const svgPath = flags.svg ?? (flags.json ? undefined : defaultSvg);
	if (svgPath !== undefined) writeDrawing(svgPath, drawSurvey(survey));
	if (flags.json) return print(jsonReport(survey));

	print(survey.name);
	for (const [label, text] of [...summaryRows(survey), ["Plan", svgPath!]]) print("  %-9s %s".format(label, text));
}

export function main(args: string[]): number {
	const defaultSvg = args.shift()!;
	return reportFailure(() => {
		run(defaultSvg, parseFlags(args));
		return 0;
	});
}
