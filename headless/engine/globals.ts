// The globals that scripts get: Lune's datatypes with their gaps filled, and the engine's own.
import { FileFormats, RawInstance, stdio } from "../lune";
import { nearestInPalette } from "./brickColors";
import { roblox } from "./lunePrimitives";
import outputLine from "./outputLine";
import { unwrap, wrap } from "./proxy";
import { EngineOverlapParams, EngineRaycastParams } from "./queries";
import { EngineRandom } from "./random";
import { engineTask } from "./scheduler";
import { engineTypeOf } from "./typeNames";
import { EngineWidgetInfo } from "./widgetInfo";

const { CFrame: Frame, Vector3: Vector } = roblox;
const database = roblox.getReflectionDatabase();

/** Lune 0.10.1 has no `lookAlong`, and its `lookAt` mirrors the direction. */
function lookAlong(position: Vector3, direction: Vector3, up: Vector3 = Vector.yAxis): CFrame {
	const look = direction.Unit;
	const across = look.Cross(up);
	const right = across.Magnitude > 1e-6 ? across.Unit : Vector.xAxis;
	return Frame.fromMatrix(position, right, right.Cross(look));
}

function lookAt(position: Vector3, target: Vector3, up?: Vector3): CFrame {
	return lookAlong(position, target.sub(position), up);
}

const newLuneFrame = (Frame as unknown as { new: Callback })["new"];

function newFrame(...args: unknown[]): CFrame {
	const [position, target] = args;
	return typeIs(target, "Vector3") ? lookAt(position as Vector3, target) : newLuneFrame(...args);
}

const luneFromNormalId = (Vector as unknown as Record<string, Callback>).fromNormalId;

/** Lune 0.10.1 swaps Left and Right. */
function fromNormalId(face: Enum.NormalId): Vector3 {
	if (face.Name === "Right") return Vector.xAxis;
	return face.Name === "Left" ? new Vector(-1, 0, 0) : luneFromNormalId(face);
}

const luneBrickColor = roblox.BrickColor as unknown as Record<string, Callback>;

/** Lune picks the wrong BrickColor for a colour. */
function newBrickColor(first: unknown, green?: number, blue?: number): BrickColor {
	if (green !== undefined) return nearestInPalette(new roblox.Color3(first as number, green, blue));
	return typeIs(first, "Color3") ? nearestInPalette(first) : luneBrickColor["new"](first);
}

/** Lune refuses what lies outside 0 to 255. */
function fromRGB(red = 0, green = 0, blue = 0): Color3 {
	return new roblox.Color3(red / 255, green / 255, blue / 255);
}

const creatableClasses = new Set<string>();

function newInstance(className: string, parent?: Instance): Instance {
	if (!creatableClasses.has(className)) {
		const tags = database.GetClass(className)?.Tags;
		if (tags === undefined || tags.includes("NotCreatable")) {
			error(`Unable to create an Instance of type "${className}"`, 2);
		}
		creatableClasses.add(className);
	}
	const instance = wrap(new roblox.Instance(className));
	if (parent !== undefined) instance.Parent = parent;
	return instance;
}

const fileFormats: FileFormats<Instance> = {
	deserializePlace: (contents) => wrap(roblox.deserializePlace(contents)),
	deserializeModel: (contents) => roblox.deserializeModel(contents).map(wrap),
	serializePlace: (place, xml) => roblox.serializePlace(unwrap(place), xml),
	serializeModel: (instances, xml) => roblox.serializeModel(instances.map<RawInstance>(unwrap), xml),
};

/** `@lune/roblox` as scripts get it, so that what they load from a file behaves like any other Instance. */
export const engineRoblox: Record<string, unknown> = {
	...roblox,
	...fileFormats,
	CFrame: { ...Frame, new: newFrame, lookAt, lookAlong },
	Vector3: {
		...Vector,
		fromNormalId,
		FromNormalId: fromNormalId,
		FromAxis: (Vector as unknown as Record<string, Callback>).fromAxis,
	},
	BrickColor: { ...luneBrickColor, new: newBrickColor, Random: luneBrickColor.random },
	Color3: { ...roblox.Color3, fromRGB },
	Instance: { new: newInstance },
};

export function makeGlobals(place: DataModel): Map<string, unknown> {
	const startedAt = os.clock();
	const globals = new Map<string, unknown>([
		["game", place],
		["workspace", place.GetService("Workspace")],
		["Game", place],
		["Workspace", place.GetService("Workspace")],
		["shared", {}],
		["typeof", engineTypeOf],
		["task", engineTask],
		["wait", engineTask.wait],
		["Wait", engineTask.wait],
		["spawn", (work: Callback) => engineTask.delay(0, work)],
		["delay", engineTask.delay],
		["tick", os.clock],
		["time", () => os.clock() - startedAt],
		["elapsedTime", os.clock],
		// Lune's stdio yields, which these must not. Nor may print fail once its reader has gone.
		["print", outputLine((line) => pcall(print, line))],
		["warn", outputLine((line) => engineTask.spawn(stdio.ewrite, `${line}\n`))],
		["RaycastParams", EngineRaycastParams],
		["OverlapParams", EngineOverlapParams],
		["Random", EngineRandom],
		["DockWidgetPluginGuiInfo", EngineWidgetInfo],
	]);
	for (const [name, value] of pairs(engineRoblox)) {
		const isDatatype = name.match("^%u")[0] !== undefined;
		if (isDatatype) globals.set(name, value);
	}
	return globals;
}
