// The properties that the engine derives from CFrame, and the methods that move parts.
import { firePropertyChanged } from "./events";
import { roblox } from "./lunePrimitives";
import { extendClass, Property, store, unwrap } from "./proxy";

const { CFrame: Frame, Vector3: Vector } = roblox;
const MIN_SIZE = 0.001;
const MAX_SIZE = 2048;

/** One way of looking at a CFrame, such as its position. */
interface View {
	read: (frame: CFrame) => Vector3;
	write: (frame: CFrame, value: Vector3) => CFrame;
}

function inDegrees([x, y, z]: [number, number, number]): Vector3 {
	return new Vector(math.deg(x), math.deg(y), math.deg(z));
}

function perpendicularPart(vector: Vector3, axis: Vector3, fallback: Vector3): Vector3 {
	const rest = vector.sub(axis.mul(vector.Dot(axis)));
	return rest.Magnitude > 1e-6 ? rest.Unit : fallback;
}

const POSITION: View = { read: (frame) => frame.Position, write: (frame, value) => frame.Rotation.add(value) };
const ORIENTATION: View = {
	read: (frame) => inDegrees(frame.ToOrientation()),
	write: (frame, { X, Y, Z }) => Frame.fromOrientation(math.rad(X), math.rad(Y), math.rad(Z)).add(frame.Position),
};
const ROTATION: View = {
	read: (frame) => inDegrees(frame.ToEulerAnglesXYZ()),
	write: (frame, { X, Y, Z }) => Frame.Angles(math.rad(X), math.rad(Y), math.rad(Z)).add(frame.Position),
};
const AXIS: View = {
	read: (frame) => frame.XVector,
	write: (frame, { Unit }) =>
		Frame.fromMatrix(frame.Position, Unit, perpendicularPart(frame.YVector, Unit, frame.XVector)),
};
const SECONDARY_AXIS: View = {
	read: (frame) => frame.YVector,
	write: (frame, { Unit }) =>
		Frame.fromMatrix(frame.Position, perpendicularPart(frame.XVector, Unit, frame.YVector), Unit),
};

function viewOf<K extends string>(property: K, view: View): Property<Record<K, CFrame>> {
	return {
		get: (instance) => view.read(instance[property]),
		set: (instance, value: Vector3) => (instance[property] = view.write(instance[property], value)),
	};
}

/** Files, and so Lune, keep some properties under an older name. */
function storedAs(name: string): Property<BasePart> {
	return { get: (part) => unwrap(part)[name], set: (part, value) => store(part, name, value) };
}

function setFrame(instance: BasePart | Attachment, frame: CFrame): void {
	const before = instance.CFrame;
	store(instance, "CFrame", frame);
	const after = instance.CFrame;
	if (after.Position !== before.Position) firePropertyChanged(instance, "Position");
	if (after.Rotation !== before.Rotation) firePropertyChanged(instance, "Orientation");
}

function setSize(part: BasePart, size: Vector3): void {
	const limit = (studs: number): number => math.clamp(studs, MIN_SIZE, MAX_SIZE);
	store(part, "Size", new Vector(limit(size.X), limit(size.Y), limit(size.Z)));
}

function partsOf(instance: Instance): BasePart[] {
	return [instance, ...instance.GetDescendants()].filter((item): item is BasePart => item.IsA("BasePart"));
}

function pivotOf(instance: PVInstance): CFrame {
	if (instance.IsA("BasePart")) return instance.CFrame.mul(instance.PivotOffset);
	if (instance.IsA("Camera")) return instance.CFrame;
	const model = instance as Model;
	return model.PrimaryPart?.GetPivot() ?? model.WorldPivot;
}

/** Fires the signal for CFrame, but not those for Position and Orientation. */
function pivotTo(instance: PVInstance, target: CFrame): void {
	const motion = target.mul(pivotOf(instance).Inverse());
	for (const part of partsOf(instance)) store(part, "CFrame", motion.mul(part.CFrame));
	if (instance.IsA("Model")) instance.WorldPivot = target;
}

/** The frame that an attachment's CFrame is relative to. Folders are passed over, and a Model gives its pivot. */
function parentFrame(attachment: Attachment): CFrame {
	for (let parent = attachment.Parent; parent !== undefined; parent = parent.Parent) {
		if (parent.IsA("BasePart")) return parent.CFrame;
		if (parent.IsA("Attachment")) return parent.WorldCFrame;
		if (parent.IsA("PVInstance")) return pivotOf(parent);
	}
	return Frame.identity;
}

function installParts(): void {
	extendClass("BasePart", {
		properties: {
			CFrame: { set: setFrame },
			Size: { set: setSize },
			Position: viewOf("CFrame", POSITION),
			Orientation: viewOf("CFrame", ORIENTATION),
			Rotation: viewOf("CFrame", ROTATION),

			AssemblyLinearVelocity: storedAs("Velocity"),
			AssemblyAngularVelocity: storedAs("RotVelocity"),
		},
	});
	extendClass("PVInstance", { methods: { GetPivot: pivotOf, PivotTo: pivotTo } });
	extendClass("WorldRoot", {
		methods: {
			BulkMoveTo: (_, parts: BasePart[], frames: CFrame[], mode?: Enum.BulkMoveMode) => {
				const firesAll = mode !== roblox.Enum.BulkMoveMode.FireCFrameChanged;
				parts.forEach((part, i) => (firesAll ? setFrame(part, frames[i]) : store(part, "CFrame", frames[i])));
			},
		},
	});
}

function installAttachments(): void {
	extendClass("Attachment", {
		properties: {
			CFrame: { set: setFrame },
			Position: viewOf("CFrame", POSITION),
			Orientation: viewOf("CFrame", ORIENTATION),
			Axis: viewOf("CFrame", AXIS),
			SecondaryAxis: viewOf("CFrame", SECONDARY_AXIS),
			WorldCFrame: {
				get: (attachment) => parentFrame(attachment).mul(attachment.CFrame),
				set: (attachment, frame: CFrame) => setFrame(attachment, parentFrame(attachment).Inverse().mul(frame)),
			},
			WorldPosition: viewOf("WorldCFrame", POSITION),
			WorldOrientation: viewOf("WorldCFrame", ORIENTATION),
			WorldAxis: viewOf("WorldCFrame", AXIS),
			WorldSecondaryAxis: viewOf("WorldCFrame", SECONDARY_AXIS),
		},
	});
}

export function installFrames(): void {
	installParts();
	installAttachments();
}
