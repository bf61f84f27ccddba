// Reads Texture children for comparing. A Decal is stretched over its face, so it could never be kept.
import { Pause } from "../../../support/pacing";
import { readAttributes, readTags } from "./labels";

const PROPERTIES = (
	"Face ZIndex Texture TextureContent ColorMap ColorMapContent NormalMapContent MetalnessMapContent " +
	"RoughnessMapContent EmissiveMaskContent EmissiveStrength EmissiveTint Color3 Transparency Rotation " +
	"StudsPerTileU StudsPerTileV OffsetStudsU OffsetStudsV UVOffset UVScale"
).split(" ");

/** Whether a clone of the part would carry all of this child. */
export function isPlainTexture(child: Instance): child is Texture {
	return child.ClassName === "Texture" && child.Archivable && child.GetChildren().isEmpty();
}

/** False where this version of the engine lacks the property, or scripts may not read it. */
function readProperty(texture: Texture, name: string): defined {
	const [isRead, value] = pcall((): unknown => texture[name as never]);
	if (!isRead) return false;
	return (typeIs(value, "Content") ? (value.Uri ?? value.Object) : value) ?? false;
}

/** One list of values, which does not depend on the order of the children. */
export function readTextures(textures: Texture[], pause: Pause): defined[] {
	const entries = textures.map((texture) => {
		const values = PROPERTIES.map((name) => {
			pause?.();
			return readProperty(texture, name);
		});
		const tags = readTags(texture, undefined);
		const all = [...values, tags.size(), ...tags, ...readAttributes(texture, undefined)];
		return { all, text: all.map((value) => tostring(value)).join(" ") };
	});
	const values = new Array<defined>();
	for (const { all } of entries.sort((a, b) => a.text < b.text)) for (const value of all) values.push(value);
	return values;
}
