// The few ways in which Roblox's formats lay out numbers and strings.

export function uint32(value: number): Buffer {
	const bytes = Buffer.alloc(4);
	bytes.writeUInt32LE(value);
	return bytes;
}

/** A string with its length in front. */
export function sized(contents: Buffer | string): Buffer {
	const bytes = typeof contents === "string" ? Buffer.from(contents) : contents;
	return Buffer.concat([uint32(bytes.length), bytes]);
}

/** Reads from front to back, and throws if the bytes run out. */
export class Reader {
	constructor(public rest: Buffer) {}

	bytes(count: number): Buffer {
		if (count > this.rest.length) throw new Error("a chunk is shorter than it says");
		const taken = this.rest.subarray(0, count);
		this.rest = this.rest.subarray(count);
		return taken;
	}

	uint32(): number {
		return this.bytes(4).readUInt32LE();
	}

	sized(): Buffer {
		return this.bytes(this.uint32());
	}

	/** Numbers stored as all their first bytes, then all their second bytes, and so on. */
	interleaved(count: number): number[] {
		const bytes = this.bytes(4 * count);
		return Array.from({ length: count }, (_, index) =>
			[0, 1, 2, 3].reduce((value, plane) => value * 256 + bytes[plane * count + index], 0),
		);
	}

	/** Each is stored as its difference from the one before, with the sign in the lowest bit. */
	referents(count: number): number[] {
		let referent = 0;
		return this.interleaved(count).map((step) => (referent += (step >>> 1) ^ -(step & 1)));
	}
}
