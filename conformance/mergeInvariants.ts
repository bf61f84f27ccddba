// What must hold after any merge, checked by sample points and by comparing the tree before and after.
import { Dice } from "../examples/dice";
import { applyMerge, MergePlan } from "../src";
import { expectEqual } from "./check";

/** Studs. Samples keep this far from a face, and an attachment may move this far. */
const MARGIN = 0.004;
const SAMPLES_PER_PART = 12;
/** Studs between the samples along a new part's longest side. */
const SAMPLE_SPACING = 0.25;

interface Solid {
	readonly frame: number[];
	readonly half: number[];
	readonly look: string;
}

function texturesOf(part: BasePart): string {
	const textures = part.GetChildren().filter((child): child is Texture => child.IsA("Texture"));
	return textures
		.map((texture) => `${texture.Face} ${texture.StudsPerTileU} ${texture.Color3}`)
		.sort()
		.join();
}

function solidOf(part: BasePart): Solid {
	const { X, Y, Z } = part.Size;
	const look = `${part.Color} ${part.Material} ${part.Transparency} ${part.CanCollide} ${part.CollisionGroup} ${texturesOf(part)}`;
	return { frame: [...part.CFrame.GetComponents()], half: [X / 2, Y / 2, Z / 2], look };
}

function holds({ frame, half }: Solid, point: number[], margin: number): boolean {
	const [x, y, z] = [point[0] - frame[0], point[1] - frame[1], point[2] - frame[2]];
	return half.every(
		(reach, axis) => math.abs(x * frame[3 + axis] + y * frame[6 + axis] + z * frame[9 + axis]) <= reach + margin,
	);
}

/** The corners, random points inside, and points all along the longest side. */
function samplesOf({ frame, half }: Solid, dice: Dice): number[][] {
	const offsets = new Array<number[]>();
	for (const corner of $range(0, 7))
		offsets.push(half.map((reach, axis) => (((corner >> axis) & 1) === 1 ? reach : -reach)));
	for (const _ of $range(1, SAMPLES_PER_PART)) offsets.push(half.map((reach) => dice.between(-reach, reach)));
	const longest = half.indexOf(math.max(...half));
	for (const along of $range(-half[longest], half[longest], math.max(SAMPLE_SPACING, half[longest] / 200))) {
		offsets.push(half.map((reach, axis) => (axis === longest ? along : dice.between(-reach, reach))));
	}
	return offsets.map(([x, y, z]) =>
		[0, 1, 2].map((row) => frame[row] + x * frame[3 + 3 * row] + y * frame[4 + 3 * row] + z * frame[5 + 3 * row]),
	);
}

/** A float32 position is coarser far out, and a float32 rotation shows at the ends of a long part. */
function marginFor({ frame, half }: Solid): number {
	return MARGIN + 4e-7 * (math.abs(frame[0]) + math.abs(frame[1]) + math.abs(frame[2])) + 3e-5 * math.max(...half);
}

function expectCovered(what: string, solids: Solid[], covers: Solid[], dice: Dice): void {
	for (const solid of solids) {
		const [radius, ownMargin] = [solid.half[0] + solid.half[1] + solid.half[2], marginFor(solid)];
		const near = covers.filter((cover) => cover.look === solid.look && holds(cover, solid.frame, radius + 1));
		for (const point of samplesOf(solid, dice)) {
			const isCovered = near.some((cover) => holds(cover, point, math.max(ownMargin, marginFor(cover))));
			if (!isCovered) error(`the merge ${what} the point ${point.join(", ")}`, 0);
		}
	}
}

function partsAmong(instances: Instance[]): BasePart[] {
	return instances.filter((item): item is BasePart => item.IsA("BasePart"));
}

function stateOf(instance: Instance): string {
	if (instance.IsA("BasePart")) return `${instance.CFrame} ${instance.Size} ${solidOf(instance).look}`;
	return instance.IsA("Attachment") ? tostring(instance.CFrame) : "";
}

function expectSameFrame(attachment: Attachment, before: CFrame): void {
	const after = attachment.WorldCFrame;
	const shift = after.Position.sub(before.Position).Magnitude;
	const turn = after.XVector.sub(before.XVector).Magnitude + after.YVector.sub(before.YVector).Magnitude;
	const limit = MARGIN + 4e-7 * before.Position.Magnitude;
	if (shift > limit || turn > 1e-3) error(`${attachment.GetFullName()} went from ${before} to ${after}`, 0);
}

/** Applies the plan to the tree under `root`, checks the outcome, reverts it, and checks that all is as it was. */
export function checkMerge(root: Instance, plan: MergePlan): void {
	const before = root.GetDescendants();
	const records = before.map((item) => ({ item, parent: item.Parent, state: stateOf(item) }));
	const attachments = before.filter((item): item is Attachment => item.IsA("Attachment"));
	const frames = attachments.map((attachment) => attachment.WorldCFrame);

	const merge = applyMerge(plan);
	const after = root.GetDescendants();
	const [wasThere, isThere] = [new Set(before), new Set(after)];
	const gone = before.filter((item) => !isThere.has(item));
	const added = after.filter((item) => !wasThere.has(item));
	// Each new part has copies of its old parts' textures.
	expectEqual("Instances gone", gone.filter((item) => !item.IsA("Texture")).size(), merge.replaced.size());
	expectEqual("Instances added", added.filter((item) => !item.IsA("Texture")).size(), merge.parts.size());
	expectEqual("parts saved", partsAmong(gone).size() - partsAmong(added).size(), plan.partsSaved);
	attachments.forEach((attachment, index) => expectSameFrame(attachment, frames[index]));

	const [oldSolids, newSolids, dice] = [partsAmong(gone).map(solidOf), partsAmong(added).map(solidOf), new Dice(1)];
	expectCovered("emptied", oldSolids, newSolids, dice);
	expectCovered("filled", newSolids, oldSolids, dice);

	merge.revert();
	expectEqual("Instances after reverting", root.GetDescendants().size(), before.size());
	for (const { item, parent, state } of records) {
		expectEqual(`the parent of ${item.Name} after reverting`, item.Parent, parent);
		expectEqual(`${item.Name} after reverting`, stateOf(item), state);
	}
}
