// The one test entry point, for Lune, for Play in the test place, and for Studio's command-line runner.
import { TestBootstrap } from "@rbxts/testez";

interface ResultNode {
	status: string;
	planNode: { getFullName(): string };
	children: ResultNode[];
	errors: string[];
}

interface Results {
	successCount: number;
	failureCount: number;
	skippedCount: number;
	errors: string[];
	children: ResultNode[];
}

function printFailures(node: ResultNode) {
	for (const message of node.errors) {
		const [trace] = message.gsub("\n[^\n]*%.testez%..*", "");
		print(`FAILED ${node.planNode.getFullName()}\n${trace}`);
	}
	node.children.forEach(printFailures);
}

/** Runs the specs whose path holds `name`, prints the outcome, and returns whether all went well. */
export function runSuite(name = "") {
	const specs = script
		.Parent!.GetDescendants()
		.filter((item) => item.Name.match("%.spec$")[0] !== undefined)
		.filter((item) => item.GetFullName().find(name, 1, true)[0] !== undefined);
	const results = TestBootstrap.run(specs, { report: () => {} } as never) as unknown as Results;
	results.children.forEach(printFailures);

	// A spec that throws while it is being planned has an error but no failed test.
	const failed = math.max(results.failureCount, results.errors.size());
	print(`${results.successCount} passed, ${failed} failed, ${results.skippedCount} skipped`);
	return failed === 0 && results.successCount > 0;
}
