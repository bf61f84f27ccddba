// Installs the library in each way that users do, into throwaway games outside the checkout, and runs a grouping.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { libraryFolder, libraryModel, listFiles } from "../tools/artifacts";
import { findRojo } from "../tools/binaries";
import { npmTarball, wallyPackage } from "../packaging/packages";
import { fromRoot, ROOT, runQuietly } from "../tools/shell";
import { codeBlocks, expectedOutput, luau, npm, scratch, write } from "./support";

const { devDependencies, version } = JSON.parse(fs.readFileSync(fromRoot("package.json"), "utf8"));
const [TYPESCRIPT_EXAMPLE] = codeBlocks("docs/installing.md", "ts");

/** Builds a game with Rojo, and runs `source` among its Instances. */
function runInGame(game: string, tree: object, source: string, build = () => {}) {
	const project = { name: "Game", globIgnorePaths: ["**/package.json"], tree: { $className: "DataModel", ...tree } };
	write(`${game}/default.project.json`, JSON.stringify(project));
	build();
	runQuietly(findRojo(), ["build", "--output", "game.rbxl"], path.join(scratch, game));
	const { stdout, stderr, status } = luau(`
		game.ReplicatedStorage:ClearAllChildren()
		for _, service in require("@lune/roblox").deserializePlace(require("@lune/fs").readFile("${game}/game.rbxl")):GetChildren() do
			for _, child in service:GetChildren() do child.Parent = game:GetService(service.ClassName) end
		end
		${source}`);
	assert.equal(status, 0, stderr);
	return stdout;
}

function checkTypeScriptGame(game: string, dependency: string) {
	const folder = path.join(scratch, game);
	const tools = ["roblox-ts", "typescript", "@rbxts/types", "@rbxts/compiler-types"];
	const { compilerOptions } = JSON.parse(fs.readFileSync(fromRoot("tsconfig.json"), "utf8"));
	const own = { rootDirs: undefined, rootDir: "src", types: undefined, skipLibCheck: false };
	write(`${game}/package.json`, JSON.stringify({ name: game, private: true }));
	write(`${game}/tsconfig.json`, JSON.stringify({ compilerOptions: { ...compilerOptions, ...own } }));
	write(`${game}/src/level.ts`, TYPESCRIPT_EXAMPLE);

	const packages = [dependency, ...tools.map((name) => `${name}@${devDependencies[name]}`)];
	const install = npm(["install", "--prefer-offline", "--no-audit", "--loglevel=error", ...packages], folder);
	assert.equal(install.status, 0, install.stderr);

	const installed = path.join(folder, "node_modules", "@rbxts", "wall-groups");
	const files = listFiles(installed).map((file) => path.relative(installed, file).replaceAll(path.sep, "/"));
	assert.deepEqual(files.filter((file) => !file.startsWith("build/lib/")).sort(), [
		"LICENSE",
		"README.md",
		"package.json",
	]);
	assert.match(fs.readFileSync(path.join(installed, "build/lib/instances/grouping.d.ts"), "utf8"), /@example/);

	const modules = { $className: "Folder", "@rbxts": { $path: "node_modules/@rbxts" } };
	const tree = {
		ReplicatedStorage: { rbxts_include: { $path: "include", node_modules: modules } },
		ServerScriptService: { TS: { $path: "out" } },
	};
	const compile = () => runQuietly(process.execPath, ["node_modules/roblox-ts/out/CLI/cli.js"], folder);
	const output = runInGame(game, tree, "require(game.ServerScriptService.TS.level)", compile);
	assert.equal(output, expectedOutput(TYPESCRIPT_EXAMPLE));
}

/** Groups with one copy of the library, and makes a plan of those groups with the other. */
function useTwoCopies(first: string, second: string) {
	return `
		local first, second = require(${first}), require(${second})
		assert(first ~= second)
		local corners = { Vector3.new(0, 0, 0), Vector3.new(5, 0, 0), Vector3.new(30, 0, 0), Vector3.new(0, 0, 40) }
		local walls = {}
		for index, corner in corners do walls[index] = { from = corner, to = corners[index % 4 + 1] } end
		local groups = first.groupSegments(walls).groups
		print(#groups, #second.groupSegments(walls).groups, math.round(second.floorPlan(groups).rooms[1].area))`;
}

test("a roblox-ts game installs the tarball", () => checkTypeScriptGame("from-tarball", npmTarball()));

test("a roblox-ts game installs from a git URL", () => {
	// A repository of the working tree, so that what is not committed yet is checked too.
	const repository = path.join(scratch, "repository");
	const files = runQuietly("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], ROOT).split("\0");
	for (const file of files.filter((name) => name !== "" && fs.existsSync(fromRoot(name)))) {
		write(`repository/${file}`, fs.readFileSync(fromRoot(file)));
	}
	const author = ["-c", "user.name=check", "-c", "user.email=check@example.com", "-c", "commit.gpgsign=false"];
	for (const args of [["init"], ["add", "."], [...author, "commit", "-m", "Copy"]])
		runQuietly("git", args, repository);
	checkTypeScriptGame("from-git", `git+${pathToFileURL(repository)}`);
});

test("plain Luau requires two copies of the model", () => {
	const model = { $path: libraryModel() };
	const tree = { ReplicatedStorage: { WallGroups: model }, ServerStorage: { Other: model } };
	const source = useTwoCopies("game.ReplicatedStorage.WallGroups", "game.ServerStorage.Other");
	assert.equal(runInGame("from-model", tree, source), "3 3 600\n");
});

test("plain Luau requires two copies in Wally's layout", () => {
	const manifest = fs.readFileSync(path.join(wallyPackage(), "wally.toml"), "utf8");
	const [, scope, name] = /^name = "([a-z0-9-]+)\/([a-z0-9-]+)"$/m.exec(manifest)!;
	for (const [alias, release] of Object.entries({ WallGroups: version, Older: "0.0.1" })) {
		const entry = `${scope}_${name}@${release}`;
		fs.cpSync(wallyPackage(), path.join(scratch, "from-wally/Packages/_Index", entry, name), { recursive: true });
		write(`from-wally/Packages/${alias}.lua`, `return require(script.Parent._Index["${entry}"]["${name}"])`);
	}
	const source = useTwoCopies("game.ReplicatedStorage.Packages.WallGroups", "game.ReplicatedStorage.Packages.Older");
	assert.equal(
		runInGame("from-wally", { ReplicatedStorage: { Packages: { $path: "Packages" } } }, source),
		"3 3 600\n",
	);
});

test("the Luau types list exactly the members that the library has when it runs", () => {
	const entry = fs.readFileSync(path.join(libraryFolder(), "init.luau"), "utf8");
	const declaredIn = (type: string) => {
		const [body] = new RegExp(`^export type ${type}\\b.*?^}`, "ms").exec(entry)!;
		const names = [...body.matchAll(/^\t(\w+): /gm)].map(([, name]) => name);
		return `${[...new Set(names)].sort().join(" ")}\n`;
	};
	const { stdout, stderr } = luau(`
		local WallGroups = require(game.ReplicatedStorage.WallGroups)
		-- Two parts on one spot, because iterating leaves out an empty "overlapping".
		local grouping = WallGroups.groupParts({ Instance.new("Part"), Instance.new("Part") })
		for _, value in { WallGroups, grouping, grouping.groups[1], WallGroups.floorPlan(grouping), WallGroups.planMerge(grouping) } do
			local names = {}
			for name in value do table.insert(names, name) end
			table.sort(names)
			print(table.concat(names, " "))
		end`);
	const types = ["WallGroups", "Grouping", "WallGroup", "FloorPlan", "MergePlan"];
	assert.equal(stdout, types.map((type) => declaredIn(type)).join(""), stderr);
});
