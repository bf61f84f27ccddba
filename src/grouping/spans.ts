//!native
//!optimize 2
// A span is the line through an item's attachment, in its direction, as far as its part reaches.

/** Where each number of a span stands in `Spans.data`, from `span * Field.Count`. */
export const enum Field {
	// The anchor: where the attachment is.
	X,
	Y,
	Z,
	// The direction, a unit vector.
	DX,
	DY,
	DZ,
	// How far the span's middle lies from the anchor along the direction, and how far its ends lie from its middle.
	Shift,
	Half,
	Tolerance,
	Thickness,
	Height,
	Count,
}

/** Where a part's cross-section lies, in `Spans.sections` from `span * Section.Count`. */
export const enum Section {
	CenterX,
	CenterY,
	CenterZ,
	UpX,
	UpY,
	UpZ,
	Count,
}

/** Spans are numbered from 0. An item that may run several ways has several, one after the other. */
export interface Spans<T = defined> {
	count: number;
	readonly data: number[];
	readonly items: T[];
	/** The `splitBy` key of each span that has one. */
	readonly keys: Map<number, unknown>;
	/** The part and the cross-section of each span. Both stay empty for segments. */
	readonly parts: defined[];
	readonly sections: number[];
	/** The spans that are not their item's first choice. */
	readonly alternatives: Set<number>;
	/** The most by which any span reaches further from its anchor than its own length, tolerance included. */
	overhang: number;
}

/** How coarse positions are, per stud from the origin: about one and a half float32 steps, or some thousand double steps. */
export const enum Grain {
	Float32 = 1.8e-7,
	Double = 1e-12,
}

/** A tolerance gives by the rounding, up to this factor, so that a piece nudged by exactly that much still joins. */
export const MOST_STRETCH = 1.005;

/** `magnitude` is the item's distance from the origin, plus its size. */
export function widenTolerance(tolerance: number, grain: Grain, magnitude: number): number {
	const rounding = grain * magnitude;
	const most = tolerance * MOST_STRETCH;
	if (tolerance + rounding < most) return tolerance + rounding;
	return math.max(most, rounding);
}

export function createSpans<T extends defined>(capacity: number, partCapacity = 0): Spans<T> {
	return {
		count: 0,
		data: table.create<number>(capacity * Field.Count),
		items: table.create<T>(capacity),
		keys: new Map(),
		parts: table.create<defined>(partCapacity),
		sections: table.create<number>(partCapacity * Section.Count),
		alternatives: new Set(),
		overhang: 0,
	};
}

const NEARLY_ZERO = 1e-3;

/** Of the two ways along a line, the forward one goes toward +X; failing that +Z; failing that +Y. */
export function isForward(dx: number, dy: number, dz: number): boolean {
	if (dx * dx > NEARLY_ZERO ** 2) return dx > 0;
	return dz * dz > NEARLY_ZERO ** 2 ? dz > 0 : dy > 0;
}

/** Adds a span whose middle lies `shift` from its anchor. It is stored pointing forward. */
export function addSpan<T extends defined>(
	spans: Spans<T>,
	item: T,
	x: number,
	y: number,
	z: number,
	dx: number,
	dy: number,
	dz: number,
	shift: number,
	length: number,
	tolerance: number,
	thickness: number,
	height: number,
): void {
	const { data, count } = spans;
	const at = count * Field.Count;
	const sign = isForward(dx, dy, dz) ? 1 : -1;
	data[at + Field.X] = x;
	data[at + Field.Y] = y;
	data[at + Field.Z] = z;
	data[at + Field.DX] = dx * sign;
	data[at + Field.DY] = dy * sign;
	data[at + Field.DZ] = dz * sign;
	data[at + Field.Shift] = shift * sign;
	data[at + Field.Half] = length / 2;
	data[at + Field.Tolerance] = tolerance;
	data[at + Field.Thickness] = thickness;
	data[at + Field.Height] = height;
	spans.items[count] = item;
	spans.count = count + 1;
	const overhang = shift === 0 ? 2 * tolerance : 2 * tolerance + math.max(0, math.abs(shift) - length / 2);
	if (overhang > spans.overhang) spans.overhang = overhang;
}
