export function at(X: number, Z: number, Y?: number) {
	return { X, Y, Z };
}

/** From x0, z0, x1, z1, ... */
export function path(...coordinates: number[]) {
	return table
		.create(coordinates.size() / 2, 0)
		.map((_, index) => at(coordinates[2 * index], coordinates[2 * index + 1]));
}

export function box(x0: number, z0: number, x1: number, z1: number) {
	return path(x0, z0, x1, z0, x1, z1, x0, z1, x0, z0);
}

export function reversed<T extends defined>(list: T[]) {
	return list.map((_, index) => list[list.size() - 1 - index]);
}
