import { checkMerge } from "../../conformance/mergeInvariants";
import { GroupOptions, groupParts, MergeOptions, MergePlan, planMerge } from "../../src";
import { times, wall } from "../support/scenes";

export function levelOf(parts: BasePart[]) {
	const level = new Instance("Model");
	for (const part of parts) part.Parent = level;
	return level;
}

export function row(count: number) {
	const parts = times(count, (index) => wall(8 * index));
	return { parts, level: levelOf(parts) };
}

/** Checks the merge and its revert, and returns the parts saved and the reasons, such as "1: a gap". */
function describePlan(level: Instance, plan: MergePlan) {
	checkMerge(level, plan);
	const reasons = new Set(plan.leftAlone.map(({ reason }) => reason as string));
	return `${plan.partsSaved}: ${[...reasons].sort().join(", ")}`;
}

export function outcome(level: Instance, options?: GroupOptions<BasePart>) {
	return describePlan(level, planMerge(groupParts(level, options)));
}

export function outcomeIn3d(level: Instance, options?: MergeOptions) {
	return describePlan(level, planMerge(level, options));
}

export function make<K extends keyof CreatableInstances>(className: K, parent: Instance, properties: object = {}) {
	const instance = new Instance(className);
	for (const [name, value] of pairs(properties)) (instance as unknown as Map<unknown, unknown>).set(name, value);
	(instance as Instance).Parent = parent;
	return instance;
}
