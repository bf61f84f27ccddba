//!native
//!optimize 2
// What only a few parts are asked, and only once, as each property takes time to read.
import { Body } from "./bodies";

/** A box is a union or a mesh: it may hide a hole. */
type Mark = "collides" | "isAnchored" | "isNamedDoor" | "isInDoorModel" | "isBox";
export type Trait = Mark | "color" | "material" | "parent";
export type TraitReader = (part: BasePart, trait: Trait) => defined;

export interface Traits {
	readonly readTrait: TraitReader;
	readonly traits: Partial<Record<Trait, Map<BasePart, defined>>>;
}

function traitOf({ readTrait, traits }: Traits, { part }: Body, trait: Trait): defined {
	const known = (traits[trait] ??= new Map());
	let value = known.get(part);
	if (value === undefined) known.set(part, (value = readTrait(part, trait)));
	return value;
}

export function hasTrait(traits: Traits, body: Body, trait: Mark): boolean {
	return traitOf(traits, body, trait) === true;
}

export function shareTrait(traits: Traits, a: Body, b: Body, trait: Trait): boolean {
	return traitOf(traits, a, trait) === traitOf(traits, b, trait);
}

export function looksAlike(traits: Traits, a: Body, b: Body): boolean {
	return shareTrait(traits, a, b, "color") && shareTrait(traits, a, b, "material");
}
