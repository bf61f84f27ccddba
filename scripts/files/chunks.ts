// The outer layer of a binary file: a header and a row of chunks. See docs/binary.md in rojo-rbx/rbx-dom.
import { decompress as decompressZstandard } from "fzstd";
import { uncompressSync as decompressLz4 } from "lz4-napi";
import { Reader, uint32 } from "./bytes";
import { cutOff, tooNew } from "./outcome";

export interface Chunk {
	name: string;
	data: Buffer;
}

const SIGNATURE = Buffer.from("<roblox!\x89\xff\r\n\x1a\n", "latin1");
const END: Chunk = { name: "END\0", data: Buffer.from("</roblox>") };
const ZSTANDARD_MAGIC = Buffer.of(0x28, 0xb5, 0x2f, 0xfd);
const BEST_LZ4_RATIO = 255;

function decompress(packed: Buffer, size: number): Buffer {
	let data: Buffer | undefined;
	if (packed.subarray(0, 4).equals(ZSTANDARD_MAGIC)) data = Buffer.from(decompressZstandard(packed));
	else if (size <= packed.length * BEST_LZ4_RATIO) data = decompressLz4(Buffer.concat([uint32(size), packed]));
	if (data?.length !== size) throw new Error("a chunk does not unpack to its stated size");
	return data;
}

/** All chunks before the closing one, unpacked. */
export function readChunks(file: Buffer): Chunk[] {
	if (!file.includes(END.data)) throw cutOff();
	const reader = new Reader(file);
	if (!reader.bytes(SIGNATURE.length).equals(SIGNATURE)) throw new Error("its signature is wrong");
	const version = reader.bytes(18).readUInt16LE();
	if (version !== 0) throw tooNew(version);

	const chunks: Chunk[] = [];
	for (;;) {
		const name = reader.bytes(4).toString("latin1");
		if (name === END.name) return chunks;
		const [packedSize, size] = [reader.uint32(), reader.uint32(), reader.uint32()];
		chunks.push({ name, data: packedSize === 0 ? reader.bytes(size) : decompress(reader.bytes(packedSize), size) });
	}
}

/** The header's counts stay 0. Lune only reserves memory by them, and aborts on a wild one. */
export function writeChunks(chunks: Chunk[]): Buffer {
	const pieces = [...chunks, END].flatMap(({ name, data }) => [
		Buffer.from(name, "latin1"),
		...[0, data.length, 0].map(uint32),
		data,
	]);
	return Buffer.concat([SIGNATURE, Buffer.alloc(18), ...pieces]);
}
