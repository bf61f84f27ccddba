// Counts and lists, as the panel shows them.

export function plural(count: number, noun: string, nouns = `${noun}s`): string {
	return `${count} ${count === 1 ? noun : nouns}`;
}

/** One line for each reason, the commonest first. */
export function tallyReasons(entries: readonly { readonly reason: string }[]): string[] {
	const counts = new Map<string, number>();
	for (const { reason } of entries) counts.set(reason, (counts.get(reason) ?? 0) + 1);
	return [...counts]
		.sort(([a, countA], [b, countB]) => (countA !== countB ? countA > countB : a < b))
		.map(([reason, count]) => `    ${reason}: ${count}`);
}

/** An error's text without the script and line in front of it. */
export function describeProblem(problem: unknown): string {
	return tostring(problem).gsub("^[^\n]-:%d+: ", "")[0];
}
