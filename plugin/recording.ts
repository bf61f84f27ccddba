// Makes a change one undo step, or no change at all.
import { describeProblem } from "./wording";

/**
 * Returns what went wrong, or undefined if the change was made.
 * `change` must not yield, or the user's own edits would end up in the step.
 */
export function record(history: ChangeHistoryService, name: string, change: () => void): string | undefined {
	const recording = history.TryBeginRecording(`WallGroups${name}`, `${name} walls`);
	if (recording === undefined) return "Nothing was changed: Studio cannot record an undo step now, as in a playtest.";
	const [succeeded, problem] = pcall(change);
	const { Commit, Cancel } = Enum.FinishRecordingOperation;
	history.FinishRecording(recording, succeeded ? Commit : Cancel);
	return succeeded ? undefined : `Nothing was changed: ${describeProblem(problem)}`;
}

/** A recording survives a reload of its plugin, and would keep every later one from starting. */
export function cancelLeftoverRecording(history: ChangeHistoryService): void {
	if (!history.IsRecordingInProgress()) return;
	// Cancel needs no identifier. It throws if the open recording is not this plugin's.
	pcall(() => history.FinishRecording("", Enum.FinishRecordingOperation.Cancel));
}
