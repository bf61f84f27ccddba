// Measuring and moving whole models.
import { roblox } from "./lunePrimitives";
import { extendClass, store, unwrap } from "./proxy";

const { CFrame: Frame, Vector3: Vector } = roblox;

/** The centre and size of the smallest box that is turned as `frame` is, and holds the model's parts. */
function boxAround(model: Model, frame: CFrame): LuaTuple<[CFrame, Vector3]> {
	let [low, high]: (Vector3 | undefined)[] = [];
	for (const part of model.GetDescendants()) {
		if (!part.IsA("BasePart") || part.IsA("Terrain")) continue;
		const { Position, XVector, YVector, ZVector } = frame.ToObjectSpace(part.CFrame);
		const { X, Y, Z } = part.Size.div(2);
		const reach = XVector.Abs().mul(X).add(YVector.Abs().mul(Y)).add(ZVector.Abs().mul(Z));
		low = Position.sub(reach).Min(low ?? Position);
		high = Position.add(reach).Max(high ?? Position);
	}
	if (low === undefined || high === undefined) return $tuple(frame, Vector.zero);
	return $tuple(frame.mul(new Frame(low.Lerp(high, 0.5))), high.sub(low));
}

function primaryPartOf(model: Model): BasePart {
	return model.PrimaryPart ?? error(`${model.Name} has no PrimaryPart`, 3);
}

function translateBy(model: Model, offset: Vector3): void {
	model.PivotTo(model.GetPivot().add(offset));
}

export function installModels(): void {
	extendClass("Model", {
		properties: {
			WorldPivot: {
				// Until it is set, the pivot is the middle of the contents.
				get: (model) => unwrap(model).WorldPivotData ?? boxAround(model, Frame.identity)[0],
				set: (model, pivot: CFrame) => store(model, "WorldPivotData", pivot),
			},
		},
		methods: {
			GetBoundingBox: (model) => boxAround(model, model.GetPivot()),
			GetExtentsSize: (model) => boxAround(model, model.GetPivot())[1],
			GetPrimaryPartCFrame: (model) => primaryPartOf(model).CFrame,
			SetPrimaryPartCFrame: (model, frame: CFrame) => model.PivotTo(frame.mul(primaryPartOf(model).PivotOffset)),
			TranslateBy: translateBy,
			MoveTo: (model, position: Vector3) =>
				translateBy(model, position.sub((model.PrimaryPart?.CFrame ?? model.GetPivot()).Position)),
		},
	});
}
