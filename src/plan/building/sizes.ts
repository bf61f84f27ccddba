// Every size that decides what a building is, in studs. They follow from a character: 5 high, 2 wide and 1 deep.
// docs/rooms.md gives the rules that use them. None is a round number, nor is any sum that the rules take: builders
// use those, and a part that lay right on a limit would fall to either side of it as the building is turned.
export const enum Size {
	/** No character slips through less than its depth. This is the default `tolerance`. */
	Tolerance = 0.93,
	/** Parts with less than this between them are of one piece. */
	Crack = 0.523,
	/** The headroom that a character needs. */
	Standing = 4.93,
	/** What it steps over without jumping. */
	Step = 1.63,
	/** The highest step of a stair that it still walks up: as high as its hips. */
	Riser = 2.13,
	/** What blocks it at this height cannot be walked under. */
	Waist = 2.47,
	/** It needs this much width to walk along or turn around. */
	Passage = 2.43,

	/** Floors within this of each other are cut together. A carpet or a second slab makes no new level. */
	Level = 0.867,
	/** Above a level: over the shelves, which a character must reach, and under the lowest usual ceiling, of 8. */
	Cut = 7.92,
	/** The same where the ceiling is lower than that. */
	LowCut = 5.33,
	/** Rooms whose floors are within half a character of each other are on one storey. */
	Storey = 2.63,
	/** Three characters high. A wardrobe or a stall in a large building is lower. */
	TallestCabinet = 14.83,
	/** Two characters. Shelves and fences are lower than this, and a bed is shorter. */
	Tall = 9.93,
	/** The side of a square that holds a bed and a way round it. A smaller surface is a landing. */
	SmallestGallery = 13.7,
	/** What is further up than this is sky. */
	HighestCeiling = 128.3,
	/** A space without a door is a chimney or a cavity if a character could not lie down in it both ways. */
	SmallestSealed = 4.91,
	/** The side of the largest shower or wardrobe: two characters could not lie end to end in it. */
	LargestCabinet = 8.93,

	/** A voxel. What is wider both ways is a slab, and no lintel. */
	ThickestWall = 4.57,
	ThickestLeaf = 2.07,
	/** A thicker leaf is a block of its wall, unless it is loose, does not collide or is named. */
	ThickestPlainLeaf = 1.53,
	NarrowestLeaf = 1.87,
	/** Three characters abreast. */
	WidestLeaf = 6.63,
	TallestLeaf = 14.87,
	/** What is lower, and has nothing else to mark it, is the wall under a high window. */
	LowestLeaf = 5.87,
	/** Two leaves. A wider opening is an arch. */
	WidestDoor = 12.67,
	WidestArch = 48.3,
	HighestArch = 26.3,
	/** What hangs less than this from the ceiling is a beam. */
	Beam = 0.977,
	/** What hangs this far is a wall, whatever it spans. */
	DeepestBeam = 2.17,
	/** How far a roof may overhang its wall. */
	Eaves = 4.33,
	/** How far it may over a porch. */
	DeepestPorch = 12.43,
	/** A smaller hole is no window. */
	SmallestWindow = 0.83,
	/** Panes or leaves with no more than this between them, a course of bricks, are one opening. */
	Mullion = 1.23,
	/** A part with two sizes under this, and no taller than a character, closes and carries nothing. */
	Litter = 0.43,
	/** The narrowest board that a wall is built of. A sill or a glazing bar is narrower. */
	Board = 0.683,
	/** The boards of one leaf are no further apart. */
	Joint = 0.137,
	/** Parts this near to each other touch. */
	Touch = 0.063,
}

/** The shares of a whole that go with those sizes. */
export const enum Share {
	/** Of a room that has floor. The rest may be a stairwell, or the void beside a gallery. */
	Floored = 0.19,
	/** The same for a storey that is smaller than a gallery, as in a tower. */
	Storeyed = 0.387,
	/** Of a space that lies under one higher surface, if that is its real floor. */
	Raised = 0.61,
	/** Of a room's outline that may stand open to the outside. More makes a porch. */
	Open = 0.41,
	/** Of the outline of a room without a door that may slope. More makes a roof space. */
	Sloping = 0.21,
	/** Of the outline of a cramped room that may stop short of the ceiling: less than its front. More makes a cabinet. */
	Short = 0.167,
	/** Of the outline of a cramped room that may be one arch: a side of a square. More makes a bay. */
	Bay = 0.293,
	/** Of the outline of a sealed, empty room that may be thicker than any wall: one long side. More makes a cavity. */
	Massive = 0.37,
	/** A lintel from wall to wall is at least this deep for its span. A beam is more slender. */
	Lintel = 0.197,
	/** A leaf is at most this thick for its wall, if nothing else tells them apart. */
	Leaf = 0.643,
	/** Of a door's height that a hole in it must have to give the door its size. */
	WholeDoor = 0.713,
	/** How wide a tall leaf is for its height, at least and at most. */
	NarrowLeaf = 0.227,
	WideLeaf = 0.77,
	/** `Transparency` from which a part is glass, and from which it is not there. */
	Glass = 0.14,
	Invisible = 0.985,
}
