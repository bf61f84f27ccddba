// Writes a row of three equal walls byte by byte, with no help from the code under test or from Lune.
import { compressSync } from "lz4-napi";

const CENTRES = [4, 12, 20];

export const u32 = (...values: number[]) => Buffer.from(Uint32Array.from(values).buffer);
export const f32 = (...values: number[]) => Buffer.from(Float32Array.from(values).buffer);
export const join = (...pieces: (Buffer | number)[]) =>
	Buffer.concat(pieces.map((piece) => (typeof piece === "number" ? Buffer.of(piece) : piece)));
export const strings = (...texts: (string | Buffer)[]) =>
	join(...texts.flatMap((text) => [u32(Buffer.byteLength(text)), Buffer.from(text)]));
export const interleaved = (values: number[]) =>
	Buffer.from([24, 16, 8, 0].flatMap((shift) => values.map((value) => (value >>> shift) & 255)));

const floats = (values: number[]) =>
	interleaved(values.map((value) => f32(value).readUInt32LE()).map((bits) => (bits << 1) | (bits >>> 31)));
const vectors = (xs: number[], y: number, z: number) => join(floats(xs), floats([y, y, y]), floats([z, z, z]));
const referents = (values: number[]) =>
	interleaved(values.map((value, at) => value - (values[at - 1] ?? 0)).map((step) => (step << 1) ^ (step >> 31)));

const PACKERS = {
	raw: () => undefined,
	lz4: (data: Buffer) => compressSync(data).subarray(4),
	// One frame of known size, with one stored block.
	zstd: (data: Buffer) =>
		join(u32(0xfd2fb528), 0xa0, u32(data.length), u32(data.length * 8 + 1).subarray(0, 3), data),
};

interface BinaryOptions {
	/** For the walls: the type's id, then the values. */
	properties?: Record<string, Buffer>;
	shared?: (string | Buffer)[];
	packing?: keyof typeof PACKERS;
	/** How many Folders lie around the walls. */
	depth?: number;
	wallParent?: number;
}

export function binaryWalls({ properties, shared = [], packing = "lz4", depth = 1, wallParent }: BinaryOptions) {
	const chunk = (name: string, data: Buffer, packed = PACKERS[packing](data)) =>
		join(Buffer.from(name), u32(packed?.length ?? 0, data.length, 0), packed ?? data);
	const folders = Array.from({ length: depth }, (_, index) => index);
	const walls = [depth, depth + 1, depth + 2];
	const parents = [...folders.map((folder) => folder - 1), ...walls.map(() => wallParent ?? depth - 1)];
	const columns = {
		Anchored: join(0x02, 1, 1, 1),
		size: join(0x0e, vectors([8, 8, 8], 10, 1)),
		CFrame: join(0x10, 2, 2, 2, vectors(CENTRES, 5, 0)),
		...properties,
	};
	return join(
		Buffer.from("<roblox!\x89\xff\r\n\x1a\n\0\0", "latin1"),
		u32(2, depth + 3, 0, 0),
		chunk("SSTR", join(u32(0, shared.length), ...shared.flatMap((text) => [Buffer.alloc(16), strings(text)]))),
		chunk("INST", join(u32(0), strings("Folder"), 0, u32(depth), referents(folders))),
		chunk("INST", join(u32(1), strings("Part"), 0, u32(3), referents(walls))),
		...Object.entries(columns).map(([name, data]) => chunk("PROP", join(u32(1), strings(name), data))),
		chunk("NEXT", Buffer.from("a kind of chunk yet to come")),
		chunk("PRNT", join(0, u32(depth + 3), referents([...folders, ...walls]), referents(parents))),
		join(Buffer.from("END\0"), u32(0, 9, 0), Buffer.from("</roblox>")),
	);
}

/** `extras` are more properties for each wall. `tail` follows the last Item. */
export function xmlWalls(extras: string[] = [], tail = "", depth = 1) {
	const rotation = [0, 1, 2].flatMap((row) => [0, 1, 2].map((at) => `<R${row}${at}>${+(row === at)}</R${row}${at}>`));
	const walls = CENTRES.map(
		(x, index) => `<Item class="Part"><Properties>
			<bool name="Anchored">true</bool>
			<Vector3 name="size"><X>8</X><Y>10</Y><Z>1</Z></Vector3>
			<CoordinateFrame name="CFrame"><X>${x}</X><Y>5</Y><Z>0</Z>${rotation.join("")}</CoordinateFrame>
			${extras[index] ?? ""}
		</Properties></Item>`,
	);
	const folders = `${'<Item class="Folder">'.repeat(depth)}${walls.join("\n")}${"</Item>".repeat(depth)}`;
	return `<roblox version="4">${folders}${tail}</roblox>`;
}
