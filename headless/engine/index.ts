// The headless engine: what Lune lacks of Roblox, added over Lune's own Instances.
import { process, RawInstance, stdio } from "../lune";
import { installBrickColors } from "./brickColors";
import { addEvents, fire, installEvents, signalOf } from "./events";
import { installFrames } from "./frames";
import { makeGlobals } from "./globals";
import { installHierarchy } from "./hierarchy";
import { Loader } from "./loader";
import { luneTask, roblox } from "./lunePrimitives";
import { installModels } from "./models";
import { installOlderMembers } from "./olderMembers";
import { installPointers } from "./pointers";
import { extendClass, unwrap, wrap } from "./proxy";
import { installQueries } from "./queries";
import { onFrame, runFrames, skipIdleTime, startWatchdog } from "./scheduler";
import { installEmptyServer } from "./services";
import { setSignalsDeferred } from "./signal";
import { installTags } from "./tags";

/** What a headless program's `main` gets besides its arguments. Programs import nothing with state from this folder. */
export interface Engine {
	loader: Loader;
	setSignalsDeferred: (deferred: boolean) => void;
	/** The setting that the place was saved with. Signals are immediate until a program says otherwise. */
	placeDefersSignals: boolean;
	skipIdleTime: () => void;
	startWatchdog: typeof startWatchdog;
}

/** Returning a code ends the process at once; otherwise it ends when no thread is left. */
type Main = (args: string[], engine: Engine) => number | undefined;

const FRAME_EVENTS = ["PreSimulation", "Stepped", "PostSimulation", "Heartbeat"];

function installRunService(place: DataModel): void {
	addEvents("RunService", FRAME_EVENTS);
	extendClass("RunService", {
		methods: { IsRunning: () => true, IsServer: () => true, IsClient: () => false, IsStudio: () => false },
	});
	const runService = place.GetService("RunService");
	onFrame((deltaTime) => FRAME_EVENTS.forEach((name) => fire(runService, name, deltaTime)));
}

function installWorkspace(place: DataModel): void {
	extendClass("Workspace", {
		properties: {
			SignalBehavior: {
				get: () => error("SignalBehavior is not a valid member of Workspace", 3),
				set: (_, behavior: Enum.SignalBehavior) => setSignalsDeferred(behavior.Name === "Deferred"),
			},
		},
	});
	(unwrap(place.GetService("Workspace")).Terrain as Terrain).Size = new roblox.Vector3(2044, 252, 2044);
}

function runProgram(place: DataModel, path: string, args: string[]): void {
	const loader = new Loader(makeGlobals(place), !args.includes("--no-native"));
	let module: Instance = place.GetService("ReplicatedStorage");
	for (const name of path.split("/")) module = module.WaitForChild(name);

	const { main } = loader.require(module) as { main: Main };
	const ownArgs = args.filter((arg) => arg !== "--no-native");
	const placeDefersSignals = (unwrap(place.GetService("Workspace")).SignalBehavior as EnumItem).Name === "Deferred";
	const exitCode = main(ownArgs, { loader, setSignalsDeferred, placeDefersSignals, skipIdleTime, startWatchdog });
	if (exitCode !== undefined) process.exit(exitCode);
}

/** Called by boot.luau with the place that holds the programs. */
export function start(rawPlace: RawInstance): void {
	const place = wrap(rawPlace) as DataModel;
	installEvents();
	installHierarchy();
	installTags();
	installFrames();
	installModels();
	installQueries();
	installBrickColors();
	installOlderMembers();
	installEmptyServer(place);
	installPointers(place);
	installRunService(place);
	installWorkspace(place);

	const args = new Array<string>();
	for (let index = 2; index < process.args.size(); index++) args.push(process.args[index]);
	const program = luneTask.spawn(() => {
		const [succeeded, trace] = xpcall(
			() => runProgram(place, process.args[1], args),
			(problem) => debug.traceback(tostring(problem), 2),
		);
		if (succeeded) return;
		stdio.ewrite(trace as string);
		process.exit(1);
	});

	const runService = place.GetService("RunService");
	runFrames(
		() =>
			coroutine.status(program) !== "dead" ||
			FRAME_EVENTS.some((name) => signalOf(runService, name).hasWaitingThreads()),
	);
}
