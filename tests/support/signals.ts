export type SignalMode = "Immediate" | "Deferred";
export const SIGNAL_MODES: SignalMode[] = ["Immediate", "Deferred"];

export function currentMode(): SignalMode {
	const event = new Instance("BindableEvent");
	let mode: SignalMode = "Deferred";
	event.Event.Connect(() => (mode = "Immediate"));
	event.Fire();
	return mode;
}

/** Only the headless engine lets a script switch. In Studio, the place's own setting holds. */
function trySwitch(mode: SignalMode) {
	pcall(() => {
		(game.Workspace as unknown as { SignalBehavior: unknown }).SignalBehavior = Enum.SignalBehavior[mode];
	});
	return currentMode() === mode;
}

export function canUseSignalMode(mode: SignalMode) {
	const before = currentMode();
	const isUsable = trySwitch(mode);
	trySwitch(before);
	return isUsable;
}

/** Wraps a test so that it runs in the given mode. */
export function inSignalMode(mode: SignalMode, test: () => void) {
	return () => {
		const before = currentMode();
		trySwitch(mode);
		try {
			test();
		} finally {
			trySwitch(before);
		}
	};
}
