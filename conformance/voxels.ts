// Voxel scenes, and the usual greedy merge of them: the baseline that merging in 3D must never do worse than.

export type Voxel = [x: number, y: number, z: number];

/** Coordinates go from 0 to 1,023. */
const STRIDES = [1, 1024, 1024 ** 2];

function keyOf([x, y, z]: Voxel, strides = STRIDES): number {
	return x * strides[0] + y * strides[1] + z * strides[2];
}

export function voxelsWhere(
	[width, height, depth]: Voxel,
	isFilled: (x: number, y: number, z: number) => boolean,
): Voxel[] {
	const voxels = new Array<Voxel>();
	for (const x of $range(0, width - 1)) {
		for (const y of $range(0, height - 1)) {
			for (const z of $range(0, depth - 1)) if (isFilled(x, y, z)) voxels.push([x, y, z]);
		}
	}
	return voxels;
}

/** Takes each free voxel in the order of `scan`, fastest axis first, and grows a box along the axes of `growth`. */
function countGreedyBoxes(voxels: Voxel[], scan: number[], growth: number[]): number {
	const scanStrides = [0, 1, 2].map((axis) => STRIDES[scan.indexOf(axis)]);
	const keys = voxels.map((voxel) => keyOf(voxel, scanStrides)).sort((a, b) => a < b);
	const free = new Set(keys);
	let count = 0;
	for (const seed of keys) {
		if (!free.delete(seed)) continue;
		count++;
		const box = [seed];
		for (const axis of growth) {
			let layer = box.map((key) => key + scanStrides[axis]);
			while (layer.every((key) => free.has(key))) {
				for (const key of layer) {
					free.delete(key);
					box.push(key);
				}
				layer = layer.map((key) => key + scanStrides[axis]);
			}
		}
	}
	return count;
}

const AXIS_ORDERS = voxelsWhere([3, 3, 3], (a, b, c) => a !== b && b !== c && c !== a);

/** The best of all 36 orders of scan and growth. */
export function fewestGreedyBoxes(voxels: Voxel[]): number {
	let fewest = math.huge;
	for (const scan of AXIS_ORDERS) {
		for (const growth of AXIS_ORDERS) fewest = math.min(fewest, countGreedyBoxes(voxels, scan, growth));
	}
	return fewest;
}
