import { Dice } from "../examples/dice";
import { floorPlan, FloorPlan, FloorPlanOptions, groupParts, groupSegments, Segment, WallGroup } from "../src";
import { expectClose, expectEqual, suiteOfCases } from "./check";
import { checkPlan } from "./planInvariants";
import { buildPart } from "./roomCases";

interface Scene {
	name: string;
	options?: FloorPlanOptions;
	walls: [x0: number, z0: number, x1: number, z1: number, thickness: number][];
	cylinders?: [x: number, z: number, diameter: number][];
	/** The corner with the right angle comes first. */
	wedges?: [number, number, number, number, number, number][];
	rooms: { at: [x: number, z: number]; netArea?: number }[];
	doors?: number[];
}

const PLACINGS = 6;
const HEIGHT = 10;
const DOOR_TOLERANCE = 0.25;

function point(x: number, z: number): Vector3 {
	return new Vector3(x, HEIGHT / 2, z);
}

function buildCylinder(x: number, z: number, diameter: number): BasePart {
	const part = new Instance("Part");
	part.Shape = Enum.PartType.Cylinder;
	part.Size = new Vector3(HEIGHT, diameter, diameter);
	part.CFrame = CFrame.fromMatrix(point(x, z), Vector3.yAxis, Vector3.zAxis);
	return part;
}

/** A wedge on its side. Its right angle is at its own -Y and +Z. */
function buildWedge([x0, z0, x1, z1, x2, z2]: number[]): BasePart {
	const [up, back] = [point(x1, z1).sub(point(x0, z0)), point(x0, z0).sub(point(x2, z2))];
	const part = new Instance("WedgePart");
	part.Size = new Vector3(HEIGHT, up.Magnitude, back.Magnitude);
	part.CFrame = CFrame.fromMatrix(point((x1 + x2) / 2, (z1 + z2) / 2), up.Unit.Cross(back.Unit), up.Unit);
	return part;
}

function checkRooms(label: string, plan: FloorPlan, { rooms, doors = [] }: Scene, move: CFrame): void {
	expectEqual(`rooms ${label}`, plan.rooms.size(), rooms.size());
	const found = rooms.mapFiltered(({ at: [x, z], netArea }) => {
		const room = plan.roomAt(move.mul(point(x, z)));
		if (room !== undefined && netArea !== undefined && math.abs(room.netArea - netArea) > netArea / 100 + 0.5) {
			expectEqual(`net area at ${x}, ${z} ${label}`, room.netArea, netArea);
		}
		return room;
	});
	expectEqual(`rooms at their points ${label}`, new Set(found).size(), rooms.size());
	const widths = plan.doors.map(({ width }) => width);
	expectClose(`doors ${label}`, widths, doors, DOOR_TOLERANCE);
}

/** The first placing is the scene as given. The others are turned, moved and shuffled. */
function checkScene(scene: Scene): void {
	const { walls, cylinders = [], wedges = [] } = scene;
	for (const placing of $range(1, PLACINGS)) {
		const dice = new Dice(placing);
		const roll = (limit: number): number => (placing === 1 ? 0 : dice.between(-limit, limit));
		const move = new CFrame(roll(2000), roll(200), roll(2000)).mul(CFrame.Angles(0, roll(math.pi), 0));
		function check(label: string, groups: WallGroup<unknown>[]): void {
			const plan = floorPlan(groups, scene.options);
			checkPlan(groups, plan);
			checkRooms(`as ${label}, placing ${placing}`, plan, scene, move);
		}

		const segments = walls.map(([x0, z0, x1, z1, thickness]): Segment => {
			return { from: move.mul(point(x0, z0)), to: move.mul(point(x1, z1)), thickness, height: HEIGHT };
		});
		const others = [
			...cylinders.map(([x, z, diameter]) => buildCylinder(x, z, diameter)),
			...wedges.map(buildWedge),
		];
		for (const part of others) part.CFrame = move.mul(part.CFrame);
		check("parts", groupParts(dice.shuffled([...segments.map(buildPart), ...others])).groups);
		if (others.isEmpty()) check("segments", groupSegments(dice.shuffled(segments)).groups);
	}
}

export const FOOTPRINT_CASES = suiteOfCases("cases/footprints.json", checkScene);
