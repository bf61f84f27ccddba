// The engine's modules run before the engine exists, so they take Lune's datatypes from here instead of globals.
import { FileFormats, RawInstance, requireLune } from "../lune";

interface ClassInfo {
	Tags: string[];
	Superclass?: string;
	Properties: Record<string, { Datatype: string } | undefined>;
}

interface LuneRoblox extends FileFormats<RawInstance> {
	Instance: new (className: string) => RawInstance;
	Color3: Color3Constructor;
	Vector2: Vector2Constructor;
	Vector3: Vector3Constructor;
	CFrame: CFrameConstructor;
	BrickColor: BrickColorConstructor;
	Enum: typeof Enum;
	getReflectionDatabase: () => { GetClass(name: string): ClassInfo | undefined };
}

export const roblox = requireLune<LuneRoblox>("roblox");

export const luneTask = requireLune<typeof task>("task");

export const luau = requireLune<{
	load: (source: string, options: { debugName: string; codegenEnabled: boolean; environment?: object }) => Callback;
}>("luau");
