// Reads the arguments of a WallIndex's methods. A wrong first one is an error; a wrong later one is only warned of.
import { UNPACED_RULES } from "../grouping/options";
import { byPlace, checkArray, rejectArgument, ValueRule, warnOfIgnored } from "../support/arguments";

export const INSTANCE: ValueRule = { expected: "an Instance", accepts: (value) => typeIs(value, "Instance") };

/** The items of an argument that is one item or an array of them, or nil if it is anything else. */
function itemsIn(value: unknown, { accepts }: ValueRule): defined[] | undefined {
	if (accepts(value)) return [value as defined];
	if (!typeIs(value, "table")) return undefined;
	const items = new Array<defined>();
	for (const [key, item] of pairs(value as Map<unknown, defined>)) {
		if (!typeIs(key, "number") || !accepts(item)) return undefined;
		items.push(item);
	}
	return items;
}

/** Checks every item before anything is changed, so that a wrong one leaves the index as it was. */
export function readItemArguments<T>(caller: string, first: T | readonly T[], more: unknown[], rule: ValueRule): T[] {
	const expected = `${rule.expected}, or an array of them`;
	const items = new Array<defined>();
	if (rule.accepts(first)) {
		items.push(first as defined);
	} else {
		checkArray(caller, "items", first, expected).forEach((item, index) => {
			if (!rule.accepts(item)) rejectArgument(caller, `items[${index + 1}]`, item, rule.expected);
			items.push(item);
		});
	}
	for (const [place, argument] of byPlace(more)) {
		const others = itemsIn(argument, rule);
		if (others === undefined) warnOfIgnored(caller, `argument ${place + 1}`, argument, `it is not ${expected}`);
		else for (const item of others) items.push(item);
	}
	return items as T[];
}

export interface FollowArguments {
	readonly containers: Instance[];
	/** Those that are valid. */
	readonly options: Map<string, unknown>;
}

/** Sorts the arguments of a `follow` method, from number `firstPlace` on, into containers and options. */
export function readFollowArguments(caller: string, given: unknown[], firstPlace: number): FollowArguments {
	const containers = new Array<Instance>();
	const options = new Map<string, unknown>();
	for (const [place, argument] of byPlace(given)) {
		const instances = itemsIn(argument, INSTANCE);
		if (instances !== undefined) {
			for (const instance of instances) containers.push(instance as Instance);
		} else if (!typeIs(argument, "table")) {
			const reason = "it is neither an Instance nor a table of options";
			warnOfIgnored(caller, `argument ${firstPlace + place - 1}`, argument, reason);
		} else {
			for (const [name, value] of pairs(argument as Map<string, unknown>)) {
				const rule = (UNPACED_RULES as Partial<Record<string, ValueRule>>)[name];
				if (rule?.accepts(value)) options.set(name, value);
				else warnOfIgnored(caller, `options.${name}`, value, `it is not ${rule?.expected ?? "an option"}`);
			}
		}
	}
	return { containers, options };
}
