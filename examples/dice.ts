const MODULUS = 2 ** 31 - 1;
const MULTIPLIER = 48271;

/** Seeded random numbers (Park and Miller's generator) that are the same in Roblox and under Lune. */
export class Dice {
	private state: number;

	constructor(seed: number) {
		this.state = (math.floor(seed) % (MODULUS - 1)) + 1;
		// Neighbouring seeds would otherwise start with related rolls.
		for (let round = 0; round < 4; round++) {
			this.between(0, 1);
			this.state = ((this.state ^ (this.state >>> 15)) % (MODULUS - 1)) + 1;
		}
	}

	between(min: number, max: number): number {
		this.state = (this.state * MULTIPLIER) % MODULUS;
		return min + ((max - min) * this.state) / MODULUS;
	}

	/** Both bounds can come up. */
	integer(min: number, max: number): number {
		return math.floor(this.between(min, max + 1));
	}

	chance(probability: number): boolean {
		return this.between(0, 1) < probability;
	}

	pick<T>(choices: readonly T[]): T {
		return choices[this.integer(0, choices.size() - 1)];
	}

	shuffled<T extends defined>(items: readonly T[]): T[] {
		const result = [...items];
		for (let last = result.size() - 1; last > 0; last--) {
			const other = this.integer(0, last);
			[result[last], result[other]] = [result[other], result[last]];
		}
		return result;
	}
}
