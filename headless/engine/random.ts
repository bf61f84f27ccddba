import { Dice } from "../../examples/dice";
import { roblox } from "./lunePrimitives";
import { setTypeName } from "./typeNames";

/** The engine's `Random`, which Lune lacks. A seed repeats its own sequence, but not the engine's. */
export class EngineRandom {
	private readonly dice: Dice;

	constructor(seed: number = math.random(2 ** 30)) {
		this.dice = new Dice(seed);
		setTypeName(this, "Random");
	}

	NextNumber(min = 0, max = 1): number {
		return this.dice.between(min, max);
	}

	NextInteger(min: number, max: number): number {
		return this.dice.integer(min, max);
	}

	NextUnitVector(): Vector3 {
		const [y, angle] = [this.NextNumber(-1, 1), this.NextNumber(0, 2 * math.pi)];
		const radius = math.sqrt(1 - y * y);
		return new roblox.Vector3(radius * math.cos(angle), y, radius * math.sin(angle));
	}

	Shuffle(list: defined[]): void {
		this.dice.shuffled(list).forEach((item, index) => (list[index] = item));
	}
}
