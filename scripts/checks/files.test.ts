// Each file holds three walls in a row. A merge saves two of them, or one if the first wall is unlike the others.
import assert from "node:assert/strict";
import { test } from "node:test";
import { binaryWalls, f32, interleaved, join, strings, u32, xmlWalls } from "./sampleFiles";
import { command, write } from "./support";

function survey(contents: string | Buffer) {
	const { stdout, stderr, status } = command("start", [write("walls.rbxm", contents), "--json"]);
	assert.equal(status, 0, stderr);
	assert.match(stderr, /^(walls\.rbxm: .*\n)?$/);
	const { groups, partsSaved } = JSON.parse(stdout);
	assert.deepEqual([groups.length, groups[0].members.length, groups[0].length], [1, 3, 24]);
	return { partsSaved, notice: stderr, name: groups[0].members[0].path.split(".").at(-1) };
}

function assertRead(contents: string | Buffer, partsSaved: number, leftOut?: string[]) {
	const result = survey(contents);
	assert.equal(result.partsSaved, partsSaved);
	const named = /cannot read: (.*)\.\n/.exec(result.notice)?.[1].split(", ") ?? [];
	if (leftOut !== undefined) assert.deepEqual(named.sort(), leftOut.sort());
}

function assertRefused(contents: string | Buffer, cause: RegExp) {
	const { stdout, stderr, status } = command("start", [write("bad.rbxm", contents)]);
	assert.deepEqual([status, stdout], [1, ""]);
	assert.match(stderr, /^bad\.rbxm: .*\n$/);
	assert.match(stderr, cause);
}

const firstDiffers = join(0x1c, interleaved([1, 0, 0]));
const base64 = (contents: string | Buffer) => Buffer.from(contents).toString("base64");
/** One attribute of a type yet to come. */
const futureAttribute = (value: number) => join(u32(1), strings("Next"), 0x7e, u32(value));

test("reads shared tags, however the chunks are packed", () => {
	for (const packing of ["raw", "lz4", "zstd"] as const) {
		assertRead(binaryWalls({ packing, shared: ["", "Breakable"], properties: { Tags: firstDiffers } }), 1, []);
	}
});

test("converts any shared string, and compares tags as a set", () => {
	assertRead(binaryWalls({ shared: ["a\0b", "b\0a"], properties: { Tags: firstDiffers } }), 2, []);
	assertRead(binaryWalls({ shared: ["Default", "Ghosts"], properties: { CollisionGroup: firstDiffers } }), 1, []);
});

test("leaves out binary properties of an unknown or a changed type, and keeps the rest", () => {
	const properties = {
		Sheen: join(0x7e, u32(1, 2, 3)),
		Transparency: join(0x01, strings("a", "b", "c")),
		Reflectance: join(0x7d, 1),
		CanCollide: join(0x02, 0, 1, 1),
	};
	assertRead(binaryWalls({ properties }), 1, ["Part.Sheen", "Part.Transparency", "Part.Reflectance"]);
});

test("leaves out XML of an unknown or a changed type, unknown fields and unknown elements", () => {
	const unreadable = `<Shimmer name="Sheen"><A>1</A></Shimmer><Vector2 name="Transparency"><X>1</X><Y>1</Y></Vector2>`;
	const xml = xmlWalls([`${unreadable}<bool name="CanCollide">false</bool>`], "<Index><A/></Index>")
		.replaceAll("<Y>10</Y>", "<W>0</W><Y>10</Y>")
		.replace("</Properties>", "</Properties><Notes/>");
	assertRead(xml, 1, ["Part.Sheen", "Part.Transparency", "Part.size.W", "<Index>", "<Notes>"]);
});

test("reads enum items yet to come, and merges only parts with the same one", () => {
	const properties = {
		Material: join(0x12, interleaved([9001, 9002, 9002])),
		shape: join(0x12, interleaved([1, 1, 1])),
	};
	assertRead(binaryWalls({ properties }), 1, ["Part.Material"]);
	assertRead(xmlWalls(['<token name="shape">77</token>']), 1, ["Part.Shape"]);
});

test("keeps the other physical properties beside an acoustic absorption", () => {
	const custom = (density: number) => join(3, f32(density, 0.5, 0.5, 1, 1, 0.25));
	const binary = (...values: (Buffer | number)[]) =>
		binaryWalls({ properties: { CustomPhysicalProperties: join(0x19, ...values) } });
	assertRead(binary(custom(2), custom(1), custom(1)), 1);
	assertRead(binary(custom(2), 2, 0), 1);

	const xml = (density: number) =>
		`<PhysicalProperties name="CustomPhysicalProperties"><CustomPhysics>true</CustomPhysics>
		<Density>${density}</Density><Friction>0.5</Friction><Elasticity>0.5</Elasticity><FrictionWeight>1</FrictionWeight>
		<ElasticityWeight>1</ElasticityWeight><AcousticAbsorption>0.25</AcousticAbsorption></PhysicalProperties>`;
	assertRead(xmlWalls([xml(2), xml(1), xml(1)]), 1);
});

test("reads shared tags in XML", () => {
	const tags = ["tagged", "bare", "bare"].map((key) => `<SharedString name="Tags">${key}</SharedString>`);
	const entries = `<SharedString md5="tagged">${base64("Breakable")}</SharedString><SharedString md5="bare"/>`;
	assertRead(xmlWalls(tags, `<SharedStrings>${entries}</SharedStrings>`), 1, []);
});

test("merges parts with unreadable attributes or tags only if those are the same", () => {
	const blobs = [1, 2, 2].map(futureAttribute);
	const leftOut = ["Part.AttributesSerialize"];
	assertRead(binaryWalls({ properties: { AttributesSerialize: join(0x01, strings(...blobs)) } }), 1, leftOut);
	const xml = blobs.map((blob) => `<BinaryString name="AttributesSerialize">${base64(blob)}</BinaryString>`);
	assertRead(xmlWalls(xml), 1, leftOut);
	assertRead(xmlWalls(['<TagList name="Tags"><Tag>Breakable</Tag></TagList>']), 1, ["Part.Tags"]);
	assertRead(binaryWalls({ properties: { Tags: join(0x7e, u32(1, 2, 3)) } }), 0, ["Part.Tags"]);
});

test("reads names past control characters and in any encoding", () => {
	const named = (name: string) => xmlWalls(Array(3).fill(`<string name="Name">${name}</string>`));
	const declared = (encoding: string, name: string) => `<?xml version="1.0" encoding="${encoding}"?>\n${named(name)}`;
	const files: [string | Buffer, string][] = [
		[named("W&#0;a&#x1B;l\x01l&#xFFFF;&#233;&amp;#0;"), "Wallé&#0;"],
		[Buffer.from(declared("windows-1252", "Fa\xe7ade \x80"), "latin1"), "Façade €"],
		[Buffer.from(declared("windows-1251", "\xd1\xf2\xe5\xed\xe0"), "latin1"), "Стена"],
		[Buffer.from(declared("Shift_JIS", "\x95\xc7"), "latin1"), "壁"],
		[declared("utf-16", "Стена"), "Стена"],
		[Buffer.from(declared("utf-16", "壁🧱"), "utf16le").swap16(), "壁🧱"],
	];
	for (const [contents, name] of files) assert.deepEqual(survey(contents), { partsSaved: 2, notice: "", name });

	const { name, notice } = survey(Buffer.from(named("Fa\xe7ade \xc3\xa9"), "latin1"));
	assert.equal(name, "Façade é");
	assert.match(notice, /not UTF-8 was read as windows-1252/);
});

test("reads a file far larger than a pipe holds", () => {
	assertRead(binaryWalls({ packing: "raw", shared: ["x".repeat(5_000_000)] }), 2, []);
});

test("reads deep nesting, or names the limit", () => {
	assertRead(binaryWalls({ depth: 5000 }), 2, []);
	assertRead(xmlWalls([], "", 999), 2, []);
	assertRefused(xmlWalls([], "", 5000), /more than 1000 deep/);
});

test("still refuses a damaged file in one line", () => {
	assertRefused(xmlWalls().replace("</Vector3>", ""), /damaged/);
	assertRefused(xmlWalls().replace("<X>8</X>", "<X>eight</X>"), /damaged \(Part\.size/);
	assertRefused(binaryWalls({ properties: { CFrame: join(0x10, 2) } }), /damaged \(Part\.CFrame/);
	assertRefused(binaryWalls({ wallParent: 99 }), /damaged.*tree/);
	for (const packing of ["lz4", "zstd"] as const) {
		assertRefused(binaryWalls({ packing }).fill(0xff, 40, 44), /damaged/);
	}
});

test("the conformance command fails a file that is not the room", () => {
	write("suite/files/row.rbxm", binaryWalls({}));
	const { stdout, status } = command("conformance", ["suite"]);
	assert.equal(status, 1);
	assert.match(stdout, /FAILED row\.rbxm: parts: got 3, expected 5/);
});
