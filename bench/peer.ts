// Our side of the comparison with jsts. The maze is written out, so that jsts gets the very same numbers.
import { fs } from "../headless/lune";
import { floorPlan, groupSegments } from "../src";
import { rounds, Row, secondsFor } from "./measure";
import { maze } from "./scenes";

export function measureAgainstPeer(mazeFile: string): Row[] {
	const walls = maze(10_000);
	const lines = walls.map(({ from, to }) => "[%.17g,%.17g,%.17g,%.17g]".format(from.X, from.Z, to.X, to.Z));
	fs.writeFile(mazeFile, `[${lines.join(",")}]`);

	const { groups } = groupSegments(walls);
	const rooms = floorPlan(groups).rooms.size();
	const milliseconds = (work: () => unknown): number[] => rounds(9, () => 1000 * secondsFor(work));
	return [
		{
			name: `\`groupSegments\` on 10,000 (walls: ${groups.size()})`,
			unit: "ms",
			values: milliseconds(() => groupSegments(walls)),
		},
		{
			name: `\`groupSegments\` and \`floorPlan\` on 10,000 (rooms: ${rooms})`,
			unit: "ms",
			values: milliseconds(() => floorPlan(groupSegments(walls))),
		},
	];
}
