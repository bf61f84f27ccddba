// The one test entry point, for Lune, for Play in the test place, and for Studio's command-line runner.
import TestEZ from "@rbxts/testez";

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

// TestEZ's own typings of these two do not match its code.
const { TestPlanner, TestRunner } = TestEZ as unknown as {
	TestPlanner: { createPlan: (modules: object[]) => unknown };
	TestRunner: { runPlan: (plan: unknown) => Results };
};

/** Every spec is planned under this node, which holds the hooks of init.spec. */
const ROOT = "tests";

function loadSpec(spec: Instance, path: string[]) {
	const method = require(spec as ModuleScript);
	// Some specs build their scenes as they load.
	task.wait();
	return { method, path, pathStringForSorting: path[0] };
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
	const modules = [loadSpec(script.Parent!.WaitForChild("init.spec"), [ROOT])];
	for (const item of script.Parent!.GetDescendants()) {
		const subject = item.Name.match("^(.*)%.spec$")[0] as string | undefined;
		if (subject === undefined || subject === "init") continue;
		if (item.GetFullName().find(name, 1, true)[0] === undefined) continue;
		modules.push(loadSpec(item, [`${item.Parent}/${subject}`, ROOT]));
	}
	const results = TestRunner.runPlan(TestPlanner.createPlan(modules));
	results.children.forEach(printFailures);

	// A spec that throws while it is being planned has an error but no failed test.
	const failed = math.max(results.failureCount, results.errors.size());
	print(`${results.successCount} passed, ${failed} failed, ${results.skippedCount} skipped`);
	return failed === 0 && results.successCount > 0;
}
