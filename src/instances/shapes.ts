//!native
//!optimize 2
import { Form, Shape } from "../plan/footprints/section";
import { partOf } from "./items";

const FORMS_OF_CLASSES = new Map<string, Form>([
	["WedgePart", "wedge"],
	["CornerWedgePart", "corner wedge"],
]);
const FORMS_OF_PARTS = new Map<string, Form>([
	["Wedge", "wedge"],
	["CornerWedge", "corner wedge"],
	["Cylinder", "cylinder"],
	["Ball", "ball"],
]);

/** A mesh, a union or a truss counts as its box. */
export function formOf(part: BasePart, className: string = part.ClassName): Form {
	const hasShape = className === "Part" || part.IsA("Part");
	return (hasShape ? FORMS_OF_PARTS.get((part as Part).Shape.Name) : FORMS_OF_CLASSES.get(className)) ?? "block";
}

export function readShape(part: BasePart, form = formOf(part)): Shape {
	const [x, y, z, r00, r01, r02, r10, r11, r12, r20, r21, r22] = part.CFrame.GetComponents();
	const { X, Y, Z } = part.Size;
	const [halfX, halfY, halfZ] = [X / 2, Y / 2, Z / 2];
	return {
		x,
		y,
		z,
		form,
		xAxis: { x: r00 * halfX, y: r10 * halfX, z: r20 * halfX },
		yAxis: { x: r01 * halfY, y: r11 * halfY, z: r21 * halfY },
		zAxis: { x: r02 * halfZ, y: r12 * halfZ, z: r22 * halfZ },
	};
}

/** The shape of a group's member: a part, or the part that an attachment is on. */
export function readMemberShape(member: unknown): Shape | undefined {
	if (!typeIs(member, "Instance")) return undefined;
	const part = partOf(member);
	return part && readShape(part);
}
