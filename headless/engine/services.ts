// The services of an empty server, which has no players and no physics.
import { serde } from "../lune";
import { addEvents } from "./events";
import { extendClass } from "./proxy";
import { engineTask } from "./scheduler";

/** These are children of `game` before any script asks for them. */
const USUAL_SERVICES = [
	"Players Lighting MaterialService ReplicatedFirst ReplicatedStorage ServerScriptService ServerStorage",
	"StarterGui StarterPack StarterPlayer Teams SoundService Chat TextChatService",
	"CollectionService Debris HttpService PhysicsService TweenService",
].join(" ");

const DEBRIS_SECONDS = 10;

function doNothing(): void {}

export function installEmptyServer(place: DataModel): void {
	for (const name of USUAL_SERVICES.split(" ")) place.GetService(name as keyof Services);

	addEvents("Players", ["PlayerAdded", "PlayerRemoving"]);
	addEvents("BasePart", ["Touched", "TouchEnded"]);
	extendClass("Players", { methods: { GetPlayers: () => [] } });
	extendClass("PVInstance", { methods: { MakeJoints: doNothing, BreakJoints: doNothing } });
	extendClass("Debris", {
		methods: {
			AddItem: (_, item: Instance, seconds?: number) => {
				engineTask.delay(seconds ?? DEBRIS_SECONDS, () => item.Destroy());
			},
		},
	});
	extendClass("HttpService", {
		methods: {
			JSONEncode: (_, value: unknown) => serde.encode("json", value),
			JSONDecode: (_, text: string) => serde.decode("json", text),
		},
	});
}
