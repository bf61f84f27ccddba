import { applyMerge, groupParts, planMerge } from "../../src";
import { expectError } from "../support/expectations";
import { attach, makePart, v, wall } from "../support/scenes";
import { levelOf, make, outcome, row } from "./mergeScenes";

const POINTERS: [keyof CreatableInstances, string][] = [
	["Humanoid", "WalkToPart"],
	["ControllerManager", "RootPart"],
	["ControllerPartSensor", "SensedPart"],
	["AudioEmitter", "PositionInstance"],
	["AudioListener", "PositionInstance"],
	["Wire", "TargetInstance"],
	["IKControl", "Pole"],
];

/** The outcome for two walls that hold these values in one attribute. */
function withAttributes(first: unknown, second: unknown) {
	const { parts, level } = row(2);
	parts[0].SetAttribute("Value", first as never);
	parts[1].SetAttribute("Value", second as never);
	return outcome(level);
}

function withConcreteAs(name: string, test: () => void) {
	const service = game.GetService("MaterialService");
	const before = service.GetBaseMaterialOverride(Enum.Material.Concrete);
	service.SetBaseMaterialOverride(Enum.Material.Concrete, name);
	try {
		test();
	} finally {
		service.SetBaseMaterialOverride(Enum.Material.Concrete, before);
	}
}

function turnedPair(material: Enum.Material) {
	const parts = [wall(0), makePart(v(1, 10, 8), v(8, 5, 0), v(0, 90, 0))];
	for (const part of parts) part.Material = material;
	return levelOf(parts);
}

export = () => {
	describe("references", () => {
		for (const [className, property] of POINTERS) {
			it(`keep the part in ${className}.${property}`, () => {
				const { parts, level } = row(3);
				make(className, make("Folder", level), { [property]: parts[2] });
				expect(outcome(level)).to.equal("1: referred to");
			});
		}

		it("keep the sound listener's part, whether or not the level is in the game yet", () => {
			const service = game.GetService("SoundService");
			for (const isInGame of [true, false]) {
				const { parts, level } = row(3);
				level.Parent = isInGame ? game.Workspace : undefined;
				service.SetListener(Enum.ListenerType.ObjectPosition, parts[2]);
				const found = outcome(level);
				service.SetListener(Enum.ListenerType.Camera);
				level.Destroy();
				expect(found).to.equal("1: referred to");
			}
		});

		it("keep a part that an attribute points at, even an attribute of a service", () => {
			const { parts, level } = row(4);
			make("Folder", level).SetAttribute("Door", parts[0]);
			game.GetService("Lighting").SetAttribute("Door", parts[3]);
			const found = outcome(level);
			game.GetService("Lighting").SetAttribute("Door", undefined);
			expect(found).to.equal("1: referred to");
		});

		it("to an attachment let its part merge, and still hold afterwards", () => {
			const { parts, level } = row(3);
			level.SetAttribute("Torch", attach(parts[1]));
			const [merged] = applyMerge(planMerge(groupParts(level))).parts;
			expect((level.GetAttribute("Torch") as InstanceHandle).Get()!.Parent).to.equal(merged);
		});

		it("made after planning make the plan stale", () => {
			const { parts, level } = row(3);
			const plan = planMerge(groupParts(level));
			level.SetAttribute("Door", parts[1]);
			expectError(() => applyMerge(plan), "stale", "referred to");
		});
	});

	describe("attributes", () => {
		it("differ when their values do, however alike they print", () => {
			const [door, otherDoor] = [new Instance("Folder"), new Instance("Folder")];
			const fade = (envelope: number) =>
				new NumberSequence([new NumberSequenceKeypoint(0, 1, envelope), new NumberSequenceKeypoint(1, 1, 0)]);
			for (const [first, second] of [
				[door, otherDoor],
				[fade(0), fade(0.5)],
				[new Color3(0.5, 0, 0), new Color3(0.5000001, 0, 0)],
				[1, "1"],
				[1, -1],
				[false, undefined],
			] as unknown[][]) {
				expect(withAttributes(first, second)).to.equal("0: different attributes");
			}
		});

		it("are the same when their values are, however differently they print", () => {
			const door = new Instance("Folder");
			const minusZero = -1 / math.huge;
			for (const [first, second] of [
				[door, door],
				[0, minusZero],
				[v(0, 1, 0), v(minusZero, 1, 0)],
				[0 / 0, 0 / 0],
				[new CFrame(1, 2, 3), new CFrame(1, 2, 3)],
				[new NumberSequence(1), new NumberSequence(1)],
			] as unknown[][]) {
				expect(withAttributes(first, second)).to.equal("1: ");
			}
		});

		it("make a plan stale when a handle gets another target of the same name", () => {
			const { parts, level } = row(2);
			const door = new Instance("Folder");
			for (const part of parts) part.SetAttribute("Door", door);
			const plan = planMerge(groupParts(level));
			parts[1].SetAttribute("Door", new Instance("Folder"));
			expectError(() => applyMerge(plan), "stale", "attributes");
		});
	});

	describe("a material override", () => {
		it("gives that material a grain, and no other", () => {
			const plan = planMerge(groupParts(turnedPair(Enum.Material.Concrete)));
			expect(plan.partsSaved).to.equal(1);
			withConcreteAs("Boards", () => {
				expect(outcome(turnedPair(Enum.Material.Concrete))).to.equal("0: different grain");
				expect(outcome(turnedPair(Enum.Material.Slate))).to.equal("1: ");
				expect(outcome(turnedPair(Enum.Material.Neon))).to.equal("1: ");
				expectError(() => applyMerge(plan), "stale", "material override");
			});
		});

		it("counts under the material's own name", () => {
			withConcreteAs("Concrete", () => {
				const properties = { Name: "Concrete", BaseMaterial: Enum.Material.Concrete };
				const variant = make("MaterialVariant", game.GetService("MaterialService"), properties);
				const found = outcome(turnedPair(Enum.Material.Concrete));
				variant.Destroy();
				expect(found).to.equal("0: different grain");
			});
		});
	});
};
