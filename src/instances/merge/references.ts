// Finds the parts that other Instances point at. The engine keeps no list of those, so whole trees are searched.
import { Pause } from "../../support/pacing";
import { isAttachment } from "../itemKinds";
import { Obstacle } from "./types";

interface Referrer {
	readonly obstacle: Obstacle;
	readonly properties: string[];
	readonly classes: string[];
}

const REFERRERS: Referrer[] = [
	{
		obstacle: "held by a joint",
		properties: ["Part0", "Part1"],
		classes: ["JointInstance", "WeldConstraint", "NoCollisionConstraint"],
	},
	{ obstacle: "held by a constraint", properties: ["Attachment0", "Attachment1"], classes: ["Constraint"] },
	{ obstacle: "a PrimaryPart", properties: ["PrimaryPart"], classes: ["Model"] },
	{ obstacle: "referred to", properties: ["Value"], classes: ["ObjectValue"] },
	{
		obstacle: "referred to",
		properties: ["Adornee"],
		classes: ["PVAdornment", "PartAdornment", "InstanceAdornment", "Highlight", "BillboardGui", "SurfaceGuiBase"],
	},
	{ obstacle: "referred to", properties: ["CameraSubject"], classes: ["Camera"] },
	{ obstacle: "referred to", properties: ["Target"], classes: ["RocketPropulsion"] },
	{ obstacle: "referred to", properties: ["Target", "Pole", "ChainRoot", "EndEffector"], classes: ["IKControl"] },
	{ obstacle: "referred to", properties: ["ReferenceInstance"], classes: ["DragDetector"] },
	{ obstacle: "referred to", properties: ["ReplicationFocus"], classes: ["Player"] },
	{ obstacle: "referred to", properties: ["From", "To"], classes: ["FloorWire"] },
	{ obstacle: "referred to", properties: ["Part"], classes: ["SelectionPartLasso"] },
];

/** The parts in some trees that must stay, each with the reason. */
export class References {
	private readonly obstacles = new Map<Instance, Obstacle>();
	private readonly climbed = new Set<Instance>();
	private readonly referrerByClass = new Map<string, Referrer | false>();

	constructor(private readonly pause: Pause) {}

	/** Searches the whole tree that `parent` is in, unless that has been done. */
	obstacleFor(part: BasePart, parent: Instance): Obstacle | undefined {
		let ancestor = parent;
		while (!this.climbed.has(ancestor)) {
			this.climbed.add(ancestor);
			const above = ancestor.Parent;
			if (above === undefined) this.search(ancestor);
			else ancestor = above;
		}
		return this.obstacles.get(part);
	}

	/** Goes level by level, since `GetDescendants` could not pause. */
	private search(root: Instance): void {
		const waiting = [root];
		while (!waiting.isEmpty()) {
			this.pause?.();
			// A game has services that scripts may not look into.
			const [isReadable, children] = pcall(() => this.visit(waiting.pop()!));
			if (!isReadable) continue;
			for (const child of children) {
				this.pause?.();
				waiting.push(child);
			}
		}
	}

	/** Notes what `instance` refers to, and returns its children. */
	private visit(instance: Instance): Instance[] {
		const className = instance.ClassName;
		// A plugin can look in here, but finds only the editor's own hover and selection boxes.
		if (className === "CoreGui") return [];
		let referrer = this.referrerByClass.get(className);
		if (referrer === undefined) {
			referrer = REFERRERS.find(({ classes }) => classes.some((name) => instance.IsA(name as never))) ?? false;
			this.referrerByClass.set(className, referrer);
		}
		if (referrer !== false) {
			for (const property of referrer.properties) this.note(instance[property as never], referrer.obstacle);
		}
		// A Humanoid finds its limbs by name among its siblings.
		if (className === "Humanoid") instance.Parent?.GetChildren().forEach((limb) => this.note(limb, "referred to"));
		return instance.GetChildren();
	}

	private note(target: Instance | undefined, obstacle: Obstacle): void {
		// An attachment lives on in the new part, so only a constraint, which acts on the part, is in the way.
		const held =
			obstacle === "held by a constraint" && isAttachment(target)
				? target.FindFirstAncestorWhichIsA("BasePart")
				: target;
		if (held !== undefined) this.obstacles.set(held, obstacle);
	}
}
