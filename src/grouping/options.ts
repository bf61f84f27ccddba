import { checkOptions, DISTANCE, FUNCTION, oneOf, ValueRule } from "../support/arguments";
import { PACING_RULES, PacingOptions } from "../support/pacing";
import { GroupOptions, WallAxis } from "./types";

export const DEFAULT_TOLERANCE = 0.1;
const DEFAULT_ANGLE_TOLERANCE = 6;

/** Limits on sizes and angles are stretched by this factor, so that rounding cannot fail a value that is meant to be right on one. */
export const ROUNDING_ALLOWANCE = 1 + 1e-5;
/** Radians. A float32 rotation is no finer than this. */
const FINEST_ANGLE = 1e-6;
/** Studs. Anything larger counts as infinite, which keeps the cubes of distances finite. */
export const LARGEST_DISTANCE = 1e30;

/** Checked options with their defaults. */
export interface Settings<T = never> extends PacingOptions {
	readonly tolerance: number;
	/** Degrees, as given. */
	readonly angleTolerance: number;
	/** Radians, with the rounding allowance. */
	readonly maxAngle: number;
	readonly minCosine: number;
	readonly maxGap: number;
	readonly axis: WallAxis;
	readonly filter?: (item: T) => boolean | undefined;
	readonly splitBy?: (item: T) => unknown;
}

export const GAP: ValueRule = {
	expected: "a number of studs, 0 or more",
	accepts: (value) => typeIs(value, "number") && value >= 0,
};

export const UNPACED_RULES: Record<Exclude<keyof GroupOptions<never>, keyof PacingOptions>, ValueRule> = {
	tolerance: DISTANCE,
	angleTolerance: {
		expected: "a number of degrees from 0 to 90",
		accepts: (value) => typeIs(value, "number") && value >= 0 && value <= 90,
	},
	maxGap: GAP,
	axis: oneOf(["horizontal", "longest", "edge", "X", "Y", "Z"]),
	filter: FUNCTION,
	splitBy: FUNCTION,
};

const OPTION_RULES: Record<keyof GroupOptions<never>, ValueRule> = { ...UNPACED_RULES, ...PACING_RULES };

export function readSettings<T>(caller: string, options: GroupOptions<T> | undefined): Settings<T> {
	const given = checkOptions(caller, options, OPTION_RULES);
	const angleTolerance = given.angleTolerance ?? DEFAULT_ANGLE_TOLERANCE;
	const maxAngle = math.max(FINEST_ANGLE, math.rad(angleTolerance) * ROUNDING_ALLOWANCE);
	return {
		...given,
		tolerance: math.min(given.tolerance ?? DEFAULT_TOLERANCE, LARGEST_DISTANCE),
		angleTolerance,
		maxAngle,
		minCosine: math.cos(maxAngle),
		maxGap: math.min(given.maxGap ?? 0, LARGEST_DISTANCE),
		axis: given.axis ?? "horizontal",
	};
}
