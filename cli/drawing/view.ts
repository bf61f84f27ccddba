// Takes spots of the world to the page, as seen from above. Unless the view is turned, X runs right and Z runs down.

export interface Spot {
	x: number;
	z: number;
}

export function spotOf({ X, Z }: Vector3): Spot {
	return { x: X, z: Z };
}

export interface Box {
	west: number;
	east: number;
	north: number;
	south: number;
}

export function boxAround(spots: readonly Spot[]): Box {
	const box = { west: math.huge, east: -math.huge, north: math.huge, south: -math.huge };
	for (const { x, z } of spots) {
		[box.west, box.east] = [math.min(box.west, x), math.max(box.east, x)];
		[box.north, box.south] = [math.min(box.north, z), math.max(box.south, z)];
	}
	return box;
}

/** Whether two boxes come within `gap` of each other. */
export function areNear(a: Box, b: Box, gap: number): boolean {
	return math.max(a.west - b.east, b.west - a.east, a.north - b.south, b.north - a.south) < gap;
}

/** Clockwise on the page, in radians. */
export function turned({ x, z }: Spot, turn: number): Spot {
	const [cos, sin] = [math.cos(turn), math.sin(turn)];
	return { x: x * cos - z * sin, z: x * sin + z * cos };
}

export function formatPixel({ x, z }: Spot): string {
	return "%.1f,%.1f".format(x, z);
}

export class View {
	/** `scale` is pixels for each stud, and `origin` is the pixel at which the world's origin lies. */
	constructor(
		readonly scale: number,
		private readonly origin: Spot,
		private readonly turn = 0,
	) {}

	pixelOf(spot: Spot): Spot {
		const { x, z } = turned(spot, this.turn);
		return { x: this.origin.x + x * this.scale, z: this.origin.z + z * this.scale };
	}

	/** A spot's place on the page, as "x,y". */
	at(spot: Spot): string {
		return formatPixel(this.pixelOf(spot));
	}

	/** Path data for a closed outline. */
	ring(outline: readonly Spot[]): string {
		return outline.isEmpty() ? "" : `M${outline.map((spot) => this.at(spot)).join(" ")}Z`;
	}

	/** Path data for an outline and its holes, to be filled by the even-odd rule. */
	area(outline: Vector3[], holes: Vector3[][]): string {
		return [outline, ...holes].map((ring) => this.ring(ring.map(spotOf))).join("");
	}
}
