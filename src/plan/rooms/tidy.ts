//!native
//!optimize 2
/** Growing the footprints and shrinking them back leaves noise in the last digits, and 209 should print as 209. */
export function tidy(value: number): number {
	// Adding 0 turns -0 into 0.
	return math.round(value * 1e6) / 1e6 + 0;
}
