//!native
//!optimize 2
// Finds the spans near a given one while spans come and go. It is a treap in Z-order in which each node knows the box
// around its subtree: it stays balanced in any order of edits and never needs a rebuild.
import { Settings } from "../options";
import { Field } from "../spans/spans";
import { fieldOf, LooseSpan } from "./looseSpan";

/** Studs. The Z-order repeats every 2^17 of these, which only makes boxes looser. */
const CELL_SIZE = 4;
const ORDER_BITS = 17;

interface Bounds {
	minX: number;
	minY: number;
	minZ: number;
	maxX: number;
	maxY: number;
	maxZ: number;
}

/** Its bounds cover its whole subtree. */
export interface TreeNode<T> extends Bounds {
	readonly value: T;
	readonly own: Bounds;
	readonly rank: number;
	/** Also settles the order of equal ranks; no two nodes share one. */
	readonly priority: number;
	left: TreeNode<T> | undefined;
	right: TreeNode<T> | undefined;
}

type Subtree<T> = TreeNode<T> | undefined;

function zOrder(span: LooseSpan): number {
	const cell = (field: Field): number => math.floor(fieldOf(span, field) / CELL_SIZE) % 2 ** ORDER_BITS;
	const [x, y, z] = [cell(Field.X), cell(Field.Y), cell(Field.Z)];
	let rank = 0;
	for (const bit of $range(ORDER_BITS - 1, 0, -1)) {
		rank = rank * 8 + 4 * bit32.extract(y, bit) + 2 * bit32.extract(x, bit) + bit32.extract(z, bit);
	}
	return rank;
}

/** Two spans that join come within the sum of their radii, and `maxGap`, of each other. */
function radiusOf(span: LooseSpan, { maxAngle }: Settings): number {
	const reach = math.abs(fieldOf(span, Field.Shift)) + fieldOf(span, Field.Half);
	return 1.1 * fieldOf(span, Field.Tolerance) + reach * maxAngle;
}

function boundsOf(span: LooseSpan, radius: number): Bounds {
	const [middle, half] = [fieldOf(span, Field.Shift), fieldOf(span, Field.Half)];
	const [dx, dy, dz] = [fieldOf(span, Field.DX), fieldOf(span, Field.DY), fieldOf(span, Field.DZ)];
	const [x, y, z] = [
		fieldOf(span, Field.X) + middle * dx,
		fieldOf(span, Field.Y) + middle * dy,
		fieldOf(span, Field.Z) + middle * dz,
	];
	const [halfX, halfY, halfZ] = [
		math.abs(dx) * half + radius,
		math.abs(dy) * half + radius,
		math.abs(dz) * half + radius,
	];
	return { minX: x - halfX, minY: y - halfY, minZ: z - halfZ, maxX: x + halfX, maxY: y + halfY, maxZ: z + halfZ };
}

function refit<T>(node: TreeNode<T>): TreeNode<T> {
	const { own, left = own, right = own } = node;
	node.minX = math.min(own.minX, left.minX, right.minX);
	node.minY = math.min(own.minY, left.minY, right.minY);
	node.minZ = math.min(own.minZ, left.minZ, right.minZ);
	node.maxX = math.max(own.maxX, left.maxX, right.maxX);
	node.maxY = math.max(own.maxY, left.maxY, right.maxY);
	node.maxZ = math.max(own.maxZ, left.maxZ, right.maxZ);
	return node;
}

function sideOf<T>(node: TreeNode<T>, parent: TreeNode<T>): "left" | "right" {
	if (node.rank !== parent.rank) return node.rank < parent.rank ? "left" : "right";
	// The priority's low digits are unrelated to its size, so even a heap of copies makes a balanced tree.
	const [a, b] = [node.priority % 4093, parent.priority % 4093];
	return (a !== b ? a < b : node.priority < parent.priority) ? "left" : "right";
}

function withNode<T>(root: Subtree<T>, node: TreeNode<T>): TreeNode<T> {
	if (root === undefined) return node;
	const side = sideOf(node, root);
	const child = withNode(root[side], node);
	root[side] = child;
	if (child.priority < root.priority) return refit(root);

	const otherSide = side === "left" ? "right" : "left";
	root[side] = child[otherSide];
	child[otherSide] = refit(root);
	return refit(child);
}

function concatenate<T>(left: Subtree<T>, right: Subtree<T>): Subtree<T> {
	if (left === undefined || right === undefined) return left ?? right;
	if (left.priority > right.priority) {
		left.right = concatenate(left.right, right);
		return refit(left);
	}
	right.left = concatenate(left, right.left);
	return refit(right);
}

function withoutNode<T>(root: TreeNode<T>, node: TreeNode<T>): Subtree<T> {
	if (root === node) return concatenate(root.left, root.right);
	const side = sideOf(node, root);
	root[side] = withoutNode(root[side]!, node);
	return refit(root);
}

export class Neighbourhood<T> {
	private root: Subtree<T>;
	private lastPriority = 1;

	constructor(private readonly settings: Settings) {}

	insert(span: LooseSpan, value: T): TreeNode<T> {
		// Park and Miller's generator gives each of two billion numbers once.
		this.lastPriority = (this.lastPriority * 48271) % (2 ** 31 - 1);
		const own = boundsOf(span, radiusOf(span, this.settings));
		const node = {
			...own,
			value,
			own,
			rank: zOrder(span),
			priority: this.lastPriority,
			left: undefined,
			right: undefined,
		};
		this.root = withNode(this.root, node);
		return node;
	}

	remove(node: TreeNode<T>): void {
		this.root = withoutNode(this.root!, node);
	}

	/** Visits every span that could join `span`, and some more. Returns how many nodes it looked at. */
	forEachNear(span: LooseSpan, visit: (value: T) => void): number {
		const radius = radiusOf(span, this.settings) + this.settings.maxGap;
		const { minX, minY, minZ, maxX, maxY, maxZ } = boundsOf(span, radius);
		const [x, z, dx, dz] = [
			fieldOf(span, Field.X),
			fieldOf(span, Field.Z),
			fieldOf(span, Field.DX),
			fieldOf(span, Field.DZ),
		];
		let looks = 0;

		function isNear(box: Bounds): boolean {
			if (box.minX > maxX || box.maxX < minX || box.minZ > maxZ || box.maxZ < minZ) return false;
			if (box.minY > maxY || box.maxY < minY) return false;
			// A long diagonal span has a large box, most of which is far from its line.
			const offset = math.abs((box.minZ + box.maxZ - 2 * z) * dx - (box.minX + box.maxX - 2 * x) * dz);
			return offset <= (box.maxZ - box.minZ) * math.abs(dx) + (box.maxX - box.minX) * math.abs(dz) + 2 * radius;
		}
		function search(node: Subtree<T>): void {
			looks++;
			if (node === undefined || !isNear(node)) return;
			if (isNear(node.own)) visit(node.value);
			search(node.left);
			search(node.right);
		}
		search(this.root);
		return looks;
	}
}
