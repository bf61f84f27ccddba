/** Wraps `callback`, which its table holds under `name`. `extras` are the arguments past `arity`, and may have holes. */
declare function intercept(
	name: string,
	callback: Callback,
	arity: number,
	onColon: (() => void) | undefined,
	onExtras: (first: unknown, extras: unknown[]) => void,
): Callback;
export = intercept;
