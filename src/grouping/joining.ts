//!native
//!optimize 2
// The one test of whether two spans join. Grouping, `explain` and the live index all ask here.
import { Settings } from "./options";
import { Field } from "./spans";

/** The first rule that a pair fails, in the order in which the rules are tested. */
export const enum Verdict {
	Angle,
	Offset,
	Gap,
	Joined,
}

export interface Measures {
	cosine: number;
	offset: number;
	/** How much of the offset is vertical. */
	rise: number;
	/** Negative where the spans overlap. */
	gap: number;
	tolerance: number;
}

/** Lengths closer than this share of the tolerance are equal, so that rounding cannot pick the longer one. */
export const EQUAL_LENGTH_SHARE = 0.05;

/** Measures the span at `short` against the line of the span at `long`. Both are positions in `data`. */
function judgeAgainst(
	data: number[],
	long: number,
	short: number,
	tolerance: number,
	settings: Settings,
	measures?: Measures,
): Verdict {
	const dx = data[long + Field.DX];
	const dy = data[long + Field.DY];
	const dz = data[long + Field.DZ];
	const cosine = dx * data[short + Field.DX] + dy * data[short + Field.DY] + dz * data[short + Field.DZ];

	const x = data[short + Field.X] - data[long + Field.X];
	const y = data[short + Field.Y] - data[long + Field.Y];
	const z = data[short + Field.Z] - data[long + Field.Z];
	const along = x * dx + y * dy + z * dz;
	const [offX, offY, offZ] = [x - along * dx, y - along * dy, z - along * dz];
	const offsetSquared = offX * offX + offY * offY + offZ * offZ;

	const alignment = math.abs(cosine);
	const betweenMiddles = math.abs(along + data[short + Field.Shift] * cosine - data[long + Field.Shift]);
	const gap = betweenMiddles - data[long + Field.Half] - data[short + Field.Half] * alignment;

	if (measures !== undefined) {
		measures.cosine = alignment;
		measures.offset = math.sqrt(offsetSquared);
		measures.rise = math.abs(offY);
		measures.gap = gap;
		measures.tolerance = tolerance;
	}
	if (alignment < settings.minCosine) return Verdict.Angle;
	if (offsetSquared > tolerance * tolerance) return Verdict.Offset;
	return gap > settings.maxGap + tolerance ? Verdict.Gap : Verdict.Joined;
}

/** Judges two spans, and fills `measures` with the numbers behind the verdict. */
export function judge(data: number[], spanA: number, spanB: number, settings: Settings, measures?: Measures): Verdict {
	const a = spanA * Field.Count;
	const b = spanB * Field.Count;
	const tolerance = (data[a + Field.Tolerance] + data[b + Field.Tolerance]) / 2;
	const surplus = 2 * (data[a + Field.Half] - data[b + Field.Half]);
	if (surplus > tolerance * EQUAL_LENGTH_SHARE) return judgeAgainst(data, a, b, tolerance, settings, measures);
	if (surplus < -tolerance * EQUAL_LENGTH_SHARE) return judgeAgainst(data, b, a, tolerance, settings, measures);

	// Of two equally long spans, either may serve as the line.
	const verdict = judgeAgainst(data, a, b, tolerance, settings, measures);
	if (verdict === Verdict.Joined || judgeAgainst(data, b, a, tolerance, settings) <= verdict) return verdict;
	return judgeAgainst(data, b, a, tolerance, settings, measures);
}
