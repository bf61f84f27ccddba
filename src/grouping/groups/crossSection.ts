//!native
//!optimize 2
// The box that a run fills: its frame, thickness and height.
import { Triple } from "../runs/principalAxis";
import { Field } from "../spans/spans";
import { Work } from "../work";

const read = buffer.readf64;

/** The unit vector across the direction (dx, dy, dz) that is nearest to (x, y, z). */
function nearestAcross(dx: number, dy: number, dz: number, x: number, y: number, z: number): Triple {
	const along = x * dx + y * dy + z * dz;
	const [restX, restY, restZ] = [x - along * dx, y - along * dy, z - along * dz];
	const size = math.sqrt(restX * restX + restY * restY + restZ * restZ);
	// Along the direction itself nothing is nearest, and any other vector will do.
	if (size < 1e-4) return nearestAcross(dx, dy, dz, y, z, -x);
	return $tuple(restX / size, restY / size, restZ / size);
}

/** The frame of a wall that stands upright on its centre line. */
export function uprightFrame(from: Vector3, to: Vector3, direction: Vector3): CFrame {
	const [x, y, z] = nearestAcross(direction.X, direction.Y, direction.Z, 0, 1, 0);
	return CFrame.fromMatrix(from.Lerp(to, 0.5), direction, new Vector3(x, y, z));
}

/** The wall leans as its longest part does. */
function upOfLongest({ data, order, line, pause, spans }: Work, first: number, last: number): Triple {
	if (!spans.hasTilt) return nearestAcross(line.dx, line.dy, line.dz, 0, 1, 0);
	let [longest, best] = [0, 0];
	for (const position of $range(first, last)) {
		pause?.();
		const length = read(data, order[position] + Field.Half);
		if (length > best * 1.0001) [longest, best] = [order[position], length];
	}
	const [x, y, z] = [
		read(data, longest + Field.UpX),
		read(data, longest + Field.UpY),
		read(data, longest + Field.UpZ),
	];
	return nearestAcross(line.dx, line.dy, line.dz, x, y, z);
}

/**
 * The thickness, height and frame of the box around the cross-sections of a run of parts.
 * `middle` is where the run's middle lies along `work.line`, and `direction` is that line's.
 */
export function measureParts(
	work: Work,
	first: number,
	last: number,
	middle: number,
	direction: Vector3,
): LuaTuple<[number, number, CFrame]> {
	const { data, order, line, pause } = work;
	const { hasTilt } = work.spans;
	const { dx, dy, dz } = line;
	const [upX, upY, upZ] = upOfLongest(work, first, last);
	const [sideX, sideY, sideZ] = [dy * upZ - dz * upY, dz * upX - dx * upZ, dx * upY - dy * upX];

	// Of the angle between a part's up direction and the wall's. These values hold for every upright part.
	let [cosine, sine] = [math.abs(upY), math.abs(sideY)];
	let [bottom, top, left, right] = [math.huge, -math.huge, math.huge, -math.huge];
	for (const position of $range(first, last)) {
		pause?.();
		const span = order[position];

		const x = read(data, span + Field.CenterX) - line.x;
		const y = read(data, span + Field.CenterY) - line.y;
		const z = read(data, span + Field.CenterZ) - line.z;
		if (hasTilt) {
			const [ownX, ownY, ownZ] = [
				read(data, span + Field.UpX),
				read(data, span + Field.UpY),
				read(data, span + Field.UpZ),
			];
			cosine = math.abs(ownX * upX + ownY * upY + ownZ * upZ);
			sine = math.abs(ownX * sideX + ownY * sideY + ownZ * sideZ);
		}
		const halfThickness = read(data, span + Field.Thickness) / 2;
		const halfHeight = read(data, span + Field.Height) / 2;
		const [up, halfUp] = [x * upX + y * upY + z * upZ, halfHeight * cosine + halfThickness * sine];
		const [side, halfSide] = [x * sideX + y * sideY + z * sideZ, halfThickness * cosine + halfHeight * sine];
		if (up - halfUp < bottom) bottom = up - halfUp;
		if (up + halfUp > top) top = up + halfUp;
		if (side - halfSide < left) left = side - halfSide;
		if (side + halfSide > right) right = side + halfSide;
	}

	const [up, side] = [(bottom + top) / 2, (left + right) / 2];
	const x = line.x + middle * dx + up * upX + side * sideX;
	const y = line.y + middle * dy + up * upY + side * sideY;
	const z = line.z + middle * dz + up * upZ + side * sideZ;
	const upward = upX === 0 && upY === 1 && upZ === 0 ? Vector3.yAxis : new Vector3(upX, upY, upZ);
	return $tuple(right - left, top - bottom, CFrame.fromMatrix(new Vector3(x, y, z), direction, upward));
}
