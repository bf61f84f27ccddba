import { Dice } from "../examples/dice";
import { floorPlan, FloorPlanOptions, groupParts, groupSegments, Segment, WallGroup } from "../src";
import { expectClose, expectEqual, suiteOfCases } from "./check";
import { checkPlan, describePlan } from "./planInvariants";

interface Scene {
	name: string;
	options?: FloorPlanOptions;
	thickness: number;
	walls: [x0: number, z0: number, x1: number, z1: number][];
	areas: number[];
}

const PLACINGS = 8;
const HEIGHT = 10;
/** Square studs. Parts are placed in float32. */
const AREA_TOLERANCE = 0.1;

/** The first placing is the scene as given. The others are turned, moved and shuffled. */
function placeWalls({ walls, thickness }: Scene, placing: number): Segment[] {
	const dice = new Dice(placing);
	const roll = (limit: number): number => (placing === 1 ? 0 : dice.between(-limit, limit));
	const [angle, x, y, z] = [roll(math.pi), roll(2000), roll(200), roll(2000)];
	const [cos, sin] = [math.cos(angle), math.sin(angle)];
	const place = (X: number, Z: number): Segment["from"] => ({
		X: x + X * cos - Z * sin,
		Y: y,
		Z: z + X * sin + Z * cos,
	});
	const segments = walls.map(([x0, z0, x1, z1]) => ({
		from: place(x0, z0),
		to: place(x1, z1),
		thickness,
		height: HEIGHT,
	}));
	return placing === 1 ? segments : dice.shuffled(segments);
}

export function buildPart({ from, to, thickness = 1, height = HEIGHT }: Segment): Part {
	const run = new Vector3(to.X - from.X, to.Y - from.Y, to.Z - from.Z);
	const center = new Vector3((from.X + to.X) / 2, (from.Y + to.Y) / 2, (from.Z + to.Z) / 2);
	const part = new Instance("Part");
	part.Size = new Vector3(run.Magnitude, height, thickness);
	part.CFrame = CFrame.fromMatrix(center, run.Unit, Vector3.yAxis);
	return part;
}

function checkScene(scene: Scene): void {
	let firstDescription: string | undefined;
	function checkGroups(label: string, groups: WallGroup<unknown>[]): void {
		const plan = floorPlan(groups, scene.options);
		checkPlan(groups, plan);
		const areas = plan.rooms.map((room) => room.area);
		expectClose(`areas ${label}`, areas, scene.areas, AREA_TOLERANCE);
		firstDescription ??= describePlan(plan);
		expectEqual(`the plan ${label}`, describePlan(plan), firstDescription);
	}
	for (const placing of $range(1, PLACINGS)) {
		const segments = placeWalls(scene, placing);
		checkGroups(`as segments, placing ${placing}`, groupSegments(segments).groups);
		checkGroups(`as parts, placing ${placing}`, groupParts(segments.map(buildPart)).groups);
	}
}

export const ROOM_CASES = suiteOfCases("cases/rooms.json", checkScene);
