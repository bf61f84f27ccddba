//!native
//!optimize 2
// The method that people paste from the forum, as the baseline. It takes the first ungrouped attachment, and rescans
// all the others against every member, starting over after each addition.

const LIMIT = 0.1;

function readWall(attachment: Attachment): LuaTuple<[direction: Vector3, length: number]> {
	const { CFrame: frame, Size: size } = attachment.Parent as BasePart;
	const [x, y, z] = [frame.XVector, frame.YVector, frame.ZVector];
	if (math.abs(y.Y) > 0.99) return $tuple(size.X >= size.Z ? x : z, math.max(size.X, size.Z));
	if (math.abs(x.Y) > 0.99) return $tuple(size.Y >= size.Z ? y : z, math.max(size.Y, size.Z));
	if (math.abs(z.Y) > 0.99) return $tuple(size.X >= size.Y ? x : y, math.max(size.X, size.Y));
	error("The part has no vertical axis");
}

function findJoiner(ungrouped: Attachment[], group: Attachment[], direction: Vector3, length: number): number {
	return ungrouped.findIndex((candidate) => {
		const [ownDirection, ownLength] = readWall(candidate);
		if (ownDirection.Cross(direction).Magnitude > LIMIT) return false;
		const position = candidate.WorldPosition;
		return group.some((member) => {
			const offset = position.sub(member.WorldPosition);
			return (
				offset.Cross(direction).Magnitude <= LIMIT &&
				math.abs(offset.Magnitude - (length + ownLength) / 2) <= LIMIT
			);
		});
	});
}

export function groupByForumMethod(attachments: readonly Attachment[]): Attachment[][] {
	const ungrouped = [...attachments];
	const groups = new Array<Attachment[]>();
	while (!ungrouped.isEmpty()) {
		const group = [ungrouped.shift()!];
		const [direction, length] = readWall(group[0]);
		let joiner = findJoiner(ungrouped, group, direction, length);
		while (joiner >= 0) {
			group.push(ungrouped.remove(joiner)!);
			joiner = findJoiner(ungrouped, group, direction, length);
		}
		groups.push(group);
	}
	return groups;
}
