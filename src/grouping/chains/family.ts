//!native
//!optimize 2
// A family is a set of spans that run nearly one way, and so can be measured along the same axes.
import { Field } from "../spans/spans";
import { Work } from "../work";

const read = buffer.readf64;

const FAMILY_ANGLE = math.rad(5);

/** A unit vector. */
export interface Direction {
	readonly x: number;
	readonly y: number;
	readonly z: number;
}

/** The mean direction of spans that run alike, and two axes across it. */
export interface Family {
	readonly along: Direction;
	readonly side: Direction;
	readonly up: Direction;
}

export function familyAlong(sumX: number, sumY: number, sumZ: number): Family {
	const size = math.sqrt(sumX * sumX + sumY * sumY + sumZ * sumZ);
	const [x, y, z] = [sumX / size, sumY / size, sumZ / size];
	const level = math.sqrt(x * x + z * z);
	const side = level > 1e-6 ? { x: -z / level, y: 0, z: x / level } : { x: 0, y: 0, z: 1 };
	const up = { x: -side.z * y, y: side.z * x - side.x * z, z: side.x * y };
	return { along: { x, y, z }, side, up };
}

/**
 * Moves the spans that run nearly as the first does to the front, and returns where they end and their family.
 * Returns nothing if some other span runs near enough to join one of them.
 */
export function gatherFamily(work: Work, first: number, last: number): LuaTuple<[number, Family | undefined]> {
	const { data, order, keys: others, pause } = work;
	const { maxAngle } = work.settings;
	const memberCosine = math.cos(FAMILY_ANGLE);
	const strangerCosine = math.cos(FAMILY_ANGLE + 1.01 * maxAngle);
	const reference = order[first];
	const [x, y, z] = [
		read(data, reference + Field.DX),
		read(data, reference + Field.DY),
		read(data, reference + Field.DZ),
	];
	let [free, freeOther, sumX, sumY, sumZ, isApart] = [first, first, 0, 0, 0, true];
	for (const position of $range(first, last)) {
		pause?.();
		const span = order[position];
		let [dx, dy, dz] = [read(data, span + Field.DX), read(data, span + Field.DY), read(data, span + Field.DZ)];
		let cosine = x * dx + y * dy + z * dz;
		if (cosine < 0) [dx, dy, dz, cosine] = [-dx, -dy, -dz, -cosine];
		if (cosine < strangerCosine) {
			others[freeOther] = span;
			freeOther++;
			continue;
		}
		if (cosine < memberCosine) {
			isApart = false;
			break;
		}
		order[free] = span;
		free++;
		sumX += dx;
		sumY += dy;
		sumZ += dz;
	}
	// Both parts keep their order, so that later passes read the buffer from front to back.
	others.move(first, freeOther - 1, free, order);
	return $tuple(free - 1, isApart ? familyAlong(sumX, sumY, sumZ) : undefined);
}
