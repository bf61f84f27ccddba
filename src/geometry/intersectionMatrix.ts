import { byPlace, checkValue, rejectArgument, ValueRule, warnOfIgnored } from "../support/arguments";
import { guardClass, guardFunctions } from "../support/guards";
import { Dimension } from "./dimension";
import { Location } from "./location";
import { fitsPattern, isNonEmpty, readSymbols, writeSymbols } from "./matrixSymbols";

function wholeNumber(lowest: number, expected: string): ValueRule {
	return {
		expected,
		accepts: (value) => typeIs(value, "number") && value >= lowest && value <= 2 && value % 1 === 0,
	};
}

const LOCATION = wholeNumber(Location.INTERIOR, "Location.INTERIOR, BOUNDARY or EXTERIOR (0, 1 or 2)");
const LOCATION_OR_NONE = wholeNumber(Location.NONE, "a Location (-1 to 2)");
const CELL_VALUE = wholeNumber(Dimension.DONTCARE, "a Dimension (-3 to 2)");
const SHAPE_DIMENSION = wholeNumber(
	Dimension.FALSE,
	"Dimension.P, L or A (0, 1 or 2), or FALSE (-1) for an empty shape",
);

function isMatrix(value: unknown): value is Matrix {
	return typeIs(value, "table") && getmetatable(value) === (Matrix as unknown);
}

function cellsOf(caller: string, matrix: unknown, argument = "self"): Dimension[] {
	if (isMatrix(matrix)) return matrix.cells;
	const hint = argument === "self" ? " (call methods with a colon)" : "";
	rejectArgument(caller, argument, matrix, `an IntersectionMatrix${hint}`);
}

function cellIndex(caller: string, row: unknown, column: unknown): number {
	checkValue(caller, "row", row, LOCATION);
	checkValue(caller, "column", column, LOCATION);
	return 3 * (row as number) + (column as number);
}

function readValue(caller: string, value: unknown): Dimension {
	checkValue(caller, "value", value, CELL_VALUE);
	return value as Dimension;
}

function raise(cells: Dimension[], index: number, least: Dimension): void {
	if (cells[index] < least) cells[index] = least;
}

function fitsAny(caller: string, matrix: Matrix, ...patterns: string[]): boolean {
	const cells = cellsOf(caller, matrix);
	return patterns.some((pattern) => fitsPattern(cells, readSymbols(caller, "pattern", pattern)));
}

/** Returns whether both shapes hold anything. */
function checkDimensions(caller: string, matrix: Matrix, dimensionA: Dimension, dimensionB: Dimension): boolean {
	cellsOf(caller, matrix);
	checkValue(caller, "dimensionA", dimensionA, SHAPE_DIMENSION);
	checkValue(caller, "dimensionB", dimensionB, SHAPE_DIMENSION);
	return dimensionA !== Dimension.FALSE && dimensionB !== Dimension.FALSE;
}

/** The instances. A class cannot have both a static `matches` and a method of that name, so the statics stand apart. */
class Matrix {
	/** Row by row. @internal */
	readonly cells: Dimension[];

	constructor(cells: Dimension[]) {
		this.cells = cells;
	}

	/** The dimension of what A's `row` and B's `column` share. */
	get(row: Location, column: Location): Dimension {
		const caller = "IntersectionMatrix:get";
		return cellsOf(caller, this)[cellIndex(caller, row, column)];
	}

	/** Sets one cell, or all nine. */
	set(row: Location, column: Location, value: Dimension): void;
	set(symbols: string): void;
	set(row: Location | string, column?: Location, value?: Dimension): void {
		const caller = "IntersectionMatrix:set";
		const cells = cellsOf(caller, this);
		if (column === undefined && value === undefined) readSymbols(caller, "symbols", row).move(0, 8, 0, cells);
		else cells[cellIndex(caller, row, column)] = readValue(caller, value);
	}

	setAll(value: Dimension): void {
		const caller = "IntersectionMatrix:setAll";
		const cells = cellsOf(caller, this);
		for (const index of $range(0, 8)) cells[index] = readValue(caller, value);
	}

	/** Raises one cell, or all nine. T and * rank below F, so they leave F, 0, 1 and 2 as they are. */
	setAtLeast(row: Location, column: Location, value: Dimension): void;
	setAtLeast(symbols: string): void;
	setAtLeast(row: Location | string, column?: Location, value?: Dimension): void {
		const caller = "IntersectionMatrix:setAtLeast";
		const cells = cellsOf(caller, this);
		if (column === undefined && value === undefined) {
			readSymbols(caller, "symbols", row).forEach((least, index) => raise(cells, index, least));
		} else {
			raise(cells, cellIndex(caller, row, column), readValue(caller, value));
		}
	}

	/** Like `setAtLeast`, but does nothing if the row or the column is `Location.NONE`. */
	setAtLeastIfValid(row: Location, column: Location, value: Dimension): void {
		const caller = "IntersectionMatrix:setAtLeastIfValid";
		const cells = cellsOf(caller, this);
		checkValue(caller, "row", row, LOCATION_OR_NONE);
		checkValue(caller, "column", column, LOCATION_OR_NONE);
		const least = readValue(caller, value);
		if (row >= 0 && column >= 0) raise(cells, cellIndex(caller, row, column), least);
	}

	/** Raises each cell to at least the other matrices'. */
	add(other: Matrix, ...more: Matrix[]): void {
		const caller = "IntersectionMatrix:add";
		const cells = cellsOf(caller, this);
		cellsOf(caller, other, "other").forEach((least, index) => raise(cells, index, least));
		for (const [place, extra] of byPlace(more)) {
			if (isMatrix(extra)) this.add(extra);
			else warnOfIgnored(caller, `argument ${place + 1}`, extra, "it is not an IntersectionMatrix");
		}
	}

	/** Swaps A and B in this matrix, and returns it. */
	transpose(): this {
		const cells = cellsOf("IntersectionMatrix:transpose", this);
		table.clone(cells).forEach((value, index) => (cells[3 * (index % 3) + index.idiv(3)] = value));
		return this;
	}

	/** In a pattern, T stands for 0, 1 or 2, and * for anything. */
	matches(pattern: string): boolean {
		const caller = "IntersectionMatrix:matches";
		return fitsPattern(cellsOf(caller, this), readSymbols(caller, "pattern", pattern));
	}

	/** The nine symbols, row by row. Luau's `tostring` gives the same. */
	toString(): string {
		return writeSymbols(cellsOf("IntersectionMatrix:toString", this));
	}

	/** They share no point. */
	isDisjoint(): boolean {
		return fitsAny("IntersectionMatrix:isDisjoint", this, "FF*FF****");
	}

	/** They share a point. */
	isIntersects(): boolean {
		return !fitsAny("IntersectionMatrix:isIntersects", this, "FF*FF****");
	}

	/** All of A is in B, and not just on its boundary. */
	isWithin(): boolean {
		return fitsAny("IntersectionMatrix:isWithin", this, "T*F**F***");
	}

	/** All of B is in A, and not just on its boundary. */
	isContains(): boolean {
		return fitsAny("IntersectionMatrix:isContains", this, "T*****FF*");
	}

	/** All of B is in A or on its boundary. */
	isCovers(): boolean {
		return fitsAny("IntersectionMatrix:isCovers", this, "T*****FF*", "*T****FF*", "***T**FF*", "****T*FF*");
	}

	/** All of A is in B or on its boundary. */
	isCoveredBy(): boolean {
		return fitsAny("IntersectionMatrix:isCoveredBy", this, "T*F**F***", "*TF**F***", "**FT*F***", "**F*TF***");
	}

	/** They meet, but their interiors do not. */
	isTouches(dimensionA: Dimension, dimensionB: Dimension): boolean {
		const caller = "IntersectionMatrix:isTouches";
		if (!checkDimensions(caller, this, dimensionA, dimensionB)) return false;
		if (dimensionA === Dimension.P && dimensionB === Dimension.P) return false;
		return fitsAny(caller, this, "FT*******", "F**T*****", "F***T****");
	}

	/** Two lines' interiors meet at points only, or the shape of lower dimension is partly inside the other. */
	isCrosses(dimensionA: Dimension, dimensionB: Dimension): boolean {
		const caller = "IntersectionMatrix:isCrosses";
		if (!checkDimensions(caller, this, dimensionA, dimensionB)) return false;
		if (dimensionA === dimensionB) return dimensionA === Dimension.L && fitsAny(caller, this, "0********");
		return fitsAny(caller, this, dimensionA < dimensionB ? "T*T******" : "T*****T**");
	}

	/** They and what they share have one dimension, and each has a part of its own. */
	isOverlaps(dimensionA: Dimension, dimensionB: Dimension): boolean {
		const caller = "IntersectionMatrix:isOverlaps";
		if (!checkDimensions(caller, this, dimensionA, dimensionB) || dimensionA !== dimensionB) return false;
		return fitsAny(caller, this, dimensionA === Dimension.L ? "1*T***T**" : "T*T***T**");
	}

	/** They cover the same points, however their vertices are placed. */
	isEquals(dimensionA: Dimension, dimensionB: Dimension): boolean {
		const caller = "IntersectionMatrix:isEquals";
		checkDimensions(caller, this, dimensionA, dimensionB);
		return dimensionA === dimensionB && fitsAny(caller, this, "T*F**FFF*");
	}
}

guardClass(Matrix, "IntersectionMatrix");

export type IntersectionMatrix = Matrix;

interface IntersectionMatrixStatics {
	/** All F, or from nine symbols, or a copy of another matrix. */
	new (source?: string | IntersectionMatrix): IntersectionMatrix;
	/** Whether the value is 0, 1, 2 or `Dimension.TRUE`. */
	readonly isTrue: (value: Dimension) => boolean;
	/** Whether a value fits one symbol, or nine symbols fit a pattern. */
	readonly matches: (actual: Dimension | string, pattern: string) => boolean;
}

/**
 * The DE-9IM matrix of two shapes: the dimension of what A's interior, boundary and exterior (the rows) share with
 * B's (the columns). `Geometry.relate` makes one.
 *
 * @example
 * local matrix = IntersectionMatrix.new("FF2F11212")
 * print(matrix:isTouches(Dimension.A, Dimension.A), matrix:get(Location.BOUNDARY, Location.BOUNDARY))
 *
 * @remarks Rows and columns are `Location` constants, which count from 0. `transpose` changes the matrix itself.
 */
export const IntersectionMatrix = table.freeze(
	guardFunctions(
		{
			new: (source: unknown = "FFFFFFFFF"): Matrix => {
				const caller = "IntersectionMatrix.new";
				if (typeIs(source, "table")) return new Matrix(table.clone(cellsOf(caller, source, "source")));
				return new Matrix(readSymbols(caller, "source", source));
			},
			isTrue: (value: Dimension): boolean => isNonEmpty(readValue("IntersectionMatrix.isTrue", value)),
			matches: (actual: Dimension | string, pattern: string): boolean => {
				const caller = "IntersectionMatrix.matches";
				if (typeIs(actual, "number")) {
					checkValue(caller, "actual", actual, CELL_VALUE);
					return fitsPattern([actual], readSymbols(caller, "pattern", pattern, 1));
				}
				return fitsPattern(readSymbols(caller, "actual", actual), readSymbols(caller, "pattern", pattern));
			},
		},
		"IntersectionMatrix.",
	),
) as unknown as IntersectionMatrixStatics;
