// Finds the parts that other Instances point at. The engine keeps no list of those, so whole trees are searched.
import { Pause } from "../../../support/pacing";
import { isAttachment } from "../../itemKinds";
import { Obstacle } from "../types";
import { Referrer, REFERRERS } from "./referrers";

/** Nil where scripts may not read, as in some services, or where this version of the engine lacks the member. */
function tryTo<T>(read: () => T): T | undefined {
	const [isReadable, value] = pcall(read);
	return isReadable ? (value as T) : undefined;
}

/** The parts in some trees that must stay, each with the reason. */
export class References {
	private readonly obstacles = new Map<Instance, Obstacle>();
	private readonly climbed = new Set<Instance>();
	private readonly referrersByClass = new Map<string, Referrer[]>();

	constructor(private readonly pause: Pause) {}

	/** Searches the whole tree that `parent` is in, unless that has been done. */
	obstacleFor(instance: Instance, parent: Instance): Obstacle | undefined {
		let ancestor = parent;
		while (!this.climbed.has(ancestor)) {
			this.climbed.add(ancestor);
			const above = ancestor.Parent;
			if (above === undefined) this.search(ancestor);
			// The game can point at a level that is not in it yet.
			ancestor = above ?? (ancestor.IsA("DataModel") ? ancestor : game);
		}
		return this.obstacles.get(instance);
	}

	/** Goes level by level, since `GetDescendants` could not pause. */
	private search(root: Instance): void {
		const waiting = [root];
		while (!waiting.isEmpty()) {
			this.pause?.();
			const instance = waiting.pop()!;
			const className = tryTo(() => instance.ClassName);
			// A plugin can look in CoreGui, but finds only the editor's own hover and selection boxes.
			if (className === undefined || className === "CoreGui") continue;
			this.noteProperties(instance, className);
			this.noteAttributes(instance);
			for (const child of tryTo(() => instance.GetChildren()) ?? []) {
				this.pause?.();
				waiting.push(child);
			}
		}
	}

	/** Each is read by itself, so that one that fails hides no other. */
	private noteProperties(instance: Instance, className: string): void {
		let referrers = this.referrersByClass.get(className);
		if (referrers === undefined) {
			const isOfClass = (name: string): boolean => tryTo(() => instance.IsA(name as never)) === true;
			referrers = REFERRERS.filter(({ classes }) => classes.some(isOfClass));
			this.referrersByClass.set(className, referrers);
		}
		for (const { properties, obstacle } of referrers) {
			for (const property of properties) tryTo(() => this.note(instance[property as never], obstacle));
		}
		// A Humanoid finds its limbs by name among its siblings.
		if (className === "Humanoid") instance.Parent?.GetChildren().forEach((limb) => this.note(limb, "referred to"));
		// `SetListener` is how scripts have long set the listener, and this is its counterpart.
		if (className === "SoundService") {
			tryTo(() => this.note((instance as SoundService).GetListener()[1], "referred to"));
		}
	}

	private noteAttributes(instance: Instance): void {
		tryTo(() => instance.GetAttributes())?.forEach((value) => {
			if (typeIs(value, "InstanceHandle")) this.note(value.Get(), "referred to");
		});
	}

	private note(target: unknown, obstacle: Obstacle): void {
		// An attachment lives on in the new part, so only a constraint, which acts on the part, is in the way.
		const held =
			obstacle === "held by a constraint" && isAttachment(target)
				? target.FindFirstAncestorWhichIsA("BasePart")
				: target;
		if (typeIs(held, "Instance")) this.obstacles.set(held, obstacle);
	}
}
