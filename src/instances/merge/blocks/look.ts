// Everything about a part that must be the same in the parts that it is merged with.
import { Pause } from "../../../support/pacing";
import { APPEARANCE, FACES, PHYSICS, PropertyName } from "../../partProperties";
import { Leniency, Mismatch } from "../types";
import { hasGrain } from "./grain";
import { isSameValue, readAttributes, readTags } from "./labels";
import { readTextures } from "./textures";

export interface Look {
	/** Lists of values, in the order of `ASPECT_MISMATCHES`. */
	readonly aspects: unknown[][];
	readonly hasGrain: boolean;
	readonly hasTextures: boolean;
	readonly isTranslucent: boolean;
}

const ASPECT_MISMATCHES: Mismatch[] = [
	"different appearance",
	"different physics",
	"different tags",
	"different attributes",
	"different textures",
];

function readProperties(part: Part, names: PropertyName[], pause: Pause): defined[] {
	return names.map((name) => {
		pause?.();
		return part[name] ?? false;
	});
}

/** The first aspect in which two looks differ. */
export function compareAspects(a: unknown[][], b: unknown[][]): Mismatch | undefined {
	return ASPECT_MISMATCHES.find((_, aspect) => {
		const [own, other] = [a[aspect] as defined[], b[aspect] as defined[]];
		return own.size() !== other.size() || own.some((value, index) => !isSameValue(value, other[index]));
	});
}

export function compareLooks(a: Look, b: Look): Mismatch | undefined {
	return a === b ? undefined : compareAspects(a.aspects, b.aspects);
}

/** Parts that look the same get one Look from the reader. */
export function createLookReader(pause: Pause): (part: Part, textures: Texture[], leniency: Leniency) => Look {
	const looksByText = new Map<string, Look[]>();
	const targetNumbers = new Map<unknown, number>();
	let targetCount = 0;

	/** Text rounds some values, so it only narrows the search. Equal values must get equal text, 0 and -0 too. */
	function spell(aspects: defined[][]): string {
		const words = new Array<string>();
		for (const values of aspects) {
			for (const value of values) {
				if (typeIs(value, "Instance") && !targetNumbers.has(value)) targetNumbers.set(value, targetCount++);
				words.push(tostring(targetNumbers.get(value) ?? value));
			}
		}
		return words.join(" ").gsub("%-", "")[0];
	}

	return (part, textures, { ignoreTags, ignoreAttributes }) => {
		const aspects = [
			readProperties(part, APPEARANCE, pause),
			readProperties(part, PHYSICS, pause),
			readTags(part, ignoreTags),
			readAttributes(part, ignoreAttributes),
			readTextures(textures, pause),
		];
		const text = spell(aspects);
		const alike = looksByText.get(text) ?? [];
		looksByText.set(text, alike);
		let look = alike.find((known) => compareAspects(known.aspects, aspects) === undefined);
		if (look === undefined) {
			const [transparency, hasTextures] = [part.Transparency, !textures.isEmpty()];
			const isVisible = transparency < 1 || hasTextures;
			const isTranslucent = isVisible && (transparency > 0 || part.Material.Name === "ForceField");
			look = { aspects, hasGrain: hasGrain(part), hasTextures, isTranslucent };
			alike.push(look);
		}
		return look;
	};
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
