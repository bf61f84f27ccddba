import { guardFunctions } from "./support/guards";

export { layOutFloor } from "./build/layOutFloor";
export { layOutWalls } from "./build/layOutWalls";
export { Dimension } from "./geometry/dimension";
export { Geometry } from "./geometry/geometry";
export { IntersectionMatrix } from "./geometry/intersectionMatrix";
export { Location } from "./geometry/location";
export { groupSegments } from "./grouping/segments";
export { buildParts } from "./instances/buildParts";
export { groupCollinear } from "./instances/collinear";
export { findRooms } from "./instances/findRooms";
export { explain, findGroup, getAttachmentGroups, groupAttachments, groupParts } from "./instances/grouping";
export { applyMerge, planMerge } from "./instances/merge";
export { WallIndex } from "./instances/wallIndex";
export { floorPlan } from "./instances/floorPlan";

export type {
	FloorLayoutOptions,
	FloorPiece,
	FloorShape,
	Piece,
	WallLayoutOptions,
	WallOpening,
	WallPiece,
} from "./build/types";
export type { PlanPoint } from "./geometry/input";
export type { Shape } from "./geometry/relate/shape";
export type { PrecisePoint } from "./geometry/segment";
export type { HeightRule, SegmentIntersection } from "./geometry/segmentIntersection";
export type { SegmentOverlap } from "./geometry/segmentOverlap";
export type { Explanation } from "./grouping/explanation";
export type {
	Grouping,
	GroupOptions,
	Point3,
	Segment,
	Skipped,
	SkipReason,
	WallAxis,
	WallGroup,
} from "./grouping/types";
export type { CollinearGroup, CollinearGrouping, CollinearOptions } from "./instances/collinear";
export type { Source } from "./instances/grouping";
export type { AppliedMerge, LeftAlone, LeftAloneReason, Merge, MergeOptions, MergePlan } from "./instances/merge";
export type { Subscription } from "./instances/notices";
export type { WallIndexOptions } from "./instances/wallIndex";
export type { Building, BuildingRoom, FindRoomsOptions, Opening, Role, Storey } from "./plan/building/types";
export type {
	Door,
	FloorPlan,
	FloorPlanOptions,
	Junction,
	JunctionKind,
	LeftOut,
	LeftOutReason,
	LooseEnd,
	NearMiss,
	PlanWall,
	Room,
	Stretch,
} from "./plan/types";
export type { PacingOptions } from "./support/pacing";

// roblox-ts has gathered the values above in its own table `exports`. This stays last, so that it guards them all.
// eslint-disable-next-line roblox-ts/no-invalid-identifier
declare const exports: object;
guardFunctions(exports);
