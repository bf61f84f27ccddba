// Everything about a part that must be the same in a merged run, as text that can be compared.
import { Pause } from "../../support/pacing";
import { Mismatch } from "./types";

type PropertyName = keyof InstanceProperties<Part>;

const APPEARANCE: PropertyName[] = [
	"Color",
	"Material",
	"MaterialVariant",
	"Transparency",
	"Reflectance",
	"CastShadow",
];

const PHYSICS: PropertyName[] = [
	"CanCollide",
	"CanTouch",
	"CanQuery",
	"CollisionGroup",
	"CustomPhysicalProperties",
	"Massless",
	"RootPriority",
	"EnableFluidForces",
	"AudioCanCollide",
	// An anchored part with a velocity is a conveyor.
	"AssemblyLinearVelocity",
	// Merging would otherwise decide whether a stretch of wall is saved with the place.
	"Archivable",
];

/** The faces toward +X, -X, +Y, -Y, +Z and -Z. */
const FACES = ["RightSurface", "LeftSurface", "TopSurface", "BottomSurface", "BackSurface", "FrontSurface"] as const;

/** Materials that look the same however the part is turned. Any other may have a grain, such as planks or courses. */
const WITHOUT_GRAIN = new Set(
	(
		"Plastic SmoothPlastic Neon Glass Concrete Granite Marble Slate Limestone Basalt Rock Pebble " +
		"Asphalt Sand Salt Snow Ice Ground Mud Grass LeafyGrass Plaster Rubber"
	).split(" "),
);

export interface Look {
	/** Equal for two parts if, and only if, all of `aspects` are. */
	readonly key: string;
	/** In the order of `ASPECT_MISMATCHES`. */
	readonly aspects: string[];
	readonly hasGrain: boolean;
	readonly isTranslucent: boolean;
}

const ASPECT_MISMATCHES: Mismatch[] = [
	"different appearance",
	"different physics",
	"different tags",
	"different attributes",
];

/** The length in front keeps any text from passing for two values. */
function spell(value: unknown): string {
	const text = tostring(value);
	return `${text.size()}:${text}`;
}

function spellProperties(part: Part, names: PropertyName[], pause: Pause): string {
	let text = "";
	for (const name of names) {
		pause?.();
		text += spell(part[name]);
	}
	return text;
}

function spellAttributes(part: Part): string {
	const entries = new Array<string>();
	for (const [name, value] of part.GetAttributes()) entries.push(spell(name) + typeOf(value) + spell(value));
	return entries.sort().join("");
}

/** Parts that look the same share one Look from `known`. */
export function readLook(part: Part, known: Map<string, Look>, pause: Pause): Look {
	const aspects = [
		spellProperties(part, APPEARANCE, pause),
		spellProperties(part, PHYSICS, pause),
		part.GetTags().sort().map(spell).join(""),
		spellAttributes(part),
	];
	const key = aspects.map(spell).join("");
	let look = known.get(key);
	if (look === undefined) {
		const [material, transparency] = [part.Material.Name, part.Transparency];
		const hasGrain = !WITHOUT_GRAIN.has(material) || part.MaterialVariant !== "";
		const isTranslucent = transparency < 1 && (transparency > 0 || material === "ForceField");
		look = { key, aspects, hasGrain, isTranslucent };
		known.set(key, look);
	}
	return look;
}

export function compareLooks(a: Look, b: Look): Mismatch | undefined {
	return a === b ? undefined : ASPECT_MISMATCHES.find((_, index) => a.aspects[index] !== b.aspects[index]);
}

/** One letter for each face. */
export function readSurfaces(part: Part, pause: Pause): string {
	let letters = "";
	for (const face of FACES) {
		pause?.();
		letters += letterOf(part[face]);
	}
	return letters;
}

function letterOf(surface: Enum.SurfaceType): string {
	return string.char(65 + surface.Value);
}

/** The surface that faces along, or against, the part's own axis number `axis`. */
export function surfaceToward(surfaces: string, axis: number, isAlong: boolean): number {
	return surfaces.byte(2 * axis + (isAlong ? 1 : 2))[0];
}

const { Hinge, Motor, SteppingMotor } = Enum.SurfaceType;
const PIN_PATTERN = `[${letterOf(Hinge)}${letterOf(Motor)}${letterOf(SteppingMotor)}]`;

/** These surfaces draw a pin in the middle of the face, which merging would move. */
export function hasPin(surfaces: string): boolean {
	return surfaces.find(PIN_PATTERN)[0] !== undefined;
}
