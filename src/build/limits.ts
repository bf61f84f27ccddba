// The sizes that Roblox allows, and how exactly it places things.
import { ValueRule } from "../support/arguments";

export const LEAST_SIZE = 0.001;
export const GREATEST_SIZE = 2048;

/** Studs. Out here a Vector3 cannot tell one stud from the next. */
const FARTHEST = 1e7;

/** The error of a float32 that has been through a few sums, as a share of its value. */
const FLOAT32_NOISE = 2 ** -21;

/** The slack of a shape: the studs within which two of its faces are one. `extent` is its greatest coordinate. */
export function slackAt(extent: number): number {
	return math.max(LEAST_SIZE, FLOAT32_NOISE * extent);
}

export const COORDINATE: ValueRule = {
	expected: "a number from -10,000,000 to 10,000,000",
	accepts: (value) => typeIs(value, "number") && math.abs(value) <= FARTHEST,
};

export const SIZE: ValueRule = {
	expected: "a number of studs from 0.001 to 10,000,000",
	accepts: (value) => typeIs(value, "number") && value >= LEAST_SIZE && value <= FARTHEST,
};
