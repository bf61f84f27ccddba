// Studio's script timeout. Lune cannot interrupt a thread, so one that ran too long is found out when it next yields.
import { fs } from "../lune";

const LINUX_STATUS = "/proc/self/stat";
const TICKS_PER_SECOND = 100;
/** Asking for the processor time takes a while, so it is not done on every frame. */
const SAMPLE_SECONDS = 0.1;

/** The processor time of this process, which other programs cannot stretch. Without Linux, elapsed time stands in. */
function secondsWorked(): number {
	if (!fs.isFile(LINUX_STATUS)) return os.clock();
	const fields = (fs.readFile(LINUX_STATUS).match(".*%) (.*)")[0] as string).split(" ");
	const [userTicks, systemTicks] = [tonumber(fields[11])!, tonumber(fields[12])!];
	return (userTicks + systemTicks) / TICKS_PER_SECOND;
}

export class Watchdog {
	/** A message for each time that the limit was passed. */
	readonly timeouts = new Array<string>();
	private sampledAt = os.clock();
	private worked = secondsWorked();

	constructor(private readonly limitSeconds: number) {}

	/** To be called on every frame. Returns a message if the work since the last one took too long. */
	check(): string | undefined {
		if (os.clock() - this.sampledAt < SAMPLE_SECONDS) return undefined;
		const before = this.worked;
		[this.sampledAt, this.worked] = [os.clock(), secondsWorked()];
		const seconds = this.worked - before;
		if (seconds <= this.limitSeconds) return undefined;
		const message = "Script timeout: ran for %.1f s without yielding, and %g s are allowed";
		this.timeouts.push(message.format(seconds, this.limitSeconds));
		return this.timeouts[this.timeouts.size() - 1];
	}
}
