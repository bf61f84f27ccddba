// Our side of the comparison with jsts. The scenes are written out, so that jsts gets the very same numbers.
import { fs } from "../headless/lune";
import { floorPlan, groupSegments, Segment } from "../src";
import { rounds, Row, secondsFor } from "./measure";
import { maze, town } from "./scenes";

function measureScene(folder: string, scene: string, walls: Segment[]): Row[] {
	const lines = walls.map(({ from, to, thickness = 0 }) =>
		"[%.17g,%.17g,%.17g,%.17g,%.17g]".format(from.X, from.Z, to.X, to.Z, thickness),
	);
	fs.writeFile(`${folder}/${scene}.json`, `[${lines.join(",")}]`);

	const { groups } = groupSegments(walls);
	const rooms = floorPlan(groups).rooms.size();
	const milliseconds = (work: () => unknown): number[] => rounds(9, () => 1000 * secondsFor(work));
	return [
		{
			name: `\`groupSegments\`, ${scene} of 10,000 (walls: ${groups.size()})`,
			unit: "ms",
			values: milliseconds(() => groupSegments(walls)),
		},
		{
			name: `\`groupSegments\` and \`floorPlan\`, ${scene} of 10,000 (rooms: ${rooms})`,
			unit: "ms",
			values: milliseconds(() => floorPlan(groupSegments(walls))),
		},
	];
}

/** The last row is the one that is held against jsts. */
export function measureAgainstPeer(folder: string): Row[] {
	return [...measureScene(folder, "maze", maze(10_000)), ...measureScene(folder, "town", town(10_000, 0))];
}
