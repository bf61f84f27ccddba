// Checks that a plan is a plan, and that the world is still as it was planned with.
import { checkArray, describeValue, rejectArgument, throwAtCaller } from "../../support/arguments";
import { PARTS } from "../itemKinds";
import { Block, createBlockReader } from "./blocks/blocks";
import { compareAspects } from "./blocks/look";
import { Merge, MergePlan, Placement, Snapshot } from "./types";

const CALLER = "applyMerge";

function isPlacement(value: Placement): boolean {
	return typeIs(value, "table") && typeIs(value.frame, "CFrame") && typeIs(value.size, "Vector3");
}

function isSnapshot(value: Snapshot): boolean {
	return isPlacement(value) && typeIs(value.look, "table") && typeIs(value.leniency, "table");
}

function isMerge(value: Merge): boolean {
	if (!typeIs(value, "table")) return false;
	const { parts, attachments, replacements, snapshots } = value;
	if (!typeIs(parts, "table") || !typeIs(attachments, "table")) return false;
	if (!typeIs(replacements, "table") || !typeIs(snapshots, "table")) return false;
	const isComplete = parts.size() > 0 && parts.size() === snapshots.size() && replacements.size() > 0;
	return isComplete && parts.every(PARTS.accepts) && snapshots.every(isSnapshot) && replacements.every(isPlacement);
}

function describeChange(block: Block, merge: Merge, planned: Snapshot): string | undefined {
	const { frame, size, look, hasGrain, surfaces } = block.snapshot;
	if (block.parent !== merge.parent) return "has another parent";
	if (frame !== planned.frame) return "has moved";
	if (size !== planned.size) return "has been resized";
	const isRestyled = compareAspects(look, planned.look) !== undefined || surfaces !== planned.surfaces;
	if (isRestyled) return "has other properties, tags or attributes";
	if (hasGrain && !planned.hasGrain) return "has been given a material override";
}

function refuse(part: Part, change: string): never {
	throwAtCaller(CALLER, `the plan is stale, as ${describeValue(part)} ${change}; call planMerge again`);
}

/** Throws unless every merge of the plan can be made just as it was planned. */
export function checkPlan(plan: MergePlan): void {
	if (!typeIs(plan, "table") || plan.merges === undefined) {
		rejectArgument(CALLER, "plan", plan, "a plan from planMerge");
	}
	checkArray(CALLER, "plan.merges", plan.merges, "an array");
	const readBlock = createBlockReader(undefined);
	const seen = new Set<Part>();

	plan.merges.forEach((merge, place) => {
		if (!isMerge(merge)) rejectArgument(CALLER, `plan.merges[${place + 1}]`, merge, "a merge from planMerge");
		const planned = new Set(merge.attachments);
		merge.parts.forEach((part, index) => {
			if (seen.has(part)) throwAtCaller(CALLER, `plan has ${describeValue(part)} twice, expected each part once`);
			seen.add(part);
			const block = readBlock(part, merge.snapshots[index].leniency);
			if (block === "no parent") refuse(part, "has been removed or merged already");
			if (typeIs(block, "string")) refuse(part, `must now be left alone (${block})`);
			const change = describeChange(block, merge, merge.snapshots[index]);
			if (change !== undefined) refuse(part, change);
			for (const attachment of block.attachments) {
				if (!planned.delete(attachment)) refuse(part, "has a new attachment");
			}
		});
		if (!planned.isEmpty()) refuse(merge.parts[0], "or a part merged with it has lost an attachment");
	});
}
