import { buildParts, Piece } from "../../src";
import { expectError, expectNear } from "../support/expectations";

const PIECES: Piece[] = [
	{ shape: "block", frame: new CFrame(1, 2, 3), size: new Vector3(8, 10, 1) },
	{ shape: "wedge", frame: CFrame.Angles(0, 0, math.pi / 2).add(new Vector3(9, 2, 3)), size: new Vector3(10, 1, 2) },
];

function shapeOf(part: BasePart) {
	if (part.IsA("Part")) return part.Shape.Name.lower();
	return part.IsA("WedgePart") ? "wedge" : part.IsA("MeshPart") ? "block" : part.ClassName;
}

function build(template?: BasePart) {
	const level = new Instance("Folder");
	const parts = buildParts(PIECES, level, template);
	assert(parts.size() === 2 && level.GetChildren().size() === 2);
	parts.forEach((part, index) => {
		const { shape, frame, size } = PIECES[index];
		assert(part.Parent === level && shapeOf(part) === shape, `${shapeOf(part)} for a ${shape}`);
		expectNear(part.Size, size);
		expectNear(part.Position, frame.Position);
		expectNear(part.CFrame.UpVector, frame.UpVector);
	});
	return parts;
}

export = () => {
	it("makes plain anchored parts", () => {
		for (const part of build()) expect(part.Anchored && part.TopSurface === Enum.SurfaceType.Smooth).to.equal(true);
	});

	it("gives every piece its shape and the template's look, children, tags and attributes, whatever its class", () => {
		for (const className of ["Part", "WedgePart", "MeshPart", "CornerWedgePart", "TrussPart"] as const) {
			const template = new Instance(className) as BasePart;
			if (template.IsA("Part")) template.Shape = Enum.PartType.Ball;
			template.Name = "Brick";
			template.Material = Enum.Material.Brick;
			template.CanCollide = false;
			template.SetAttribute("Health", 5);
			template.AddTag("Breakable");
			new Instance("Texture").Parent = template;
			for (const part of build(template)) {
				expect(part.Name).to.equal("Brick");
				expect(part.Material).to.equal(Enum.Material.Brick);
				expect(part.CanCollide).to.equal(false);
				expect(part.GetAttribute("Health")).to.equal(5);
				expect(part.HasTag("Breakable")).to.equal(true);
				expect(part.FindFirstChildOfClass("Texture")).to.be.ok();
			}
			expect(template.GetChildren().size()).to.equal(1);
		}
	});

	it("takes from wedges the mesh that would hide their shape", () => {
		const template = new Instance("Part");
		new Instance("BlockMesh").Parent = template;
		expect(
			build(template)
				.map((part) => part.GetChildren().size())
				.join(),
		).to.equal("1, 0");
	});

	it("makes nothing if any argument is wrong", () => {
		const level = new Instance("Folder");
		const tooLong = { ...PIECES[0], size: new Vector3(3000, 1, 1) };
		expectError(() => buildParts([...PIECES, tooLong], level), "pieces[3].size", "2,048");
		expectError(() => buildParts(PIECES[0] as never, level), "pieces has the key");
		expectError(() => buildParts(PIECES, undefined!), "parent is nil");
		expectError(() => buildParts(PIECES, level, new Instance("Model") as never), "template is Model", "a BasePart");
		const locked = new Instance("Part");
		locked.Archivable = false;
		expectError(() => buildParts(PIECES, level, locked), "not Archivable");
		expect(level.GetChildren().size()).to.equal(0);
	});
};
