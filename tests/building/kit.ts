// Builds the parts of a house, and remembers what each is meant to be. Everything lies along the world's axes.
import { Role } from "../../src";

export type Box = [x0: number, x1: number, y0: number, y1: number, z0: number, z1: number];

/** A wall's centre line: along X at Z = `at`, or along Z at X = `at`. */
export interface Line {
	isAlongX: boolean;
	at: number;
	from: number;
	to: number;
}

/** A rectangle in the plane of a wall. */
export interface Patch {
	from: number;
	to: number;
	bottom: number;
	top: number;
}

export const COURSE = 1.2;
const BRICK = 4;

export class Kit {
	readonly parts = new Array<BasePart>();
	/** Only for the parts whose role is beyond doubt. */
	readonly roles = new Map<BasePart, Role>();

	box(
		[x0, x1, y0, y1, z0, z1]: Box,
		role?: Role,
		properties: Partial<WritableInstanceProperties<Part>> = {},
		className = "Part",
	) {
		const part = new Instance(className as "Part");
		part.Anchored = true;
		part.Size = new Vector3(x1 - x0, y1 - y0, z1 - z0);
		part.CFrame = new CFrame((x0 + x1) / 2, (y0 + y1) / 2, (z0 + z1) / 2);
		for (const [name, value] of pairs(properties)) part[name as "Name"] = value as string;
		this.parts.push(part);
		if (role !== undefined) this.roles.set(part, role);
		return part;
	}

	/** A box in a wall's plane, from `near` to `far` off its centre line. */
	plate(
		line: Line,
		{ from, to, bottom, top }: Patch,
		[near, far]: number[],
		role?: Role,
		properties = {},
		className = "Part",
	) {
		const [one, other] = [line.at + math.min(near, far), line.at + math.max(near, far)];
		const box: Box = line.isAlongX ? [from, to, bottom, top, one, other] : [one, other, bottom, top, from, to];
		return this.box(box, role, properties, className);
	}

	/** The fewest upright pieces that fill a wall around its holes. */
	wall(line: Line, bottom: number, top: number, depths: number[], holes: Patch[] = []) {
		const places = [line.from, line.to];
		for (const { from, to } of holes) places.push(from, to);
		places.sort();
		for (const index of $range(1, places.size() - 1)) {
			const [from, to] = [places[index - 1], places[index]];
			if (to - from < 0.01) continue;
			const own = holes
				.filter((hole) => hole.from < to - 0.005 && hole.to > from + 0.005)
				.sort((a, b) => a.bottom < b.bottom);
			let height = bottom;
			for (const hole of [...own, { bottom: top, top }]) {
				if (hole.bottom > height + 0.01)
					this.plate(line, { from, to, bottom: height, top: hole.bottom }, depths, "wall");
				height = hole.top;
			}
		}
	}

	bricks(line: Line, bottom: number, top: number, depths: number[], holes: Patch[] = []) {
		for (const course of $range(0, math.ceil((top - bottom) / COURSE - 0.01) - 1)) {
			const [low, high] = [bottom + course * COURSE, math.min(top, bottom + (course + 1) * COURSE)];
			for (const start of $range(line.from - (course % 2) * (BRICK / 2), line.to - 0.01, BRICK)) {
				const brick = { ...line, from: math.max(start, line.from), to: math.min(start + BRICK, line.to) };
				const own = holes
					.filter(
						(hole) => hole.from < brick.to && hole.to > brick.from && hole.bottom < high && hole.top > low,
					)
					.map((hole) => ({
						...hole,
						from: math.max(hole.from, brick.from),
						to: math.min(hole.to, brick.to),
					}))
					.map((hole) => ({ ...hole, bottom: math.max(hole.bottom, low), top: math.min(hole.top, high) }));
				this.wall(brick, low, high, depths, own);
			}
		}
	}

	/** Four walls, 1 thick, around a rectangle. The holes are in the one at `z0`. */
	ring([x0, x1, y0, y1, z0, z1]: Box, holes: Patch[] = []) {
		this.wall({ isAlongX: true, at: z0, from: x0 - 0.5, to: x1 + 0.5 }, y0, y1, [-0.5, 0.5], holes);
		this.wall({ isAlongX: true, at: z1, from: x0 - 0.5, to: x1 + 0.5 }, y0, y1, [-0.5, 0.5]);
		for (const at of [x0, x1]) this.wall({ isAlongX: false, at, from: z0, to: z1 }, y0, y1, [-0.5, 0.5]);
	}

	/** A ring with a floor and a ceiling. */
	hut(box: Box, holes: Patch[] = []) {
		const [x0, x1, y0, y1, z0, z1] = box;
		this.ring(box, holes);
		for (const y of [y0 - 1, y1]) this.box([x0 - 0.5, x1 + 0.5, y, y + 1, z0 - 0.5, z1 + 0.5], "floor");
	}
}
