import { forEachLine, Site } from "../grouping/collinear";
import { checkItemCount } from "../grouping/groupItems";
import { DEFAULT_TOLERANCE, LARGEST_DISTANCE } from "../grouping/options";
import { readPoint } from "../grouping/segments";
import { Blame } from "../grouping/spans/reading";
import { isForward, widenTolerance } from "../grouping/spans/spans";
import { Point3, Skipped } from "../grouping/types";
import { checkArray, checkOptions, DISTANCE, FUNCTION, rejectArgument, ValueRule } from "../support/arguments";
import { createPacer, PACING_RULES, PacingOptions, Pause } from "../support/pacing";
import { findAll, isAttachment } from "./itemKinds";

const CALLER = "groupCollinear";
/** The work, and at worst the result, grows with the square of this. */
const MAX_POINTS = 3000;
const DEFAULT_MIN_COUNT = 3;
const PAUSES_PER_PAIR = 6;

export interface CollinearOptions<T> extends PacingOptions {
	/** How many studs a point may lie from the line. Default 0.1. */
	tolerance?: number;
	/** The fewest points that make a line. Default 3. */
	minCount?: number;
	/** Items for which this returns false or nil are left out. */
	filter?: (item: T) => boolean | undefined;
}

export interface CollinearGroup<T> {
	/** In order from `from` to `to`. */
	readonly members: T[];
	readonly from: Vector3;
	readonly to: Vector3;
	readonly length: number;
}

export interface CollinearGrouping<T> {
	readonly groups: CollinearGroup<T>[];
	readonly skipped: Skipped<T>[];
}

const OPTION_RULES: Record<keyof CollinearOptions<never>, ValueRule> = {
	tolerance: DISTANCE,
	minCount: {
		expected: "a whole number, 2 or more",
		accepts: (value) => typeIs(value, "number") && value >= 2 && value % 1 === 0,
	},
	filter: FUNCTION,
	...PACING_RULES,
};

function readSites<T extends Point3 | Attachment>(
	items: readonly T[],
	{ tolerance = DEFAULT_TOLERANCE, filter }: CollinearOptions<T>,
	skipped: Skipped<T>[],
	pause: Pause,
): Site<T>[] {
	const sites = new Array<Site<T>>();
	const seen = new Set<T>();
	table.clone(items).forEach((item, index) => {
		pause?.();
		const blame: Blame = (field, value, expected) =>
			rejectArgument(
				CALLER,
				`items[${index + 1}]${field}`,
				value,
				field === "" ? `an Attachment, ${expected}` : expected,
			);
		const [x, y, z, grain] = readPoint(isAttachment(item) ? item.WorldPosition : (item as Point3), "", blame);
		// A Vector3 has no identity, so equal ones are so many points on one spot.
		if (!typeIs(item, "Vector3")) {
			if (seen.has(item)) return;
			seen.add(item);
		}
		if (filter !== undefined && !filter(item)) return;
		const magnitude = math.sqrt(x * x + y * y + z * z) + 1;
		if (magnitude < LARGEST_DISTANCE) {
			sites.push({ item, x, y, z, tolerance: widenTolerance(tolerance, grain, magnitude) });
		} else {
			skipped.push({ item, reason: "NaN or infinite number" });
		}
	});
	return sites;
}

function buildLine<T extends defined>(sites: Site<T>[]): CollinearGroup<T> {
	const last = sites.size() - 1;
	const [x, y, z] = [sites[last].x - sites[0].x, sites[last].y - sites[0].y, sites[last].z - sites[0].z];
	const length = math.sqrt(x * x + y * y + z * z);
	const ordered = isForward(x / length, y / length, z / length)
		? sites
		: sites.map((_, index) => sites[last - index]);
	return {
		members: ordered.map((site) => site.item),
		from: new Vector3(ordered[0].x, ordered[0].y, ordered[0].z),
		to: new Vector3(ordered[last].x, ordered[last].y, ordered[last].z),
		length,
	};
}

/**
 * Finds every maximal set of points or attachments on a common line in 3D. Parts are ignored, and a point may be on
 * several lines.
 *
 * @example
 * local rows = WallGroups.groupCollinear(torchPositions, { minCount = 4 }).groups
 *
 * @remarks The work grows with the square of the number of points, so more than 3,000 are refused.
 */
export function groupCollinear<T extends Point3 | Attachment = Attachment>(
	items: readonly T[] | Instance,
	options?: CollinearOptions<T>,
): CollinearGrouping<T> {
	if (!typeIs(items, "Instance"))
		checkArray(CALLER, "items", items, "an Instance or an array of points or Attachments");
	const given = checkOptions(CALLER, options, OPTION_RULES);
	const { pause, beginStage, finish } = createPacer(given);
	const list = typeIs(items, "Instance") ? findAll(items, "Attachment", pause) : items;
	if (given.filter === undefined) checkItemCount(CALLER, "items", list.size(), MAX_POINTS);

	beginStage(0.02, list.size());
	const skipped = new Array<Skipped<T>>();
	const sites = readSites(list as T[], given, skipped, pause);
	checkItemCount(CALLER, "items", sites.size(), MAX_POINTS);

	beginStage(1, (PAUSES_PER_PAIR * sites.size() ** 2) / 2);
	const groups = new Array<CollinearGroup<T>>();
	forEachLine(sites, given.minCount ?? DEFAULT_MIN_COUNT, pause, (line) => groups.push(buildLine(line)));
	finish();
	return { groups, skipped };
}
