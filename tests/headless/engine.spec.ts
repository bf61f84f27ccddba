// What the headless engine adds to Lune. In Studio, these specs check that the real engine does the same.
import { expectNear } from "../support/expectations";
import { attach, v, wall } from "../support/scenes";
import { canUseSignalMode, currentMode, inSignalMode, SIGNAL_MODES } from "../support/signals";

export = () => {
	it("runs the specs with deferred signals, as a new place does", () => {
		expect(currentMode()).to.equal("Deferred");
	});

	let hasYielded = false;
	it("is left with work for the next frame by one test", () => {
		task.delay(0, () => (hasYielded = true));
		expect(hasYielded).to.equal(false);
	});

	it("has done that work before the next test", () => {
		expect(hasYielded).to.equal(true);
	});

	it("lets Instances be table keys", () => {
		const part = wall(0);
		expect(new Set<unknown>([part]).has(attach(part).Parent)).to.equal(true);
		expect(typeOf(part)).to.equal("Instance");
	});

	it("derives world frames through parts and attachments", () => {
		const inner = attach(attach(wall(10, 0, 90), v(1, 0, 0)), v(1, 2, 0));
		expectNear(inner.WorldPosition, v(10, 7, -2));
		inner.WorldPosition = v(10, 5, 0);
		expectNear(inner.Position, v(-1, 0, 0));
	});

	it("aims frames", () => {
		expectNear(CFrame.lookAt(v(1, 1, 1), v(5, 1, 4)).LookVector, v(0.8, 0, 0.6));
		expectNear(new CFrame(v(0, 0, 0), v(-3, 4, 0)).LookVector, v(-0.6, 0.8, 0));
		expectNear(Vector3.FromNormalId(Enum.NormalId.Left), v(-1, 0, 0));
	});

	it("limits sizes, and clears references", () => {
		const [part, model] = [wall(0, 0, 0, 5000), new Instance("Model")];
		expect(part.Size.X).to.equal(2048);
		part.Parent = model;
		model.PrimaryPart = part;
		model.PrimaryPart = undefined;
		expect(model.PrimaryPart).to.equal(undefined);
	});

	it("derives a BrickColor from the colour", () => {
		const part = wall(0);
		expect(part.BrickColor.Name).to.equal("Medium stone grey");
		part.BrickColor = new BrickColor("Bright red");
		expect(part.BrickColor.Name).to.equal("Bright red");
	});

	it("takes any enum property by name or number", () => {
		const part = wall(0) as Part;
		const loose = part as unknown as Record<string, unknown>;
		[loose.Material, loose.TopSurface, loose.Shape] = ["Concrete", 0, "Ball"];
		expect(part.Material).to.equal(Enum.Material.Concrete);
		expect(part.TopSurface).to.equal(Enum.SurfaceType.Smooth);
		expect(part.Shape).to.equal(Enum.PartType.Ball);
		expect(() => (loose.Material = "Cheese")).to.throw();
	});

	it("measures a model along its pivot, which starts in the middle", () => {
		const model = new Instance("Model");
		for (const x of [10, 30]) {
			const part = new Instance("Part");
			[part.Size, part.CFrame, part.Parent] = [v(8, 10, 2), new CFrame(x, 5, 0), model];
		}
		expectNear(model.GetPivot().Position, v(20, 5, 0));
		model.PivotTo(CFrame.Angles(0, 1, 0).add(v(1, 2, 3)));
		const [frame, size] = model.GetBoundingBox();
		expectNear(frame.Position, v(1, 2, 3));
		expectNear(size, v(28, 10, 2), 0.01);
	});

	it("finds turned parts with rays and volumes", () => {
		const [world, folder] = [game.Workspace, new Instance("Folder")];
		const [near, far] = [10, 20].map((x) => {
			const part = new Instance("Part");
			part.Anchored = true;
			[part.Size, part.CFrame] = [v(2, 2, 2), CFrame.Angles(0, math.pi / 4, 0).add(v(x, 500, 0))];
			part.Parent = folder;
			return part;
		});
		folder.Parent = world;

		// Seen from above, each part is a diamond whose tips lie √2 from its middle.
		const [origin, tip] = [v(0, 500, 0.5), math.sqrt(2)];
		const hit = world.Raycast(origin, v(50, 0, 0))!;
		expect(hit.Instance).to.equal(near);
		expect(hit.Distance).to.be.near(10.5 - tip, 0.01);
		expectNear(hit.Normal, v(-1, 0, 1).Unit);
		expect(world.Raycast(origin, v(9, 0, 0))).to.equal(undefined);
		expect(world.Raycast(v(10, 500, 0.5), v(50, 0, 0))!.Instance).to.equal(far);
		const params = new RaycastParams();
		params.AddToFilter(near);
		expect(world.Raycast(origin, v(50, 0, 0), params)!.Instance).to.equal(far);

		expect(world.GetPartBoundsInBox(new CFrame(11.5, 500, 0), v(1, 1, 1))[0]).to.equal(near);
		expect(world.GetPartBoundsInBox(new CFrame(11.5, 500, 1.5), v(1, 1, 1)).size()).to.equal(0);
		expect(world.GetPartBoundsInRadius(v(15, 500, 0), 3.7).size()).to.equal(2);
		expect(world.GetPartBoundsInRadius(v(15, 500, 0), 3.4).size()).to.equal(0);
		expect(world.GetPartsInPart(near).size()).to.equal(0);
		far.Position = v(12, 500, 0);
		expect(world.GetPartsInPart(near)[0]).to.equal(far);
		folder.Destroy();
	});

	it("locks a destroyed Instance but keeps it readable", () => {
		const part = wall(3);
		const attachment = attach(part);
		part.Destroy();
		expect(part.Position.X).to.equal(3);
		expect(attachment.Parent).to.equal(undefined);
		expect(() => (part.Parent = game.Workspace)).to.throw();
	});

	it("leaves what is not Archivable out of clones", () => {
		const part = wall(0);
		attach(part).Archivable = false;
		expect(part.Clone().GetChildren().size()).to.equal(0);
	});

	for (const mode of SIGNAL_MODES) {
		const test = canUseSignalMode(mode) ? it : itSKIP;

		test(
			`reports removals and moves when signals are ${mode}`,
			inSignalMode(mode, () => {
				const [folder, part, log] = [new Instance("Folder"), wall(0), new Array<string>()];
				attach(part);
				part.Parent = folder;
				folder.DescendantRemoving.Connect((item) =>
					log.push(`${item.ClassName} ${item.IsDescendantOf(folder)}`),
				);
				part.GetPropertyChangedSignal("CFrame").Connect(() => log.push("CFrame"));
				part.GetPropertyChangedSignal("Position").Connect(() => log.push("Position"));
				part.PivotTo(new CFrame(9, 9, 9));
				part.Parent = undefined;
				task.wait();
				const isEarly = mode === "Immediate";
				expect(log.join()).to.equal(`CFrame, Part ${isEarly}, Attachment ${isEarly}`);
			}),
		);

		test(
			`reports tags inside the game only when signals are ${mode}`,
			inSignalMode(mode, () => {
				const service = game.GetService("CollectionService");
				const part = wall(0);
				let added = 0;
				const connection = service.GetInstanceAddedSignal("EngineSpec").Connect(() => added++);
				part.AddTag("EngineSpec");
				part.Parent = game.Workspace;
				task.wait();
				connection.Disconnect();
				expect(added).to.equal(1);
				expect(service.GetTagged("EngineSpec")[0]).to.equal(part);
				part.Destroy();
			}),
		);
	}
};
