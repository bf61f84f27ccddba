/** Where a point is in relation to a shape. Also the rows and columns of an `IntersectionMatrix`. */
export const Location = table.freeze({ INTERIOR: 0, BOUNDARY: 1, EXTERIOR: 2, NONE: -1 } as const);
export type Location = (typeof Location)[keyof typeof Location];
