import { applyMerge, groupParts, planMerge } from "../../src";
import { expectError } from "../support/expectations";
import { makePart, v, wall } from "../support/scenes";
import { levelOf, make, outcomeIn3d, row } from "./mergeScenes";

const SHIFT = { allowTextureShift: true };

function labelledRow() {
	const { parts, level } = row(3);
	parts.forEach((part, index) => {
		part.SetAttribute("GridX", index);
		part.SetAttribute("Team", "Red");
		part.AddTag(`Column${index}`);
		part.AddTag("Wall");
	});
	return { parts, level };
}

function texturedRow() {
	const { parts, level } = row(3);
	const textures = parts.map((part, index) => {
		const faces = [Enum.NormalId.Front, Enum.NormalId.Top];
		// The children's order must not matter.
		return [faces[index % 2], faces[1 - (index % 2)]].map((Face) =>
			make("Texture", part, { Face, StudsPerTileU: 3 }),
		);
	});
	return { parts, level, textures };
}

export = () => {
	describe("ignoreAttributes and ignoreTags", () => {
		it("let just the named labels differ", () => {
			const { level } = labelledRow();
			expect(outcomeIn3d(level, { ignoreAttributes: true, ignoreTags: false })).to.equal("0: different tags");
			expect(outcomeIn3d(level, { ignoreTags: true, ignoreAttributes: ["Team"] })).to.equal(
				"0: different attributes",
			);
			const options = { ignoreTags: ["Column0", "Column1"], ignoreAttributes: ["GridX"] };
			expect(outcomeIn3d(level, options)).to.equal("1: different tags");
			expect(planMerge(groupParts(level), options).partsSaved).to.equal(1);
		});

		it("keep what all the parts agree on when the plan is applied, and revert brings back the rest", () => {
			const { parts, level } = labelledRow();
			for (const part of parts) part.SetAttribute("Health", 5);
			const plan = planMerge(level, { ignoreAttributes: true, ignoreTags: true });
			parts[1].SetAttribute("Health", 4);
			const merge = applyMerge(plan);
			expect(merge.parts[0].GetTags().join()).to.equal("Wall");
			expect([...merge.parts[0].GetAttributes()].map(([name]) => name).join()).to.equal("Team");
			merge.revert();
			expect(parts[0].HasTag("Column0") && parts[0].GetAttribute("GridX")).to.equal(0);
		});

		it("do not keep other labels from making the plan stale", () => {
			const { parts, level } = labelledRow();
			const names = ["GridX"];
			const plan = planMerge(level, { ignoreAttributes: names, ignoreTags: true });
			names.push("Team");
			parts[1].SetAttribute("Team", "Blue");
			expectError(() => applyMerge(plan), "stale", "attributes");
		});
	});

	describe("textures", () => {
		it("merge only if allowed to shift, and are on the new part once", () => {
			const { parts, level } = texturedRow();
			expect(outcomeIn3d(level)).to.equal("0: has other children");
			expect(outcomeIn3d(level, SHIFT)).to.equal("2: ");
			const merge = applyMerge(planMerge(level, SHIFT));
			const copies = merge.parts[0].GetChildren() as Texture[];
			expect(
				copies
					.map(({ Face, StudsPerTileU }) => `${Face.Name} ${StudsPerTileU}`)
					.sort()
					.join(),
			).to.equal("Front 3, Top 3");
			merge.revert();
			expect(parts.map((part) => part.GetChildren().size()).join()).to.equal("2, 2, 2");
		});

		it("keep their part apart for each difference, which also makes a plan stale", () => {
			const changes: [string, (texture: Texture, part: Part) => unknown][] = [
				["different textures", (texture) => (texture.Texture = "rbxassetid://1")],
				["different textures", (texture) => (texture.Face = Enum.NormalId.Back)],
				["different textures", (texture) => (texture.OffsetStudsV = 1)],
				["different textures", (texture) => texture.AddTag("Scrolls")],
				["different textures", (texture) => texture.Destroy()],
				["different grain", (_, part) => (part.Orientation = v(0, 180, 0))],
				["has other children", (texture) => make("Folder", texture)],
				["has other children", (texture) => (texture.Archivable = false)],
				["has other children", (_, part) => make("Decal", part)],
				["referred to", (texture, part) => make("ObjectValue", part.Parent!, { Value: texture })],
			];
			for (const [reason, change] of changes) {
				const { parts, level, textures } = texturedRow();
				const plan = planMerge(level, SHIFT);
				change(textures[2][0], parts[2]);
				expect(outcomeIn3d(level, SHIFT)).to.equal(`1: ${reason}`);
				expectError(() => applyMerge(plan), "stale");
			}
		});
	});

	describe("parts that are turned by quarters", () => {
		it("merge in 3D only where the turn does not show", () => {
			const turned = (prepare: (part: Part) => unknown) => {
				const parts = [wall(0), wall(8, 0, 180), makePart(v(1, 10, 8), v(16, 5, 0), v(0, 90, 0))];
				parts.forEach((part) => prepare(part));
				return outcomeIn3d(levelOf(parts));
			};
			expect(turned(() => {})).to.equal("2: ");
			expect(turned((part) => (part.Material = Enum.Material.WoodPlanks))).to.equal("1: different grain");
			expect(turned((part) => (part.FrontSurface = Enum.SurfaceType.Weld))).to.equal("0: different surfaces");
		});

		it("give the new part their own axes, so that its surfaces and grain face as theirs did", () => {
			const parts = [0, 4].map((y) => makePart(v(4, 2, 8), v(0, y, 0), v(0, 0, -90)));
			const [merged] = applyMerge(planMerge(levelOf(parts))).parts;
			expect(merged.Size).to.equal(v(8, 2, 8));
			expect(merged.CFrame.UpVector).to.equal(parts[0].CFrame.UpVector);
			expect(merged.CFrame.RightVector).to.equal(parts[0].CFrame.RightVector);
		});
	});
};
