//!native
//!optimize 2
// A span is the line through an item's attachment, in its direction, as far as its part reaches.

const read = buffer.readf64;
const write = buffer.writef64;

/** A span is known by the byte at which its numbers start in `Spans.data`. */
export type Span = number;

/** Where each of a span's doubles stands from there. A new buffer is zeroed, so a 0 is often left unwritten. */
export const enum Field {
	// The anchor: where the attachment is.
	X = 0,
	Y = 8,
	Z = 16,
	// The direction, a unit vector.
	DX = 24,
	DY = 32,
	DZ = 40,
	// How far the span's middle lies from the anchor along the direction, and how far its ends lie from its middle.
	Shift = 48,
	Half = 56,
	Tolerance = 64,
	// A note that the stage at work on the span keeps for itself.
	Scratch = 72,
	// The place of its item in `Spans.items`.
	Place = 80,
	Thickness = 88,
	Height = 96,
	// Only a part's spans have the rest. First the centre and the up direction of its cross-section.
	CenterX = 104,
	CenterY = 112,
	CenterZ = 120,
	UpX = 128,
	UpY = 136,
	UpZ = 144,
	// 1 if the span is not its item's first choice.
	IsAlternative = 152,
}

/** The bytes that one span takes. */
export const enum Stride {
	Segment = Field.CenterX,
	Part = Field.IsAlternative + 8,
}

/** The most that a buffer can hold, which is room for three spans for each item of the largest call. */
const MOST_BYTES = 2 ** 30;

/** An item that may run several ways has several spans, one after the other. */
export interface Spans<T = defined> {
	/** A buffer takes half the room of an array, and the garbage collector never looks inside it. */
	data: buffer;
	readonly stride: Stride;
	/** How many bytes of `data` are in use. */
	size: number;
	readonly items: readonly T[];
	/** By place: each item's `splitBy` key, and the part that each attachment is on. */
	readonly keys: Map<number, unknown>;
	readonly parts: Map<number, defined>;
	hasAlternatives: boolean;
	/** Whether any cross-section may have an up direction other than +Y. */
	hasTilt: boolean;
	/** Whether an item may have been added twice. See runs/repeats.ts. */
	mayRepeat: boolean;
	/** The most by which any span reaches further from its anchor than its own length, tolerance included. */
	overhang: number;
}

/** How coarse positions are, per stud from the origin: about one and a half float32 steps, or some thousand double steps. */
export const enum Coarseness {
	Float32 = 1.8e-7,
	Double = 1e-12,
}

/** Studs. Anything shorter has no direction to speak of. */
export const SHORTEST_LENGTH = 1e-9;

/** A tolerance gives by the rounding, up to this factor, so that a piece nudged by exactly that much still joins. */
export const MOST_STRETCH = 1.005;

/** `magnitude` is the item's distance from the origin, plus its size. */
export function widenTolerance(tolerance: number, coarseness: Coarseness, magnitude: number): number {
	const rounding = coarseness * magnitude;
	const most = tolerance * MOST_STRETCH;
	if (tolerance + rounding < most) return tolerance + rounding;
	return math.max(most, rounding);
}

/** Makes room for the spans of `items`. None has been added yet. */
export function createSpans<T extends defined>(items: readonly T[], stride: Stride): Spans<T> {
	return {
		data: buffer.create(items.size() * stride),
		stride,
		size: 0,
		items,
		keys: new Map(),
		parts: new Map(),
		hasAlternatives: false,
		hasTilt: false,
		mayRepeat: false,
		overhang: 0,
	};
}

export function countSpans({ size, stride }: Spans): number {
	return size / stride;
}

export function itemOf<T>({ data, items }: Spans<T>, span: Span): T {
	return items[read(data, span + Field.Place)];
}

export function keyOf({ data, keys }: Spans, span: Span): unknown {
	return keys.get(read(data, span + Field.Place));
}

export function anchorToAnchor(data: buffer, from: Span, to: Span): LuaTuple<[number, number, number]> {
	return $tuple(
		read(data, to + Field.X) - read(data, from + Field.X),
		read(data, to + Field.Y) - read(data, from + Field.Y),
		read(data, to + Field.Z) - read(data, from + Field.Z),
	);
}

/** How far the vector (x, y, z) strays from a span's direction. */
export function offsetFrom(data: buffer, span: Span, x: number, y: number, z: number): number {
	const [dx, dy, dz] = [read(data, span + Field.DX), read(data, span + Field.DY), read(data, span + Field.DZ)];
	return math.sqrt((y * dz - z * dy) ** 2 + (z * dx - x * dz) ** 2 + (x * dy - y * dx) ** 2);
}

/** An item's alternatives need more room than was made for it. */
export function makeRoomForSpan(spans: Spans): void {
	const { data, size } = spans;
	if (size + spans.stride <= buffer.len(data)) return;
	spans.data = buffer.create(math.min(2 * size, MOST_BYTES));
	buffer.copy(spans.data, 0, data);
}

const NEARLY_ZERO = 1e-3;

/** Of the two ways along a line, the forward one goes toward +X; failing that +Z; failing that +Y. */
export function isForward(dx: number, dy: number, dz: number): boolean {
	if (dx * dx > NEARLY_ZERO ** 2) return dx > 0;
	return dz * dz > NEARLY_ZERO ** 2 ? dz > 0 : dy > 0;
}

/** Adds a span whose middle lies `shift` from its anchor. It is stored pointing forward. */
export function addSpan(
	spans: Spans,
	place: number,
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
	const { data, size: span } = spans;
	if (!isForward(dx, dy, dz)) [dx, dy, dz, shift] = [-dx, -dy, -dz, -shift];
	write(data, span + Field.X, x);
	write(data, span + Field.Y, y);
	write(data, span + Field.Z, z);
	write(data, span + Field.DX, dx);
	write(data, span + Field.DY, dy);
	write(data, span + Field.DZ, dz);
	write(data, span + Field.Half, length / 2);
	write(data, span + Field.Tolerance, tolerance);
	write(data, span + Field.Place, place);
	write(data, span + Field.Thickness, thickness);
	write(data, span + Field.Height, height);
	spans.size = span + spans.stride;
	let overhang = tolerance * 2;
	if (shift !== 0) {
		write(data, span + Field.Shift, shift);
		overhang += math.max(0, math.abs(shift) - length / 2);
	}
	if (overhang > spans.overhang) spans.overhang = overhang;
}
