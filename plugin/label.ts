// Label: writes each group's number onto its members.
import { partOf } from "../src/instances/items";
import { chooseColors } from "./colors";
import { Context } from "./context";
import { Preferences } from "./preferences";
import { record } from "./recording";
import { describeScope, Scope, Survey, takeSurvey } from "./survey";
import { plural } from "./wording";

/** Users' scripts read this, so neither the name nor the type may change. */
const ATTRIBUTE = "WallGroup";

function writeLabels(survey: Survey, colors: Color3[], { renameParts, colorParts }: Preferences): void {
	const labelled = new Set<Instance>();
	const styled = new Set<BasePart>();
	survey.grouping.groups.forEach(({ members }, index) => {
		for (const member of members) {
			member.SetAttribute(ATTRIBUTE, index + 1);
			labelled.add(member);
			// A part with attachments in several groups goes with the first.
			const part = partOf(member);
			if (part === undefined || styled.has(part)) continue;
			styled.add(part);
			if (renameParts) part.Name = `Wall ${index + 1}`;
			if (colorParts) part.Color = colors[index];
		}
	});
	// An old number on anything else would now point at the wrong wall.
	for (const item of [...survey.parts, ...survey.attachments]) {
		if (!labelled.has(item) && item.GetAttribute(ATTRIBUTE) !== undefined) item.SetAttribute(ATTRIBUTE, undefined);
	}
}

export function label({ host, jobs, panel, preferences }: Context, scope: Scope): void {
	jobs.start("command", (pace) => {
		const survey = takeSurvey(scope, preferences, pace);
		const { groups } = survey.grouping;
		if (groups.isEmpty()) return panel.say(`No walls to label in ${describeScope(scope)}.`);
		const colors = preferences.colorParts ? chooseColors(groups, pace) : [];
		const problem = record(host.history, "Label", () => writeLabels(survey, colors, preferences));
		if (problem !== undefined) return panel.complain(problem);
		panel.say(
			`Labelled ${plural(groups.size(), "wall")} in ${describeScope(scope)}, as the attribute ${ATTRIBUTE}.`,
		);
	});
}
