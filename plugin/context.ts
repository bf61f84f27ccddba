import { Host } from "./host";
import { Jobs } from "./jobs";
import { Panel } from "./panel";
import { Preferences } from "./preferences";

/** What the commands share. */
export interface Context {
	readonly host: Host;
	readonly panel: Panel;
	readonly jobs: Jobs;
	/** The panel edits this table in place. */
	readonly preferences: Preferences;
}
