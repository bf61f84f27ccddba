//!native
//!optimize 2
// Sums of products without rounding. Nothing overflows or underflows while each factor is a coordinate, or the
// difference of two, and each coordinate is 0 or between 1e-140 and 1e150 in size.

/** A number held as a sum of doubles: smallest first, none zero, and no two with a binary digit in the same place. */
export type ExactSum = number[];

/** Cuts a double into two halves short enough for their products to be exact. */
const SPLITTER = 2 ** 27 + 1;

/** What the rounded `a + b` lost. */
export function sumError(a: number, b: number): number {
	const sum = a + b;
	const keptOfB = sum - a;
	return a - (sum - keptOfB) + (b - keptOfB);
}

function upperHalf(value: number): number {
	const scaled = SPLITTER * value;
	return scaled - (scaled - value);
}

function addTerm(sum: ExactSum, term: number): void {
	if (term === 0) return;
	const size = sum.size();
	let kept = 0;
	for (const index of $range(0, size - 1)) {
		const lost = sumError(term, sum[index]);
		term += sum[index];
		if (lost !== 0) sum[kept++] = lost;
	}
	if (term !== 0) sum[kept++] = term;
	for (const _ of $range(kept, size - 1)) sum.pop();
}

export function addProduct(sum: ExactSum, a: number, b: number): void {
	if (a === 0 || b === 0) return;
	const product = a * b;
	const upperA = upperHalf(a);
	const upperB = upperHalf(b);
	const lowerA = a - upperA;
	const lowerB = b - upperB;
	addTerm(sum, upperA * upperB - product + upperA * lowerB + lowerA * upperB + lowerA * lowerB);
	addTerm(sum, product);
}

/** The sum as one double. Its sign is exact, and it is 0 only if the sum is. */
export function roundSum(sum: ExactSum): number {
	// From the top down, so that what cancels does so before anything is rounded.
	let total = 0;
	for (const index of $range(sum.size() - 1, 0, -1)) total += sum[index];
	return total;
}
