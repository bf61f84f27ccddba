// What rewritten scripts call: arithmetic with a number on the left of a vector, and members under their older names.
import { roblox } from "./lunePrimitives";

type Operator = (left: number, right: number) => unknown;

/** The number as a vector of the same type as `other`, if that is one. */
function spread(value: number, other: unknown): unknown {
	if (typeIs(other, "Vector3")) return new roblox.Vector3(value, value, value);
	return typeIs(other, "Vector2") ? new roblox.Vector2(value, value) : value;
}

function withVectors(apply: Operator): (left: unknown, right: unknown) => unknown {
	return (left, right) => {
		if (typeIs(left, "number") && typeIs(right, "number")) return apply(left, right);
		const operand = typeIs(left, "number") ? spread(left, right) : left;
		const [succeeded, result] = pcall(apply, operand as number, right as number);
		if (succeeded) return result;
		// A mistake such as `2 * nil` belongs to the script's line, not to this file.
		const mistake = typeIs(result, "string") ? result.match("%.datatypeGaps:%d+: (.*)")[0] : undefined;
		error(mistake ?? result, mistake === undefined ? 0 : 2);
	};
}

const CAPITALIZED_SINCE = [
	"x y z r g b magnitude unit lerp inverse lookVector rightVector upVector toEulerAnglesXYZ toAxisAngle",
	"toWorldSpace toObjectSpace pointToWorldSpace pointToObjectSpace vectorToWorldSpace vectorToObjectSpace",
].join(" ");

export function capitalized(name: string): string {
	return name.sub(1, 1).upper() + name.sub(2);
}

/** Today's name for each older one. */
export const OLDER_NAMES = new Map<string, string>([
	["p", "Position"],
	["components", "GetComponents"],
	["Blacklist", "Exclude"],
	["Whitelist", "Include"],
]);
for (const name of CAPITALIZED_SINCE.split(" ")) OLDER_NAMES.set(name, capitalized(name));

const TYPES_WITH_OLDER_NAMES = new Set<string>(["Vector2", "Vector3", "CFrame", "Color3", "Enum"]);

interface Translator {
	value: Record<string, unknown>;
}

const TRANSLATOR: LuaMetatable<Translator> = {
	__index: (translator, name) => {
		const { value } = translator;
		const member = value[OLDER_NAMES.get(name as string)!];
		if (!typeIs(member, "function")) return member;
		return (first: unknown, ...rest: unknown[]) => member(first === translator ? value : first, ...rest);
	},
	__newindex: (_, name) => error(`${name} cannot be assigned to`, 2),
};

/** A datatype gets a stand-in that knows the older names. Anything else stays what it is. */
function older(value: unknown): unknown {
	if (type(value) !== "userdata" || !TYPES_WITH_OLDER_NAMES.has(typeOf(value))) return value;
	return setmetatable({ value } as Translator, TRANSLATOR);
}

export const GAP_FILLERS: Record<string, Callback> = {
	__multiply: withVectors((left, right) => left * right),
	__divide: withVectors((left, right) => left / right),
	__floorDivide: withVectors((left, right) => left.idiv(right)),
	__older: older,
};
