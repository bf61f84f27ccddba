import { listGroups } from "../../grouping/groupList";
import { Grouping, WallGroup } from "../../grouping/types";
import { checkList, checkOptions, ValueRule } from "../../support/arguments";
import { createPacer, PACING_RULES } from "../../support/pacing";
import { findAll } from "../itemKinds";
import { Item } from "../items";
import { Ledger } from "./ledger";
import { mergeRows } from "./rows/mergeRows";
import { mergeSolids } from "./solids/mergeSolids";
import { MergeOptions, MergePlan, Names } from "./types";

const CALLER = "planMerge";

function isNameList(value: unknown): boolean {
	if (!typeIs(value, "table")) return false;
	const entries = [...(value as Map<unknown, unknown>)];
	// Any other key, or a hole, leaves some place up to the count empty.
	return entries.every((_, index) => typeIs((value as unknown[])[index], "string"));
}

const NAMES: ValueRule = {
	expected: "an array of names, or true for all",
	accepts: (value) => typeIs(value, "boolean") || isNameList(value),
};

const RULES: Record<keyof MergeOptions, ValueRule> = {
	...PACING_RULES,
	ignoreAttributes: NAMES,
	ignoreTags: NAMES,
	allowTextureShift: { expected: "true or false", accepts: (value) => typeIs(value, "boolean") },
};

/** The plan remembers these, and the caller's list may change. */
function copyNames(names: Names | undefined): Names | undefined {
	return typeIs(names, "table") ? [...names] : names === true ? true : undefined;
}

function isGroups(source: unknown): boolean {
	if (!typeIs(source, "table")) return false;
	return (source as Partial<Grouping<Item>>).groups !== undefined || typeIs((source as unknown[])[0], "table");
}

/**
 * Works out which parts could be replaced by fewer parts, and why the others could not. It changes nothing.
 * An Instance or an array of parts is merged along all three axes, and groups along their walls only.
 *
 * @example
 * local plan = WallGroups.planMerge(workspace.Castle, { ignoreAttributes = { "GridX", "GridZ" } })
 * print(plan.partsSaved)
 *
 * @remarks It cannot see what scripts hold: a variable, a `Touched` connection or a look-up by name.
 */
export function planMerge<T extends BasePart | Attachment>(
	source: Instance | readonly BasePart[] | readonly WallGroup<T>[] | Grouping<T>,
	options?: MergeOptions,
): MergePlan {
	let groups: WallGroup<T>[] | undefined;
	let parts: BasePart[] | undefined;
	if (isGroups(source)) {
		groups = listGroups(CALLER, source as Grouping<T>);
	} else if (!typeIs(source, "Instance")) {
		const expected = "an Instance, an array of BaseParts, a Grouping or an array of WallGroups";
		parts = table.clone(checkList(CALLER, "source", source, expected)) as BasePart[];
	}
	const settings = checkOptions(CALLER, options, RULES);
	const leniency = {
		ignoreAttributes: copyNames(settings.ignoreAttributes),
		ignoreTags: copyNames(settings.ignoreTags),
		allowTextureShift: settings.allowTextureShift,
	};
	const pacer = createPacer(settings);
	const ledger = new Ledger(leniency, pacer.pause);

	if (groups !== undefined) mergeRows(groups, ledger, pacer);
	else mergeSolids(parts ?? findAll(source as Instance, "BasePart", pacer.pause), ledger, pacer);
	const plan = ledger.toPlan();
	pacer.finish();
	return plan;
}
