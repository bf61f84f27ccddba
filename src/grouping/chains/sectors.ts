//!native
//!optimize 2
// Deals spans at all angles into sectors by their heading, so that each has to look only among those that run like it.
import { Field, Span } from "../spans/spans";
import { Work } from "../work";
import { familyAlong } from "./family";
import type { Seek } from "./seeking";

const read = buffer.readf64;

/** A sector is as wide as the angle tolerance, within these limits, unless it would have too few seekers to pay. */
const [FEWEST_SECTORS, MOST_SECTORS] = [4, 60];
const FEWEST_SEEKERS = 32;
/** A span that rises by more than this share of its length has no heading to speak of. Those form one more sector. */
const STEEP = 0.8;

interface Sector {
	readonly seekers: Span[];
	readonly targets: Span[];
	headingSum: number;
}

function createSector(): Sector {
	return { seekers: [], targets: [], headingSum: 0 };
}

/** Gives each span of a range to `seek` as a seeker, with the targets that it may join. `work.keys` has the headings. */
export function forEachSector(work: Work, first: number, last: number, seek: Seek): void {
	const { data, order, keys: headings, pause } = work;
	// A little more than the rules allow, against rounding.
	const maxAngle = 1.01 * work.settings.maxAngle;
	const wanted = math.floor(math.min(math.pi / maxAngle, (last - first) / FEWEST_SEEKERS));
	const count = math.clamp(wanted, FEWEST_SECTORS, MOST_SECTORS);
	const width = math.pi / count;
	const [sectors, steep] = [table.create(count, 0).map(createSector), createSector()];

	for (const position of $range(first, last)) {
		pause?.();
		const [span, heading] = [order[position], headings[position]];
		const rise = math.abs(read(data, span + Field.DY));
		const own = rise > STEEP ? steep : sectors[math.min(heading.idiv(width), count - 1)];
		own.seekers.push(span);
		own.headingSum += heading;
		if (rise > STEEP - maxAngle) steep.targets.push(span);
		if (rise > STEEP + maxAngle) continue;
		// Seen from above, the angle between two sloping spans looks wider than it is.
		const level = math.sqrt(math.abs(1 - rise * rise));
		const turn = maxAngle < level ? math.asin(maxAngle / level) : math.pi;
		const lowest = (heading - turn).idiv(width);
		for (const index of $range(lowest, math.min((heading + turn).idiv(width), lowest + count - 1)))
			sectors[index % count].targets.push(span);
	}

	for (const { seekers, targets, headingSum } of sectors) {
		const heading = headingSum / math.max(1, seekers.size());
		seek(familyAlong(math.cos(heading), 0, math.sin(heading)), seekers, targets);
	}
	seek(familyAlong(0, 1, 0), steep.seekers, steep.targets);
}
