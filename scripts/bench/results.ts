/** As bench/measure.ts writes it. */
export interface Row {
	name: string;
	unit: string;
	values: number[];
	atMost?: number;
	atLeast?: number;
}

/** One measure with native code and without. Node has only the first. */
export interface Result {
	native: Row;
	interpreted?: Row;
}

export function median({ values }: Row): number {
	return [...values].sort((a, b) => a - b)[Math.floor(values.length / 2)];
}

/** How much of its allowance a measure uses: above 1, it misses its target. Undefined if it has none. */
export function shareOfTarget(row: Row): number | undefined {
	if (row.atMost !== undefined) return median(row) / row.atMost;
	return row.atLeast === undefined ? undefined : row.atLeast / median(row);
}

function figure(value: number): string {
	return value.toLocaleString("en-US", { maximumFractionDigits: value >= 100 ? 0 : value >= 10 ? 1 : 2 });
}

/** The median, with the least and the greatest value. */
function describe(row: Row): string {
	const spread =
		row.values.length > 1 ? ` (${figure(Math.min(...row.values))}–${figure(Math.max(...row.values))})` : "";
	return `${figure(median(row))}${spread}${(shareOfTarget(row) ?? 0) > 1 ? " **missed**" : ""}`;
}

function describeTarget({ native, interpreted }: Result): string {
	if (native.atLeast !== undefined) return `≥ ${figure(native.atLeast)}`;
	if (native.atMost === undefined) return "";
	if (interpreted?.atMost === undefined) return `≤ ${native.atMost} native`;
	return native.atMost === interpreted.atMost ? `≤ ${native.atMost}` : `≤ ${native.atMost}, ≤ ${interpreted.atMost}`;
}

export const TABLE_HEAD = "| Measure | Unit | Native | Interpreted | Target |\n| --- | --- | --- | --- | --- |";

export function tableLine(result: Result): string {
	const { native, interpreted } = result;
	return `| ${[native.name, native.unit, describe(native), interpreted ? describe(interpreted) : "", describeTarget(result)].join(" | ")} |`;
}
