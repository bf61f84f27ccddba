// Writes the public API's types in Luau. They are derived from the TypeScript on each build, so they cannot drift
// from it, and a type that Luau cannot express stops the build.
import ts from "typescript";
import { CommandError, fromRoot, ROOT } from "../tools/shell";

export const API_TYPE = "WallGroups";

const PRIMITIVES: [ts.TypeFlags, string][] = [
	[ts.TypeFlags.Any | ts.TypeFlags.Unknown, "any"],
	[ts.TypeFlags.NumberLike, "number"],
	[ts.TypeFlags.BooleanLike, "boolean"],
	[ts.TypeFlags.String, "string"],
	[ts.TypeFlags.VoidLike, "nil"],
];

function isInSource(symbol: ts.Symbol): boolean {
	return symbol.declarations?.some((node) => !node.getSourceFile().fileName.includes("/node_modules/")) ?? false;
}

function isPublic({ valueDeclaration }: ts.Symbol): boolean {
	if (valueDeclaration === undefined) return true;
	const isInternal = ts.getJSDocTags(valueDeclaration).some((tag) => tag.tagName.text === "internal");
	return !isInternal && !(ts.getCombinedModifierFlags(valueDeclaration) & ts.ModifierFlags.Private);
}

function bracketed(names: readonly string[]): string {
	return names.length > 0 ? `<${names.join(", ")}>` : "";
}

class TypeWriter {
	private readonly exportedNames = new Map<ts.Symbol, string>();
	private readonly named = new Map<ts.Symbol, string>();
	/** Each comes after those it uses: Luau takes a generic type that is used too early for a recursive one. */
	private readonly definitions: string[] = [];
	/** Luau cannot infer a constructor's type parameters, so they are written as any. */
	private readonly erased = new Set<ts.Type>();

	constructor(private readonly checker: ts.TypeChecker) {}

	writeModule(module: ts.Symbol): string {
		const values: ts.Symbol[] = [];
		for (const alias of this.checker.getExportsOfModule(module)) {
			const symbol = this.checker.getAliasedSymbol(alias);
			if (symbol.flags & ts.SymbolFlags.Value) values.push(symbol);
			if (!(symbol.flags & ts.SymbolFlags.Type)) continue;
			// An alias such as `type A = B` stands for B's own symbol, which then goes by the exported name.
			const type = this.checker.getDeclaredTypeOfSymbol(symbol);
			this.exportedNames.set(type.aliasSymbol ?? type.symbol ?? symbol, alias.name);
		}
		for (const symbol of this.exportedNames.keys()) this.define(symbol);
		const api = `export type ${API_TYPE} = {\n${values.map((value) => this.member(value)).join("\n")}\n}`;
		if (new Set(this.named.values()).size < this.named.size)
			throw new CommandError("Two public types share a name.");
		return [...this.definitions, api].join("\n\n");
	}

	/** Returns a type's name, having defined it if that was still to do. */
	private define(symbol: ts.Symbol): string {
		const name = this.exportedNames.get(symbol) ?? symbol.name;
		if (this.named.has(symbol)) return name;
		this.named.set(symbol, name);
		const type = this.checker.getDeclaredTypeOfSymbol(symbol);
		const parameters = type.aliasTypeArguments ?? (type as ts.InterfaceType).typeParameters ?? [];
		const keyword = this.exportedNames.has(symbol) ? "export type" : "type";
		const head = `${keyword} ${name}${bracketed(parameters.map((parameter) => parameter.symbol.name))}`;
		this.definitions.push(`${this.comment(symbol)}${head} = ${this.structure(type)}`);
		return name;
	}

	private comment(symbol: ts.Symbol): string {
		const text = ts.displayPartsToString(symbol.getDocumentationComment(this.checker));
		return text === "" ? "" : text.replace(/^/gm, "--- ") + "\n";
	}

	private member(symbol: ts.Symbol, owner?: ts.Type): string {
		const isMethod = (symbol.flags & ts.SymbolFlags.Method) !== 0;
		const type = this.checker.getTypeOfSymbol(symbol);
		const written = isMethod ? this.callable(type, owner) : this.reference(type);
		return `${this.comment(symbol)}${symbol.name}: ${written},`;
	}

	private signature(signature: ts.Signature, self?: ts.Type): string {
		const parameters = signature.parameters.map((parameter) => {
			const type = this.checker.getTypeOfSymbol(parameter);
			const { dotDotDotToken, initializer } = parameter.valueDeclaration as ts.ParameterDeclaration;
			if (dotDotDotToken !== undefined) return `...(${this.reference(type.getNumberIndexType()!)})`;
			return `${parameter.name}: ${initializer === undefined ? this.reference(type) : `(${this.reference(type)})?`}`;
		});
		if (self !== undefined) parameters.unshift(`self: ${this.reference(self)}`);
		const generics = (signature.typeParameters ?? []).filter((p) => !this.erased.has(p)).map((p) => p.symbol.name);
		const result = signature.getReturnType();
		const returned = result.flags & ts.TypeFlags.Void ? "()" : this.reference(result);
		return `${bracketed(generics)}(${parameters.join(", ")}) -> ${returned}`;
	}

	private callable(type: ts.Type, self?: ts.Type): string {
		const overloads = type.getCallSignatures().map((signature) => this.signature(signature, self));
		return overloads.length === 1 ? overloads[0] : overloads.map((overload) => `(${overload})`).join(" & ");
	}

	private constructorOf(signature: ts.Signature): string {
		for (const parameter of signature.typeParameters ?? []) this.erased.add(parameter);
		const written = `new: ${this.signature(signature)},`;
		this.erased.clear();
		return written;
	}

	private union(type: ts.UnionType): string {
		// `origin` keeps the named unions that the checker has flattened.
		const members = (type as { origin?: ts.UnionType }).origin?.types ?? type.types;
		const choices = [...new Set(members.map((member) => this.reference(member)))];
		const present = choices.filter((choice) => choice !== "nil").map((c) => (c.includes("->") ? `(${c})` : c));
		if (present.length === choices.length) return present.join(" | ");
		return present.length === 1 ? `${present[0]}?` : `(${present.join(" | ")})?`;
	}

	/** Luau would refuse a { Part } where a { BasePart } is wanted, so a list that is only read takes any element. */
	private array(type: ts.Type): string {
		const element = this.reference(type.getNumberIndexType()!);
		const isGeneric = /\bT\b/.test(element);
		return type.symbol?.name === "ReadonlyArray" && !isGeneric ? "{ any }" : `{ ${element} }`;
	}

	private structure(type: ts.Type): string {
		const primitive = PRIMITIVES.find(([flags]) => type.flags & flags);
		if (primitive !== undefined) return primitive[1];
		if (type.isStringLiteral()) return JSON.stringify(type.value);
		if (type.isUnion()) return this.union(type);
		if (!(type.flags & ts.TypeFlags.Object)) {
			throw new CommandError(`The public type ${this.checker.typeToString(type)} has no Luau equivalent.`);
		}
		if (this.checker.isArrayType(type) || this.checker.isTupleType(type)) return this.array(type);
		if (type.getCallSignatures().length > 0) return this.callable(type);
		const members = type.getProperties().filter((symbol) => symbol.name !== "prototype" && isPublic(symbol));
		const constructors = type.getConstructSignatures().map((signature) => this.constructorOf(signature));
		return `{\n${[...constructors, ...members.map((symbol) => this.member(symbol, type))].join("\n")}\n}`;
	}

	/** A type by its name where it has one. */
	private reference(type: ts.Type): string {
		if (type.flags & ts.TypeFlags.TypeParameter) {
			const isThis = (type.symbol.flags & ts.SymbolFlags.TypeParameter) === 0;
			if (isThis) return this.reference(this.checker.getDeclaredTypeOfSymbol(type.symbol));
			return this.erased.has(type) ? "any" : type.symbol.name;
		}
		const isInstanceType = type.symbol?.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.Class);
		const isNamed = isInstanceType && !this.checker.isArrayType(type) && type.getConstructSignatures().length === 0;
		const symbol = type.aliasSymbol ?? (isNamed ? type.symbol : undefined);
		// A generic union is spelt out, so that `array` sees its real elements.
		if (symbol === undefined || (type.isUnion() && type.aliasTypeArguments)) return this.structure(type);
		// The engine's own types, such as Vector3, have the same names in Luau. Helpers such as Readonly do not.
		if (!isInSource(symbol)) return type.aliasSymbol === undefined ? symbol.name : this.structure(type);

		const count = (this.checker.getDeclaredTypeOfSymbol(symbol) as ts.InterfaceType).typeParameters?.length ?? 0;
		const ownArguments = count > 0 ? this.checker.getTypeArguments(type as ts.TypeReference).slice(0, count) : [];
		return this.define(symbol) + bracketed((type.aliasTypeArguments ?? ownArguments).map((t) => this.reference(t)));
	}
}

/** The library alone, as TypeScript sees it. */
export function loadLibrary(options: ts.CompilerOptions = {}): ts.Program {
	const { config } = ts.readConfigFile(fromRoot("tsconfig.json"), ts.sys.readFile);
	const base = ts.parseJsonConfigFileContent(config, ts.sys, ROOT).options;
	const own = { incremental: false, tsBuildInfoFile: undefined, rootDirs: undefined, rootDir: fromRoot("src") };
	return ts.createProgram([fromRoot("src", "index.ts")], {
		...base,
		...own,
		types: ["compiler-types", "types"],
		...options,
	});
}

export function writeLuauTypes(program: ts.Program): string {
	const checker = program.getTypeChecker();
	const entry = program.getSourceFile(program.getRootFileNames()[0])!;
	return new TypeWriter(checker).writeModule(checker.getSymbolAtLocation(entry)!);
}
