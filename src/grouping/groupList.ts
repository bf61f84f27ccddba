import { checkArray } from "../support/arguments";
import { Grouping, WallGroup } from "./types";

/** The groups of a `groups` argument. A copy, since the caller's list may change during a yield. */
export function listGroups<T>(caller: string, groups: readonly WallGroup<T>[] | Grouping<T>): WallGroup<T>[] {
	const list = typeIs(groups, "table") ? ((groups as Partial<Grouping<T>>).groups ?? groups) : groups;
	return table.clone(checkArray(caller, "groups", list, "a Grouping or an array of WallGroups")) as WallGroup<T>[];
}
