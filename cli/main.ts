// npm start -- [FILE] [FLAGS]: finds the walls and rooms of a file, or of a generated dungeon.
import { generateDungeon } from "../examples/dungeon";
import { DOOR_WIDTH } from "../examples/dungeonLayout";
import { causeOf, fail, reportFailure } from "../headless/io/failure";
import { beginStage, clearProgress, enableProgress } from "../headless/io/progress";
import { readRobloxFile } from "../headless/io/robloxFile";
import { fs, serde } from "../headless/lune";
import { drawBuilding } from "./drawing/building";
import { drawCut } from "./drawing/cut";
import { jsonReport } from "./report/json";
import { summaryOf } from "./report/summary";
import { Flags, Request } from "./request";
import { chooseSubject, Subject, Survey, surveyLevel } from "./survey";

const DEFAULT_SEED = 7;

function surveyFor(flags: Flags): Survey {
	const { file, seed = DEFAULT_SEED } = flags;
	if (file !== undefined) return surveyLevel(file.match("[^/\\]*$")[0] as string, readRobloxFile(file), flags);
	return surveyLevel(`Dungeon from seed ${seed}`, generateDungeon(seed), { maxDoorWidth: DOOR_WIDTH, ...flags });
}

function writeDrawing(path: string, svg: string): void {
	const [isWritten, problem] = pcall(() => {
		const [folder] = path.match("^(.+)[/\\]");
		if (folder !== undefined) fs.writeDir(folder as string);
		fs.writeFile(path, svg);
	});
	if (!isWritten) fail(`${path}: cannot be written (${causeOf(problem)}).`);
}

function draw(survey: Survey, subject: Subject): string {
	beginStage("Drawing");
	return "storeys" in subject ? drawBuilding(survey, subject) : drawCut(survey, subject);
}

function run(request: Request): void {
	if (request.showsProgress) enableProgress();
	beginStage("Reading");
	const survey = surveyFor(request);
	const subject = chooseSubject(survey, request);
	const drawing = request.svg !== undefined ? draw(survey, subject) : undefined;
	const report = request.json ? jsonReport(survey) : summaryOf(survey, subject, request.svg!);
	clearProgress();
	if (drawing !== undefined) writeDrawing(request.svg!, drawing);
	print(report);
}

export function main([request]: string[]): number {
	return reportFailure(() => {
		run(serde.decode("json", request) as Request);
		return 0;
	});
}
