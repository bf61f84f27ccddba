import { Dice } from "../examples/dice";
import { getAttachmentGroups, GroupOptions } from "../src";
import { expectEqual, suiteOfCases } from "./check";
import { asSets } from "./invariants";

type Triple = [number, number, number];

interface Scene {
	name: string;
	options?: GroupOptions<Attachment>;
	parts: { size: Triple; position: Triple; orientation?: Triple; attachments?: Triple[] }[];
	groups: number[][];
}

const SHUFFLES = 6;

function toVector([x, y, z]: Triple): Vector3 {
	return new Vector3(x, y, z);
}

function buildAttachments(scene: Scene): Attachment[] {
	const attachments = new Array<Attachment>();
	for (const { size, position, orientation, attachments: offsets } of scene.parts) {
		const part = new Instance("Part");
		part.Size = toVector(size);
		part.Position = toVector(position);
		part.Orientation = toVector(orientation ?? [0, 0, 0]);
		for (const offset of offsets ?? [[0, 0, 0]]) {
			const attachment = new Instance("Attachment", part);
			attachment.Position = toVector(offset);
			attachments.push(attachment);
		}
	}
	return attachments;
}

function checkScene(scene: Scene): void {
	const attachments = buildAttachments(scene);
	const orders = [attachments, attachments.map((_, index) => attachments[attachments.size() - 1 - index])];
	for (const seed of $range(1, SHUFFLES)) orders.push(new Dice(seed).shuffled(attachments));
	orders.forEach((order, index) => {
		const groups = getAttachmentGroups(order, scene.options);
		const numbered = groups.map((group) => group.map((member) => attachments.indexOf(member) + 1));
		expectEqual(`input order ${index + 1}`, asSets(numbered), asSets(scene.groups));
	});
}

export const GROUPING_CASES = suiteOfCases("cases/grouping.json", checkScene);
