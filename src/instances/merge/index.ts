export { applyMerge } from "./apply";
export { planMerge } from "./plan";

export type { AppliedMerge, LeftAlone, LeftAloneReason, Merge, MergeOptions, MergePlan } from "./types";
