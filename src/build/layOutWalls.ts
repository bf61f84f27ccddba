//!native
//!optimize 2
import { listGroups } from "../grouping/groupList";
import { DEFAULT_TOLERANCE } from "../grouping/options";
import { Grouping, WallGroup } from "../grouping/types";
import { checkArray, checkOptions, DISTANCE } from "../support/arguments";
import { createPacer, PACING_RULES, Pause } from "../support/pacing";
import { SIZE } from "./limits";
import { coverTrapezoid, Flat } from "./pieces/flats";
import { cutToSize, raiseFlat, TakePiece } from "./pieces/pieces";
import { WallLayoutOptions, WallOpening, WallPiece } from "./types";
import { Cell } from "./walls/cells";
import { Claim, claimWall, settleClaims } from "./walls/claims";
import { buildHeightTree, HeightTree } from "./walls/heightTree";
import { shapeJoint } from "./walls/joints";
import { findEnds } from "./walls/meetings";
import { claimOpening, Opening, readOpening } from "./walls/openings";
import { sliceWall } from "./walls/slices";
import { dropInnerWalls, readBox, standUpright, Wall } from "./walls/walls";

const CALLER = "layOutWalls";
const OPENINGS = "an array of { position, width, height }";
const RULES = {
	height: SIZE,
	thickness: SIZE,
	openings: { expected: OPENINGS, accepts: (value: unknown) => typeIs(value, "table") },
	tolerance: DISTANCE,
	...PACING_RULES,
};
/** Roughly, in each of the two stages, for reporting progress. */
const PAUSES_PER_WALL = 100;

interface Claims {
	/** By the place of each wall's group. */
	readonly ofWall: ReadonlyMap<number, readonly Claim[]>;
	readonly tree: HeightTree<Claim> | undefined;
}

function makeClaims(walls: readonly Wall[], openings: readonly Opening[], tolerance: number, pause: Pause): Claims {
	const tree = buildHeightTree(walls, pause);
	const needed = dropInnerWalls(walls, tree, pause);
	const ends = findEnds(needed, tree, tolerance, pause);

	const [all, ofWall] = [new Array<Claim>(), new Map<number, Claim[]>()];
	for (const wall of needed) {
		pause?.();
		const [back, front] = ends.get(wall)!;
		const claims = claimWall(wall, shapeJoint(back), shapeJoint(front));
		ofWall.set(wall.place, claims);
		for (const claim of claims) all.push(claim);
	}
	for (const opening of openings) {
		for (const claim of claimOpening(CALLER, opening, tree, ends, tolerance, pause)) all.push(claim);
	}
	return { ofWall, tree: buildHeightTree(all, pause) };
}

function makePieces(take: TakePiece, cells: readonly Cell[], wall: Wall, pause: Pause): void {
	for (const slice of sliceWall(cells, wall, pause)) {
		const flats = new Array<Flat>();
		coverTrapezoid(flats, wall, slice, wall.slack);
		for (const flat of flats) raiseFlat(take, flat, slice.bottom, slice.top);
	}
}

/**
 * Turns groups into blocks and wedges that share no volume and leave no notch, with doors and windows cut out. It
 * touches no Instance.
 *
 * @example
 * local pieces = WallGroups.layOutWalls(WallGroups.groupAttachments(tiles), { height = 10, thickness = 1 })
 *
 * @remarks Each group is built as its box. One that slopes or leans is left as that box, and joined to nothing.
 */
export function layOutWalls<T>(
	groups: readonly WallGroup<T>[] | Grouping<T>,
	options?: WallLayoutOptions,
): WallPiece<T>[] {
	const list = listGroups(CALLER, groups);
	const settings = checkOptions(CALLER, options, RULES);
	const wanted = table.clone(checkArray(CALLER, "options.openings", settings.openings ?? [], OPENINGS));
	const { pause, beginStage, finish } = createPacer(settings);

	beginStage(0.4, PAUSES_PER_WALL * list.size());
	const openings = (wanted as WallOpening[]).map((opening, index) => {
		pause?.();
		return readOpening(CALLER, opening, index);
	});
	const [walls, upright] = [new Array<Wall>(), new Set<number>()];
	const boxes = list.map((group, place) => {
		pause?.();
		const box = readBox(CALLER, group, place, settings);
		const wall = standUpright(box, place);
		if (wall !== undefined) {
			walls.push(wall);
			upright.add(place);
		}
		return box;
	});
	const claims = makeClaims(walls, openings, settings.tolerance ?? DEFAULT_TOLERANCE, pause);

	beginStage(1, PAUSES_PER_WALL * list.size());
	const pieces = new Array<WallPiece<T>>();
	list.forEach((group, place) => {
		const take: TakePiece = (shape, frame, size) => {
			pause?.();
			pieces.push({ shape, frame, size, wall: group });
		};
		const [{ frame, length, height, thickness }, own] = [boxes[place], claims.ofWall.get(place) ?? []];
		if (!upright.has(place)) cutToSize(take, "block", frame, length, height, thickness);
		else if (!own.isEmpty()) makePieces(take, settleClaims(own, claims.tree, pause), own[0].wall, pause);
	});
	finish();
	return pieces;
}
