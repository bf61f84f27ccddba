/** Materials that look the same however the part is turned. Any other may have a grain, such as planks or courses. */
const WITHOUT_GRAIN = new Set(
	(
		"Plastic SmoothPlastic Neon Glass Concrete Granite Marble Slate Limestone Basalt Rock Pebble " +
		"Asphalt Sand Salt Snow Ice Ground Mud Grass LeafyGrass Plaster Rubber"
	).split(" "),
);

/** Whether the part's place gives every part of this material a texture of its own. */
function isOverridden(part: Part, material: Enum.Material): boolean {
	const service = (part.FindFirstAncestorOfClass("DataModel") ?? game).GetService("MaterialService");
	// Some materials, such as Neon, can have no override.
	const [canHaveOne, name] = pcall(() => service.GetBaseMaterialOverride(material));
	if (!canHaveOne || name === "") return false;
	// The material's own name stands for no override, unless a variant goes by it too.
	return name !== material.Name || service.GetDescendants().some((v) => v.IsA("MaterialVariant") && v.Name === name);
}

/** Whether it could show if the part were turned. A custom texture may be anything, so it counts. */
export function hasGrain(part: Part): boolean {
	const material = part.Material;
	return !WITHOUT_GRAIN.has(material.Name) || part.MaterialVariant !== "" || isOverridden(part, material);
}
