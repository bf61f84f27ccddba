//!native
//!optimize 2
// The test of whether two spans join. Grouping, `explain` and the live index all ask here, unless the answer is plain.
import { Settings } from "../options";
import { Field, Span } from "../spans/spans";

const read = buffer.readf64;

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

/** Measures `short` against the line of `long`. */
function judgeAgainst(
	data: buffer,
	long: Span,
	short: Span,
	tolerance: number,
	settings: Settings,
	measures?: Measures,
): Verdict {
	const dx = read(data, long + Field.DX);
	const dy = read(data, long + Field.DY);
	const dz = read(data, long + Field.DZ);
	const cosine =
		dx * read(data, short + Field.DX) + dy * read(data, short + Field.DY) + dz * read(data, short + Field.DZ);

	const x = read(data, short + Field.X) - read(data, long + Field.X);
	const y = read(data, short + Field.Y) - read(data, long + Field.Y);
	const z = read(data, short + Field.Z) - read(data, long + Field.Z);
	const along = x * dx + y * dy + z * dz;
	const [offX, offY, offZ] = [x - along * dx, y - along * dy, z - along * dz];
	const offsetSquared = offX * offX + offY * offY + offZ * offZ;

	const alignment = math.abs(cosine);
	const betweenMiddles = math.abs(along + read(data, short + Field.Shift) * cosine - read(data, long + Field.Shift));
	const gap = betweenMiddles - read(data, long + Field.Half) - read(data, short + Field.Half) * alignment;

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
export function judge(data: buffer, a: Span, b: Span, settings: Settings, measures?: Measures): Verdict {
	const tolerance = (read(data, a + Field.Tolerance) + read(data, b + Field.Tolerance)) / 2;
	const surplus = 2 * (read(data, a + Field.Half) - read(data, b + Field.Half));
	if (surplus > tolerance * EQUAL_LENGTH_SHARE) return judgeAgainst(data, a, b, tolerance, settings, measures);
	if (surplus < -tolerance * EQUAL_LENGTH_SHARE) return judgeAgainst(data, b, a, tolerance, settings, measures);

	// Of two equally long spans, either may serve as the line.
	const verdict = judgeAgainst(data, a, b, tolerance, settings, measures);
	if (verdict === Verdict.Joined || judgeAgainst(data, b, a, tolerance, settings) <= verdict) return verdict;
	return judgeAgainst(data, b, a, tolerance, settings, measures);
}
