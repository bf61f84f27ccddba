// Makes the parts of a layout.
import { GREATEST_SIZE, LEAST_SIZE } from "../build/limits";
import { Piece } from "../build/types";
import { checkArray, oneOf, rejectArgument, throwAtCaller, ValueRule } from "../support/arguments";
import { APPEARANCE, FACES, PHYSICS, PropertyName } from "./partProperties";

const CALLER = "buildParts";

function isAllowed(side: number): boolean {
	return side >= LEAST_SIZE && side <= GREATEST_SIZE;
}

const PIECE_RULES: [keyof Piece, ValueRule][] = [
	["shape", oneOf(["block", "wedge"])],
	["frame", { expected: "a CFrame", accepts: (value) => typeIs(value, "CFrame") }],
	[
		"size",
		{
			expected: "a Vector3 with sides from 0.001 to 2,048",
			accepts: (size) => typeIs(size, "Vector3") && isAllowed(size.X) && isAllowed(size.Y) && isAllowed(size.Z),
		},
	],
];

/** What a part of one class takes from a template of another. */
const CARRIED_OVER: PropertyName[] = ["Name", "Anchored", "Locked", ...APPEARANCE, ...PHYSICS, ...FACES];

function checkPieces(pieces: readonly Piece[]): void {
	checkArray(CALLER, "pieces", pieces, "an array of pieces").forEach((piece, index) => {
		if (!typeIs(piece, "table")) rejectArgument(CALLER, `pieces[${index + 1}]`, piece, "a piece");
		for (const [field, rule] of PIECE_RULES) {
			const value = (piece as Piece)[field];
			if (!rule.accepts(value)) rejectArgument(CALLER, `pieces[${index + 1}].${field}`, value, rule.expected);
		}
	});
}

function checkTemplate(template: unknown): void {
	if (!typeIs(template, "Instance") || !template.IsA("BasePart") || template.IsA("Terrain")) {
		rejectArgument(CALLER, "template", template, "a BasePart or nil");
	}
	if (!template.Archivable) throwAtCaller(CALLER, "template is not Archivable, expected a part that can be cloned");
}

function createPlain(shape: Piece["shape"]): BasePart {
	const part = new Instance(shape === "block" ? "Part" : "WedgePart");
	part.Anchored = true;
	for (const surface of FACES) part[surface] = Enum.SurfaceType.Smooth;
	return part;
}

/** Whether a clone can have that shape. A mesh or a union counts as its box. */
function canTake(template: BasePart, shape: Piece["shape"]): boolean {
	return template.IsA("Part") || template.IsA(shape === "block" ? "TriangleMeshPart" : "WedgePart");
}

/** The part that all pieces of one shape are clones of. */
function createMaster(shape: Piece["shape"], template: BasePart | undefined): BasePart {
	if (template === undefined) return createPlain(shape);
	const clone = template.Clone();
	const master = canTake(template, shape) ? clone : createPlain(shape);
	if (master.IsA("Part")) master.Shape = shape === "block" ? Enum.PartType.Block : Enum.PartType.Wedge;
	if (master !== clone) {
		for (const name of CARRIED_OVER) master[name] = template[name] as never;
		for (const [name, value] of template.GetAttributes()) master.SetAttribute(name, value);
		for (const tag of template.GetTags()) master.AddTag(tag);
		for (const child of clone.GetChildren()) child.Parent = master;
		clone.Destroy();
	}
	for (const child of master.GetChildren()) {
		// A mesh would be drawn in the wedge's place, and only a MeshPart can have a SurfaceAppearance.
		if (shape === "wedge" && (child.IsA("DataModelMesh") || child.IsA("SurfaceAppearance"))) child.Destroy();
	}
	return master;
}

/**
 * Makes one part for each piece, in the same order: clones of `template`, or plain anchored parts.
 *
 * @example
 * local parts = WallGroups.buildParts(WallGroups.layOutWalls(groups), workspace.Level, ServerStorage.Brick)
 *
 * @remarks Clones are anchored only if the template is.
 */
export function buildParts(pieces: readonly Piece[], parent: Instance, template?: BasePart): BasePart[] {
	checkPieces(pieces);
	if (!typeIs(parent, "Instance")) rejectArgument(CALLER, "parent", parent, "an Instance");
	if (template !== undefined) checkTemplate(template);

	const masters = { block: createMaster("block", template), wedge: createMaster("wedge", template) };
	const parts = pieces.map(({ shape, frame, size }) => {
		const part = masters[shape].Clone();
		part.Size = size;
		part.CFrame = frame;
		part.Parent = parent;
		return part;
	});
	masters.block.Destroy();
	masters.wedge.Destroy();
	return parts;
}
