// The properties that make one part like another, whatever its shape and place.

export type PropertyName = WritablePropertyNames<BasePart>;

export const APPEARANCE: PropertyName[] = [
	"Color",
	"Material",
	"MaterialVariant",
	"Transparency",
	"Reflectance",
	"CastShadow",
];

export const PHYSICS: PropertyName[] = [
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
export const FACES = [
	"RightSurface",
	"LeftSurface",
	"TopSurface",
	"BottomSurface",
	"BackSurface",
	"FrontSurface",
] as const;
