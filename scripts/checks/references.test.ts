// Holds merging's list of references against the engine's API, as @rbxts/types declares it.
import assert from "node:assert/strict";
import { test } from "node:test";
import ts from "typescript";
import { REFERRERS } from "../../src/instances/merge/blocks/referrers";
import { fromRoot } from "../tools/shell";
import { luau } from "./support";

const KEEPS_ITS_PLACE = "an attachment moves to the new part, and keeps its world frame";
const HARMLESS: Record<string, string> = {
	"Instance.Parent": "a part's children are looked at directly",
	"BasePart.AssemblyRootPart": "it follows from the joints, which are listed",
	"Mouse.Target": "a Mouse is in no tree, so no search can reach it",
	"Mouse.TargetFilter": "a Mouse is in no tree, so no search can reach it",
	"Beam.Attachment0": KEEPS_ITS_PLACE,
	"Beam.Attachment1": KEEPS_ITS_PLACE,
	"Trail.Attachment0": KEEPS_ITS_PLACE,
	"Trail.Attachment1": KEEPS_ITS_PLACE,
	"PathfindingLink.Attachment0": KEEPS_ITS_PLACE,
	"PathfindingLink.Attachment1": KEEPS_ITS_PLACE,
};

/** Every readable "Class.Property" that can hold a Part or an Attachment, under the class that declares it. */
function findPointers() {
	const types = fromRoot("node_modules", "@rbxts", "types");
	const roots = [`${types}/include/roblox.d.ts`, `${types}/include/generated/PluginSecurity.d.ts`];
	const program = ts.createProgram(roots, { noLib: true, types: [], strict: true });
	const declarations = program
		.getSourceFiles()
		.flatMap(({ statements }) => statements.filter(ts.isInterfaceDeclaration));
	const bases = new Map<string, string>();
	for (const { name, heritageClauses } of declarations) {
		const base = heritageClauses?.[0].types[0].expression;
		if (base !== undefined && ts.isIdentifier(base)) bases.set(name.text, base.text);
	}
	const lineage = (name?: string): string[] => (name === undefined ? [] : [name, ...lineage(bases.get(name))]);
	const holders = new Set([...lineage("Part"), ...lineage("Bone")]);

	const checker = program.getTypeChecker();
	// An enum's item may be named Instance too.
	const isHolder = (type: ts.Type) => holders.has(type.symbol?.name) && type.getProperty("EnumType") === undefined;
	const canHold = (type: ts.Type) => (type.isUnion() ? type.types : [type]).some(isHolder);
	const pointers = new Set<string>();
	for (const { name, members } of declarations.filter(({ name }) => lineage(name.text).includes("Instance"))) {
		for (const member of members) {
			const isReadable = ts.isPropertySignature(member) || ts.isGetAccessor(member);
			if (isReadable && canHold(checker.getTypeFromTypeNode(member.type!))) {
				pointers.add(`${name.text}.${member.name.getText()}`);
			}
		}
	}
	return pointers;
}

const listed = REFERRERS.flatMap(({ classes, properties }) =>
	classes.flatMap((name) => properties.map((property) => `${name}.${property}`)),
);

test("every property that can point at a part is listed or known to be harmless, and nothing else is", () => {
	const [known, pointers] = [new Set([...listed, ...Object.keys(HARMLESS)]), findPointers()];
	const missing = [...pointers].filter((name) => !known.has(name));
	const notInTheApi = [...known].filter((name) => !pointers.has(name));
	assert.deepEqual({ missing, notInTheApi }, { missing: [], notInTheApi: [] });
});

test("a property that cannot be read hides neither its Instance's other references nor its children", () => {
	const { stdout, stderr } = luau(`
		local WallGroups = require(game.ReplicatedStorage.WallGroups)
		local level, parts = Instance.new("Folder"), {}
		for index = 1, 5 do
			local part = Instance.new("Part", level)
			part.Anchored, part.Size, part.Position = true, Vector3.new(8, 10, 1), Vector3.new(8 * index, 5, 0)
			parts[index] = part
		end
		local control = Instance.new("IKControl", level)
		control.Pole = parts[1]
		control:SetAttribute("Door", parts[2])
		Instance.new("ObjectValue", control).Value = parts[3]

		-- The stand-in's Instances are proxies, so one can be made to refuse a property.
		local metatable = getmetatable(control)
		local read = metatable.__index
		metatable.__index = function(instance, name)
			assert(name ~= "Target", "lacking capability")
			return read(instance, name)
		end
		local plan = WallGroups.planMerge(WallGroups.groupParts(level))
		print((pcall(function() return control.Target end)), plan.partsSaved, #plan.leftAlone)`);
	assert.equal(stdout, "false 1 3\n", stderr);
});
