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

function isNextTo(position: Vector3, member: Attachment, direction: Vector3, meanLength: number): boolean {
	const offset = position.sub(member.WorldPosition);
	return offset.Cross(direction).Magnitude <= LIMIT && math.abs(offset.Magnitude - meanLength) <= LIMIT;
}

/** Whether a candidate joins a group whose first member has this direction and length. */
export type JoinTest = (candidate: Attachment, group: Attachment[], direction: Vector3, length: number) => boolean;

/** The candidate's part is read again for every member. */
export const AS_DESCRIBED: JoinTest = (candidate, group, direction, length) =>
	group.some((member) => {
		const [ownDirection, ownLength] = readWall(candidate);
		if (ownDirection.Cross(direction).Magnitude > LIMIT) return false;
		return isNextTo(candidate.WorldPosition, member, direction, (length + ownLength) / 2);
	});

/** The candidate's part is read once in each scan. */
export const TIDIED: JoinTest = (candidate, group, direction, length) => {
	const [ownDirection, ownLength] = readWall(candidate);
	if (ownDirection.Cross(direction).Magnitude > LIMIT) return false;
	const position = candidate.WorldPosition;
	return group.some((member) => isNextTo(position, member, direction, (length + ownLength) / 2));
};

export function groupByForumMethod(attachments: readonly Attachment[], joins: JoinTest): Attachment[][] {
	const ungrouped = [...attachments];
	const groups = new Array<Attachment[]>();
	while (!ungrouped.isEmpty()) {
		const group = [ungrouped.shift()!];
		const [direction, length] = readWall(group[0]);
		const findJoiner = (): number => ungrouped.findIndex((candidate) => joins(candidate, group, direction, length));
		let joiner = findJoiner();
		while (joiner >= 0) {
			group.push(ungrouped.remove(joiner)!);
			joiner = findJoiner();
		}
		groups.push(group);
	}
	return groups;
}
