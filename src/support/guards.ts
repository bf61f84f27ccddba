// Luau lets a call drop arguments, or take a colon for a dot, without a word. Every public function is wrapped to notice.
import { byPlace, findCallSite, warnOfIgnored } from "./arguments";
import intercept from "./intercept";

/** Infinite for a function that takes any number of arguments, and so sees to them itself. */
function arityOf(callback: Callback): number {
	const [count, isVariadic] = debug.info(callback, "a");
	return isVariadic ? math.huge : count;
}

/** TypeScript's `list.map(f)` calls `f(item, index, list)`, which is no mistake. */
function isArrayCallback(item: unknown, [index, list]: unknown[]): boolean {
	return typeIs(index, "number") && typeIs(list, "table") && rawget(list, index + 1) === item;
}

function guard(caller: string, name: string, callback: Callback, arity: number, isMethod: boolean): Callback {
	const onColon = (): never => error(`${findCallSite()}${caller}: call it with a dot, not a colon`, 0);
	return intercept(name, callback, arity, isMethod ? undefined : onColon, (first, extras) => {
		if (isArrayCallback(first, extras)) return;
		const count = isMethod ? arity - 1 : arity;
		for (const [place, extra] of byPlace(extras)) {
			warnOfIgnored(caller, `argument ${count + place}`, extra, `it takes ${count}`, findCallSite());
		}
	});
}

/** Guards the functions of a table, in place. `prefix` goes before their names in messages. */
export function guardFunctions<T extends object>(holder: T, prefix = ""): T {
	const members = holder as Map<string, unknown>;
	for (const [name, member] of members) {
		if (typeIs(member, "function")) members.set(name, guard(prefix + name, name, member, arityOf(member), false));
	}
	return holder;
}

/** Guards a class's `new` and its methods, in place. */
export function guardClass(holder: object, className: string): void {
	const members = holder as Map<string, unknown>;
	for (const [name, member] of members) {
		if (!typeIs(member, "function") || name === "constructor" || name.sub(1, 2) === "__") continue;
		const isMethod = name !== "new";
		// `new` hands whatever it gets to the constructor, after the new object.
		const arity = isMethod ? arityOf(member) : arityOf(members.get("constructor") as Callback) - 1;
		members.set(name, guard(`${className}${isMethod ? ":" : "."}${name}`, name, member, arity, isMethod));
	}
}
