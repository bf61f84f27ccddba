/** What a cell of an `IntersectionMatrix` holds. P, L and A are also the dimensions of points, lines and areas. */
export const Dimension = table.freeze({ P: 0, L: 1, A: 2, FALSE: -1, TRUE: -2, DONTCARE: -3 } as const);
export type Dimension = (typeof Dimension)[keyof typeof Dimension];
