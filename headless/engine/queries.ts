// Raycasts and overlap queries. Every part counts as its box, and each query looks at all of them.
import { roblox } from "./lunePrimitives";
import { extendClass } from "./proxy";
import { setTypeName } from "./typeNames";

const { Vector3: Vector } = roblox;
const AXES = [Vector.xAxis, Vector.yAxis, Vector.zAxis];
/** Boxes that overlap by less only touch. */
const TOUCH_STUDS = 1e-3;

class QueryParams {
	FilterDescendantsInstances = new Array<Instance>();
	FilterType: EnumItem | string = roblox.Enum.RaycastFilterType.Exclude;
	RespectCanCollide = false;
	MaxParts = 0;

	constructor(typeName: string) {
		setTypeName(this, typeName);
	}

	AddToFilter(added: Instance | Instance[]): void {
		for (const item of typeIs(added, "table") ? (added as Instance[]) : [added as Instance]) {
			this.FilterDescendantsInstances.push(item);
		}
	}
}

export const EngineRaycastParams = { new: () => new QueryParams("RaycastParams") };
export const EngineOverlapParams = { new: () => new QueryParams("OverlapParams") };

function candidates(world: WorldRoot, params = new QueryParams("OverlapParams")): BasePart[] {
	const { FilterDescendantsInstances: listed, FilterType: filter, RespectCanCollide: needsCollision } = params;
	const wantsListed = (typeIs(filter, "string") ? filter : filter.Name) === "Include";
	return world.GetDescendants().filter((item): item is BasePart => {
		if (!item.IsA("BasePart") || item.IsA("Terrain")) return false;
		if (!item.CanCollide && (needsCollision || !item.CanQuery)) return false;
		return listed.some((root) => root === item || item.IsDescendantOf(root)) === wantsListed;
	});
}

/** A ray that starts inside a part does not hit it. */
function castAt(part: BasePart, origin: Vector3, direction: Vector3): RaycastResult | undefined {
	const { CFrame: frame, Size: size } = part;
	const [start, step] = [frame.PointToObjectSpace(origin), frame.VectorToObjectSpace(direction)];
	let [enters, leaves, normal] = [-math.huge, 1, Vector.zero];
	for (const axis of AXES) {
		const [offset, speed, half] = [start.Dot(axis), step.Dot(axis), size.Dot(axis) / 2];
		if (speed === 0) {
			if (math.abs(offset) > half) return undefined;
			continue;
		}
		const side = -math.sign(speed);
		const near = (side * half - offset) / speed;
		if (near > enters) [enters, normal] = [near, axis.mul(side)];
		leaves = math.min(leaves, (-side * half - offset) / speed);
	}
	if (enters < 0 || enters > leaves) return undefined;
	return {
		Instance: part,
		Position: origin.add(direction.mul(enters)),
		Normal: frame.VectorToWorldSpace(normal),
		Distance: enters * direction.Magnitude,
		Material: part.Material,
	} as RaycastResult;
}

function raycast(world: WorldRoot, origin: Vector3, direction: Vector3, params?: QueryParams): unknown {
	let nearest: RaycastResult | undefined;
	for (const part of candidates(world, params)) {
		const hit = castAt(part, origin, direction);
		if (hit !== undefined && hit.Distance < (nearest?.Distance ?? math.huge)) nearest = hit;
	}
	if (nearest !== undefined) setTypeName(nearest, "RaycastResult");
	return nearest;
}

/** Two boxes overlap unless a face's normal, or a direction across two edges, separates them. */
function overlapsBox(part: BasePart, frame: CFrame, size: Vector3): boolean {
	const [relative, partSize] = [frame.ToObjectSpace(part.CFrame), part.Size];
	const separates = (direction: Vector3): boolean => {
		if (direction.Magnitude < 1e-4) return false;
		const axis = direction.Unit;
		const reach = (axis.Abs().Dot(size) + relative.VectorToObjectSpace(axis).Abs().Dot(partSize)) / 2;
		return math.abs(relative.Position.Dot(axis)) > reach - TOUCH_STUDS;
	};
	if (AXES.some(separates)) return false;
	const edges = [relative.XVector, relative.YVector, relative.ZVector];
	return !edges.some((edge) => separates(edge) || AXES.some((axis) => separates(axis.Cross(edge))));
}

function distanceTo(part: BasePart, point: Vector3): number {
	return part.CFrame.PointToObjectSpace(point).Abs().sub(part.Size.div(2)).Max(Vector.zero).Magnitude;
}

function partsWhere(world: WorldRoot, params: QueryParams | undefined, test: (part: BasePart) => boolean): BasePart[] {
	const limit = params?.MaxParts ?? 0;
	return candidates(world, params)
		.filter(test)
		.filter((_, index) => limit === 0 || index < limit);
}

export function installQueries(): void {
	extendClass("WorldRoot", {
		methods: {
			Raycast: raycast,
			GetPartBoundsInBox: (world, frame: CFrame, size: Vector3, params?: QueryParams) =>
				partsWhere(world, params, (part) => overlapsBox(part, frame, size)),
			GetPartBoundsInRadius: (world, center: Vector3, radius: number, params?: QueryParams) =>
				partsWhere(world, params, (part) => distanceTo(part, center) <= radius),
			GetPartsInPart: (world, probe: BasePart, params?: QueryParams) =>
				partsWhere(world, params, (part) => part !== probe && overlapsBox(part, probe.CFrame, probe.Size)),
		},
	});
}
