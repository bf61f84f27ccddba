// Takes a binary file apart into classes and their properties, and puts it together again.
import { Reader, sized, uint32 } from "./bytes";
import { Chunk, readChunks, writeChunks } from "./chunks";

export interface BinaryClass {
	id: number;
	name: string;
	referents: number[];
	chunk: Chunk;
	properties: Column[];
}

/** One property of all Instances of a class. */
export interface Column {
	owner: BinaryClass;
	name: string;
	type: number;
	values: Buffer;
}

export interface BinaryFile {
	sharedStrings: Buffer[];
	classes: BinaryClass[];
	/** The chunks that give each Instance its parent. */
	parents: Chunk[];
}

const HASH_SIZE = 16;
const NO_PARENT = -1;

function readSharedStrings(reader: Reader): Buffer[] {
	const strings: Buffer[] = [];
	// A later version may be laid out otherwise. What points into it is then left out.
	if (reader.uint32() !== 0) return strings;
	for (let left = reader.uint32(); left > 0; left--) {
		reader.bytes(HASH_SIZE);
		strings.push(reader.sized());
	}
	return strings;
}

function readClass(chunk: Chunk): BinaryClass {
	const reader = new Reader(chunk.data);
	const [id, name] = [reader.uint32(), reader.sized().toString()];
	// Whether the class is a service.
	reader.bytes(1);
	return { id, name, referents: reader.referents(reader.uint32()), chunk, properties: [] };
}

/** Lune panics over a tree that does not hold together. */
function checkTree({ classes, parents }: BinaryFile): void {
	const referents = classes.flatMap((owner) => owner.referents);
	const [known, unplaced] = [new Set(referents), new Set(referents)];
	let isSound = known.size === referents.length;
	for (const { data } of parents) {
		const reader = new Reader(data.subarray(1));
		const count = reader.uint32();
		isSound &&= reader.referents(count).every((child) => unplaced.delete(child));
		isSound &&= reader.referents(count).every((parent) => parent === NO_PARENT || known.has(parent));
	}
	if (!isSound || unplaced.size > 0) throw new Error("its Instances do not form a tree");
}

export function readBinaryFile(contents: Buffer): BinaryFile {
	const chunks = readChunks(contents);
	const named = (name: string): Chunk[] => chunks.filter((chunk) => chunk.name === name);
	const file: BinaryFile = {
		sharedStrings: named("SSTR").flatMap(({ data }) => readSharedStrings(new Reader(data))),
		classes: named("INST").map(readClass),
		parents: named("PRNT"),
	};
	checkTree(file);

	const classById = new Map(file.classes.map((owner) => [owner.id, owner]));
	for (const { data } of named("PROP")) {
		const reader = new Reader(data);
		const owner = classById.get(reader.uint32());
		if (owner === undefined) throw new Error("a property belongs to no class");
		const name = reader.sized().toString();
		// Roblox, too, passes over a property that ends before its type.
		if (reader.rest.length > 0)
			owner.properties.push({ owner, name, type: reader.bytes(1)[0], values: reader.rest });
	}
	return file;
}

export function columnsOf(file: BinaryFile): Column[] {
	return file.classes.flatMap(({ properties }) => properties);
}

export function writeBinaryFile(file: BinaryFile): Buffer {
	const { sharedStrings, classes, parents } = file;
	const strings = sharedStrings.flatMap((text) => [Buffer.alloc(HASH_SIZE), sized(text)]);
	return writeChunks([
		{ name: "SSTR", data: Buffer.concat([uint32(0), uint32(sharedStrings.length), ...strings]) },
		...classes.map(({ chunk }) => chunk),
		...columnsOf(file).map(({ owner, name, type, values }) => ({
			name: "PROP",
			data: Buffer.concat([uint32(owner.id), sized(name), Buffer.of(type), values]),
		})),
		...parents,
	]);
}
