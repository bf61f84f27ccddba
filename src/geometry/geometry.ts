import { guardFunctions } from "../support/guards";
import { Dimension } from "./dimension";
import { Location } from "./location";
import {
	distanceLineLine,
	distancePointLine,
	distancePointLinePerpendicular,
	length,
	perpDot,
	signedArea,
} from "./measures";
import {
	computeOrientation,
	isCCW,
	isOnLine,
	isPointInRing,
	locatePointInRing,
	orientationIndex,
	pointSide,
} from "./predicates";
import { relate } from "./relate/relate";
import { segmentIntersection } from "./segmentIntersection";
import { segmentOverlap } from "./segmentOverlap";

/**
 * Geometry in plan view and in doubles, under the JTS Topology Suite's names.
 *
 * @example
 * local Geometry = WallGroups.Geometry
 * print(Geometry.distancePointLine(position, wall.from, wall.to))
 *
 * @remarks Left and counter-clockwise are as seen from above: facing +X, -Z is on the left.
 */
export const Geometry = table.freeze(
	guardFunctions({
		COUNTERCLOCKWISE: 1,
		LEFT: 1,
		CLOCKWISE: -1,
		RIGHT: -1,
		COLLINEAR: 0,
		STRAIGHT: 0,
		Location,
		Dimension,

		orientationIndex,
		computeOrientation,
		pointSide,
		isOnLine,
		locatePointInRing,
		isPointInRing,
		isCCW,

		perpDot,
		distancePointLine,
		distancePointLinePerpendicular,
		distanceLineLine,
		length,
		signedArea,

		segmentOverlap,
		segmentIntersection,
		relate,
	} as const),
);
