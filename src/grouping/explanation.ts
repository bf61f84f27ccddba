import { rejectArgument } from "../support/arguments";
import { judge, Measures, Verdict } from "./chains/joining";
import { areKeysEqual } from "./chains/splitKeys";
import { groupSpans } from "./groupItems";
import { listMembers } from "./groups/wallGroup";
import { Settings } from "./options";
import { ItemKind, readItem } from "./spans/reading";
import { createSpans, keyOf, MOST_STRETCH, Span, Spans } from "./spans/spans";

/** Why two items join, or do not. The numbers are missing if an item is skipped or filtered out. */
export interface Explanation {
	/** Whether grouping just these two gives one group. */
	readonly joined: boolean;
	/** The first rule that keeps them apart; undefined if they join. */
	readonly rule?: "filter" | "skipped" | "splitBy" | "angle" | "offset" | "gap" | "direction" | "straightness";
	/** One line for a person, such as "0.2 studs off the line, tolerance 0.1". */
	readonly message: string;
	/** Degrees between the two directions. */
	readonly angle?: number;
	/** Studs from the shorter item's attachment to the longer item's line. */
	readonly offset?: number;
	/** Studs between their ends; negative where they overlap. */
	readonly gap?: number;
	/** The tolerance in force, which is wider than the option far from the origin. */
	readonly tolerance?: number;
}

interface Judgement extends Measures {
	verdict: Verdict;
}

/** Rounds to three decimals, or to as many more as it takes to tell the value from its limit. */
function show(value: number, limit = math.huge): string {
	let scale = 1000;
	while (scale < 1e12 && value !== limit && math.round(value * scale) === math.round(limit * scale)) scale *= 10;
	// Adding 0 turns -0 into 0.
	return "%.12g".format(math.round(value * scale) / scale + 0);
}

function studs(value: number, limit?: number): string {
	const shown = show(value, limit);
	return `${shown} ${shown === "1" ? "stud" : "studs"}`;
}

/** Of the ways in which the two items may run, takes the pair that comes closest to joining. */
function closestJudgement(spans: Spans, firstOfB: Span, settings: Settings): Judgement {
	let closest: Judgement | undefined;
	const { size, stride } = spans;
	for (const a of $range(0, firstOfB - stride, stride)) {
		for (const b of $range(firstOfB, size - stride, stride)) {
			const judgement = { verdict: Verdict.Angle, cosine: 0, offset: 0, rise: 0, gap: 0, tolerance: 0 };
			judgement.verdict = judge(spans.data, a, b, settings, judgement);
			const isLevel = judgement.verdict === closest?.verdict;
			const isNearer =
				judgement.verdict === Verdict.Angle
					? judgement.cosine > (closest?.cosine ?? 0)
					: judgement.offset < (closest?.offset ?? 0);
			if (closest === undefined || judgement.verdict > closest.verdict || (isLevel && isNearer))
				closest = judgement;
		}
	}
	return closest!;
}

function explainSpans(spans: Spans, firstOfB: Span, settings: Settings): Explanation {
	const { verdict, cosine, offset, rise, gap, tolerance: stretched } = closestJudgement(spans, firstOfB, settings);
	const angle = math.deg(math.acos(math.min(1, cosine)));
	const tolerance = stretched > settings.tolerance * MOST_STRETCH ? stretched : settings.tolerance;
	const measured = { angle, offset, gap, tolerance };
	const apart = (rule: Explanation["rule"], message: string): Explanation => ({
		joined: false,
		rule,
		message,
		...measured,
	});
	const shownTolerance = tolerance === settings.tolerance ? tostring(tolerance) : show(tolerance, offset);

	const [keyA, keyB] = [keyOf(spans, 0), keyOf(spans, firstOfB)];
	if (!areKeysEqual(keyA, keyB)) return apart("splitBy", `splitBy gives different keys: ${keyA} and ${keyB}`);
	if (verdict === Verdict.Angle) {
		const limit = settings.angleTolerance;
		return apart("angle", `${show(angle, limit)} degrees apart, angleTolerance ${limit}`);
	}
	if (verdict === Verdict.Offset) {
		// From above, such a pair may look perfectly in line.
		const remark = rise > tolerance ? `; they are ${show(rise)} apart in height` : "";
		return apart("offset", `${studs(offset, tolerance)} off the line, tolerance ${shownTolerance}${remark}`);
	}
	if (verdict === Verdict.Gap) {
		const width = studs(gap, settings.maxGap + tolerance);
		return apart("gap", `a gap of ${width}, maxGap ${settings.maxGap} plus tolerance ${shownTolerance}`);
	}
	if (spans.items[0] !== spans.items[1] && groupSpans(spans, settings, undefined, listMembers).size() > 1) {
		return spans.hasAlternatives
			? apart("direction", "they could join, but a square block makes a longer wall by running the other way")
			: apart("straightness", "they touch, but no straight line runs close enough to both");
	}
	const ends = gap < 0 ? `overlapping by ${studs(-gap)}` : `a gap of ${studs(gap)}`;
	const message = `joined: ${show(angle)} degrees apart, ${studs(offset)} off the line, ${ends}`;
	return { joined: true, message, ...measured };
}

export function explainPair<T extends defined>(
	items: [T, T],
	kinds: [ItemKind<T>, ItemKind<T>],
	settings: Settings<T>,
): Explanation {
	const spans = createSpans(items, kinds[0].stride);
	const problems = new Array<Explanation>();
	let firstOfB = 0;
	for (const index of [0, 1]) {
		const [item, argument, ordinal] = [items[index], ["a", "b"][index], ["first", "second"][index]];
		firstOfB = spans.size;
		if (settings.filter !== undefined && !settings.filter(item)) {
			problems.push({ joined: false, rule: "filter", message: `filter leaves the ${ordinal} item out` });
			continue;
		}
		const reason = readItem(kinds[index], spans, index, settings, (field, value, expected) =>
			rejectArgument("explain", argument + field, value, expected),
		);
		if (reason !== undefined) {
			problems.push({ joined: false, rule: "skipped", message: `the ${ordinal} item is skipped: ${reason}` });
		}
	}
	return problems[0] ?? explainSpans(spans, firstOfB, settings);
}
