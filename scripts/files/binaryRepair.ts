// Rewrites a binary file so that Lune reads it.
import { BinaryFile, Column, columnsOf, readBinaryFile, writeBinaryFile } from "./binaryFile";
import { Reader, sized } from "./bytes";
import { withNewItems } from "./enums";
import { isLabel, labelTest, standIn } from "./labels";
import { Readable } from "./outcome";
import { findRepairs, refused } from "./probe";

const TYPES = { string: 0x01, vector3: 0x0e, cframe: 0x10, enum: 0x12, physicalProperties: 0x19, sharedString: 0x1c };
const [CUSTOM_PHYSICS, WITH_ACOUSTICS] = [1, 2];
/** Five floats, from the density to the weight of the elasticity. */
const PHYSICS_SIZE = 20;

function titleOf({ owner, name }: Column): string {
	return `${owner.name}.${name}`;
}

/** A file with just these properties of one class. Without a tree, Lune decodes them but builds nothing. */
function sampleOf(properties: Column[], file: BinaryFile): Buffer {
	const isSharing = properties.some(({ type }) => type >= TYPES.sharedString);
	const sharedStrings = isSharing ? file.sharedStrings.map(() => Buffer.alloc(0)) : [];
	return writeBinaryFile({ sharedStrings, classes: [{ ...properties[0].owner, properties }], parents: [] });
}

/** Each Instance's value, if the column holds sound strings, shared or not. */
function stringsOf({ owner, type, values }: Column, file: BinaryFile): Buffer[] | undefined {
	const reader = new Reader(values);
	try {
		if (type === TYPES.string) return owner.referents.map(() => reader.sized());
		if (type !== TYPES.sharedString) return undefined;
		const strings = reader.interleaved(owner.referents.length).map((index) => file.sharedStrings[index]);
		return strings.every((text) => text !== undefined) ? strings : undefined;
	} catch {
		return undefined;
	}
}

function withStrings(column: Column, strings: Buffer[]): Column {
	return { ...column, type: TYPES.string, values: Buffer.concat(strings.map(sized)) };
}

function replaceColumns(file: BinaryFile, replace: (column: Column) => Column | undefined): void {
	for (const owner of file.classes) owner.properties = owner.properties.flatMap((column) => replace(column) ?? []);
}

function convertLabels(file: BinaryFile, leftOut: Set<string>): void {
	const labels = columnsOf(file).filter(({ name }) => isLabel(name));
	const stored = new Map(labels.map((column) => [column, stringsOf(column, file)]));
	const isRead = labelTest(
		[...stored].flatMap(([{ name }, strings = []]) => strings.map((text): [string, Buffer] => [name, text])),
	);
	replaceColumns(file, (column) => {
		if (!stored.has(column)) return column;
		const strings = column.owner.referents.map((referent, index) => {
			const text = stored.get(column)?.[index];
			if (text !== undefined && isRead(column.name, text)) return text;
			leftOut.add(titleOf(column));
			// Where not even the values can be told apart, each Instance may have its own.
			return standIn(column.name, text ?? String(referent));
		});
		return withStrings(column, strings);
	});
}

/** Lune passes over a type that it does not know without a word, and so does not miss the values. */
function dropUnknownTypes(file: BinaryFile, leftOut: Set<string>): void {
	const filled = columnsOf(file).filter(({ values }) => values.length > 0);
	const examples = [...new Map(filled.map((column) => [column.type, column])).values()];
	const known = refused(examples, (column) => sampleOf([{ ...column, name: "?", values: Buffer.alloc(0) }], file));
	replaceColumns(file, (column) => {
		if (known.some(({ type }) => type === column.type)) return column;
		if (column.values.length > 0) leftOut.add(titleOf(column));
	});
}

/** The older layout of physical properties, or nothing if these are in neither that nor the one with acoustics. */
function withoutAcoustics(column: Column, leftOut: Set<string>): Column | undefined {
	const pieces: Buffer[] = [];
	for (let at = 0; at < column.values.length;) {
		const flags = column.values[at++];
		if (flags > (CUSTOM_PHYSICS | WITH_ACOUSTICS)) return void leftOut.add(titleOf(column));
		pieces.push(Buffer.of(flags & CUSTOM_PHYSICS));
		if (flags & CUSTOM_PHYSICS) pieces.push(column.values.subarray(at, (at += PHYSICS_SIZE)));
		if (flags === (CUSTOM_PHYSICS | WITH_ACOUSTICS)) {
			leftOut.add(`${titleOf(column)}.AcousticAbsorption`);
			at += 4;
		}
	}
	return { ...column, values: Buffer.concat(pieces) };
}

/** Lune 0.10.1 takes any flags but its own for "not custom", and then the floats for the next parts' flags. */
function convertPhysics(file: BinaryFile, leftOut: Set<string>): void {
	const example = columnsOf(file).find(({ type }) => type === TYPES.physicalProperties);
	if (example === undefined) return;
	const flagsAlone = Buffer.alloc(example.owner.referents.length, CUSTOM_PHYSICS | WITH_ACOUSTICS);
	const knowsAcoustics = refused([example], () => sampleOf([{ ...example, values: flagsAlone }], file)).length > 0;
	if (knowsAcoustics) return;
	replaceColumns(file, (column) => (column.type === example.type ? withoutAcoustics(column, leftOut) : column));
}

function repairRefused(file: BinaryFile, leftOut: Set<string>): void {
	const fileOf = (columns: Column[]): Buffer => sampleOf(columns, file);
	const classes = file.classes.filter(({ properties }) => properties.length > 0);
	const repairs = findRepairs(
		classes.map(({ properties }) => ({ properties, fileOf })),
		(column) => {
			const strings = stringsOf(column, file);
			return strings === undefined ? [] : [withStrings(column, strings)];
		},
	);
	for (const [column, repair] of repairs) {
		const { name, type } = column;
		const isGeometry = (name === "size" && type === TYPES.vector3) || (name === "CFrame" && type === TYPES.cframe);
		if (isGeometry) throw new Error(`${titleOf(column)} holds no valid value`);
		if (repair === undefined) leftOut.add(titleOf(column));
	}
	replaceColumns(file, (column) => (repairs.has(column) ? repairs.get(column) : column));
}

export function repairBinary(contents: Buffer): Readable {
	const file = readBinaryFile(contents);
	const leftOut = new Set<string>();
	for (const step of [convertLabels, dropUnknownTypes, convertPhysics, repairRefused]) step(file, leftOut);
	const enums = columnsOf(file)
		.filter(({ owner, type, values }) => type === TYPES.enum && values.length >= 4 * owner.referents.length)
		.map(({ owner, name, values }) => ({
			className: owner.name,
			name,
			values: new Reader(values).interleaved(owner.referents.length),
		}));
	return { contents: writeBinaryFile(file), leftOut, newEnums: withNewItems(enums) };
}
