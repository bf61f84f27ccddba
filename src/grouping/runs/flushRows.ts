//!native
//!optimize 2
// A short cut for what generators mostly make: a row of spans that lie on one line all but exactly. There, two numbers
// tell whether neighbours join, and a wall is straight without being measured. The results are those of the long way.
import { RowSweeper } from "../chains/chains";
import { anchorToAnchor, Field } from "../spans/spans";
import { Visit, Work } from "../work";
import { EXACT_LIMIT, takeChord, takeOwnLine } from "./lineFit";
import { Triple, unit } from "./principalAxis";

const read = buffer.readf64;

/** If spans stray this share of the tolerance from their row, they stay within `EXACT_LIMIT` of any chord in it. */
const FLUSH_SHARE = EXACT_LIMIT / 4;

/** A row is in no order yet, so a few of its spans are enough to find one that is far from the first. */
const SAMPLES = 8;

/** The direction from the first anchor to a distant one. A span's own, rounded to float32, strays over a long row. */
function guessDirection({ data, order }: Work, first: number, last: number): Triple {
	const base = order[first];
	const [dx, dy, dz] = [read(data, base + Field.DX), read(data, base + Field.DY), read(data, base + Field.DZ)];
	let [farthest, distance] = [base, read(data, base + Field.Half)];
	for (const position of $range(first + 1, math.min(first + SAMPLES, last))) {
		const [x, y, z] = anchorToAnchor(data, base, order[position]);
		const along = x * dx + y * dy + z * dz;
		if (math.abs(along) > math.abs(distance)) [farthest, distance] = [order[position], along];
	}
	if (farthest === base) return $tuple(dx, dy, dz);
	const [x, y, z] = anchorToAnchor(data, base, farthest);
	return unit(x / distance, y / distance, z / distance);
}

/** Returns whether the spans are flush with one line. If so, `work.keys` has their back ends along it. */
function placeBackEnds(work: Work, first: number, last: number): boolean {
	const { data, order, keys, pause } = work;
	const { tolerance, maxAngle, maxGap } = work.settings;
	const mostStraySquared = (FLUSH_SHARE * tolerance) ** 2;
	// With this much to each side of the anchors, those come in order, and that stray cannot turn a chord too far.
	const leastArm = tolerance / maxAngle;
	const base = order[first];
	const [baseX, baseY, baseZ] = [read(data, base + Field.X), read(data, base + Field.Y), read(data, base + Field.Z)];
	const [dx, dy, dz] = guessDirection(work, first, last);
	for (const position of $range(first, last)) {
		pause?.();
		const span = order[position];
		const x = read(data, span + Field.X) - baseX;
		const y = read(data, span + Field.Y) - baseY;
		const z = read(data, span + Field.Z) - baseZ;
		const along = x * dx + y * dy + z * dz;
		const [offX, offY, offZ] = [x - along * dx, y - along * dy, z - along * dz];
		const turnX = read(data, span + Field.DX) - dx;
		const turnY = read(data, span + Field.DY) - dy;
		const turnZ = read(data, span + Field.DZ) - dz;
		const [shift, half] = [read(data, span + Field.Shift), read(data, span + Field.Half)];
		const lever = half + maxGap;
		const straySquared =
			offX * offX + offY * offY + offZ * offZ + (turnX * turnX + turnY * turnY + turnZ * turnZ) * lever * lever;
		if (straySquared >= mostStraySquared || half - shift < leastArm || half + shift < leastArm) return false;
		keys[position] = along + shift - half;
	}
	return true;
}

/** `run` gets each wall whose spans plainly stand end to end, with `work.line` set. */
export function createRowSweeper(work: Work, run: Visit): RowSweeper {
	const { data, order, keys, pause, spans, sort } = work;
	const { tolerance, maxGap } = work.settings;

	return (first, last, doubtful) => {
		if (!placeBackEnds(work, first, last)) return false;
		sort(first, last);

		// Gaps near a limit are left to `judge`. The overhang is at least twice any span's tolerance.
		const [leastGap, mostGap, clearGap] = [-tolerance / 2, maxGap + tolerance / 2, maxGap + spans.overhang];
		let [start, isPlain, front] = [first, true, -math.huge];
		for (const position of $range(first, last)) {
			pause?.();
			const ownFront = keys[position] + 2 * read(data, order[position] + Field.Half);
			if (ownFront > front) front = ownFront;
			if (position < last) {
				const gap = keys[position + 1] - front;
				if (gap <= clearGap) {
					if (gap < leastGap || gap > mostGap) isPlain = false;
					continue;
				}
			}

			if (start === position) {
				takeOwnLine(work, position);
				run(start, position);
			} else if (isPlain && takeChord(work, start, position)) run(start, position);
			else doubtful(start, position);
			start = position + 1;
			isPlain = true;
		}
		return true;
	};
}
