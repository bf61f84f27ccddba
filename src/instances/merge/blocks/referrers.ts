// The properties by which an Instance can point at a part. A check holds this list against the engine's API.
import type { Obstacle } from "../types";

export interface Referrer {
	readonly obstacle: Obstacle;
	/** Their subclasses count too. */
	readonly classes: string[];
	readonly properties: string[];
}

function referrer(classes: string[], properties: string[], obstacle: Obstacle = "referred to"): Referrer {
	return { obstacle, classes, properties };
}

const JOINTS = ["JointInstance", "WeldConstraint", "NoCollisionConstraint", "AnimationConstraint"];
const ADORNMENTS = ["PVAdornment", "PartAdornment", "InstanceAdornment", "Highlight", "BillboardGui", "SurfaceGuiBase"];

export const REFERRERS: Referrer[] = [
	referrer(JOINTS, ["Part0", "Part1"], "held by a joint"),
	referrer(["Constraint"], ["Attachment0", "Attachment1"], "held by a constraint"),
	referrer(["Model"], ["PrimaryPart"], "a PrimaryPart"),
	referrer(ADORNMENTS, ["Adornee"]),
	referrer(["AccessoryDescription", "BodyPartDescription", "MakeupDescription", "Tween"], ["Instance"]),
	referrer(["AdPlacement"], ["ActivationInstance"]),
	referrer(["AudioEmitter", "AudioListener", "AudioWindSynthesizer"], ["PositionInstance"]),
	referrer(["Camera"], ["CameraSubject"]),
	referrer(["ControllerManager"], ["RootPart"]),
	referrer(["ControllerPartSensor"], ["SensedPart"]),
	referrer(["DigitsRigDescription"], ["Thumb1", "Thumb2", "Thumb3", "Index1", "Index2", "Index3"]),
	referrer(["DigitsRigDescription"], ["Middle1", "Middle2", "Middle3", "Ring1", "Ring2", "Ring3"]),
	referrer(["DigitsRigDescription"], ["Pinky1", "Pinky2", "Pinky3"]),
	referrer(["DragDetector"], ["ReferenceInstance"]),
	referrer(["FloorWire", "StateMachineTransitionDefinition"], ["From", "To"]),
	referrer(["Humanoid"], ["WalkToPart", "SeatPart", "RootPart", "Torso", "LeftLeg", "RightLeg"]),
	referrer(["HumanoidRigDescription"], ["Root", "Waist", "Spine", "Chest", "Neck", "HeadBase"]),
	referrer(["HumanoidRigDescription"], ["LeftClavicle", "LeftShoulder", "LeftElbow", "LeftWrist"]),
	referrer(["HumanoidRigDescription"], ["RightClavicle", "RightShoulder", "RightElbow", "RightWrist"]),
	referrer(["HumanoidRigDescription"], ["LeftHip", "LeftKnee", "LeftAnkle", "LeftToeBase"]),
	referrer(["HumanoidRigDescription"], ["RightHip", "RightKnee", "RightAnkle", "RightToeBase"]),
	referrer(["IKControl"], ["Target", "Pole", "ChainRoot", "EndEffector"]),
	referrer(["LocalizationTable"], ["Root"]),
	referrer(["ObjectValue"], ["Value"]),
	referrer(["Player"], ["ReplicationFocus"]),
	referrer(["RocketPropulsion"], ["Target"]),
	referrer(["SelectionPartLasso"], ["Part"]),
	referrer(["SoundService"], ["ListenerObject"]),
	referrer(["Wire"], ["SourceInstance", "TargetInstance"]),
];
