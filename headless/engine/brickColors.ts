// Lune has no BrickColor on a part that was never given one, and picks the wrong one for a Color3.
import { roblox } from "./lunePrimitives";
import { extendClass } from "./proxy";

export function nearestInPalette({ R, G, B }: Color3): BrickColor {
	let [nearest, least] = [roblox.BrickColor.palette(1), math.huge];
	for (const index of $range(1, 127)) {
		const candidate = roblox.BrickColor.palette(index as 1);
		const { Color: color } = candidate;
		const distance = (color.R - R) ** 2 + (color.G - G) ** 2 + (color.B - B) ** 2;
		if (distance < least) [nearest, least] = [candidate, distance];
	}
	return nearest;
}

export function installBrickColors(): void {
	extendClass("BasePart", {
		properties: {
			BrickColor: {
				get: (part) => nearestInPalette(part.Color),
				set: (part, color: BrickColor) => (part.Color = color.Color),
			},
		},
	});
}
