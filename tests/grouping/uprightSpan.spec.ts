import { createBox, setBox } from "../../src/grouping/spans/box";
import { addBoxSpans } from "../../src/grouping/spans/boxSpans";
import { readSettings } from "../../src/grouping/options";
import { createSpans, Spans, Stride } from "../../src/grouping/spans/spans";
import { addUprightSpan } from "../../src/grouping/spans/uprightSpan";
import { forSeeds, times, v } from "../support/scenes";

const SETTINGS = readSettings("test", undefined);

/** Adding 0 makes -0 and 0 read alike. */
const numbersOf = ({ data, size }: Spans) => times(size / 8, (index) => buffer.readf64(data, index * 8) + 0).join();

function isTaken(frame: CFrame, size: Vector3, anchor?: Vector3, settings = SETTINGS) {
	const spans = createSpans([frame], Stride.Part);
	const wasAdded = addUprightSpan(spans, 0, frame, size, anchor, settings);
	assert(wasAdded === spans.size > 0, "the answer does not say what was added");
	return wasAdded;
}

export = () => {
	it(
		"gives the span that the general rules give",
		forSeeds(100, (dice) => {
			const point = (reach: number) =>
				v(dice.between(-reach, reach), dice.between(-9, 9), dice.between(-reach, reach));
			const flip = dice.pick([CFrame.identity, new CFrame(0, 0, 0, 1, 0, 0, 0, -1, 0, 0, 0, -1)]);
			const [cos, sin] = [dice.between(-1, 1), dice.between(-1, 1)];
			const turn = CFrame.fromMatrix(point(dice.pick([50, 1e6])), v(cos, 0, sin).Unit, Vector3.yAxis);
			const frame = turn.mul(flip);
			const [long, short] = [dice.between(3, 40), dice.between(0.1, 2.8)];
			const size = dice.pick([v(long, 10, short), v(short, 0.5, long)]);
			const anchor = dice.chance(0.5) ? frame.Position.add(point(5)) : undefined;

			const [quick, general, box] = [
				createSpans([frame], Stride.Part),
				createSpans([frame], Stride.Part),
				createBox(),
			];
			expect(addUprightSpan(quick, 0, frame, size, anchor, SETTINGS)).to.equal(true);
			const { X, Y, Z } = anchor ?? frame.Position;
			setBox(box, frame, size);
			addBoxSpans(general, 0, box, X, Y, Z, SETTINGS);
			expect(numbersOf(quick)).to.equal(numbersOf(general));
		}),
	);

	it("leaves every other part to the general rules", () => {
		const [frame, size] = [CFrame.identity, v(8, 10, 1)];
		expect(isTaken(frame, size)).to.equal(true);
		expect(isTaken(frame, v(4, 10, 4.1))).to.equal(false);
		expect(isTaken(frame, v(8, -1, 1))).to.equal(false);
		expect(isTaken(frame, v(math.huge, 10, 1))).to.equal(false);
		expect(isTaken(CFrame.Angles(0.01, 0, 0), size)).to.equal(false);
		expect(isTaken(new CFrame(0, 0 / 0, 0), size, Vector3.zero)).to.equal(false);
		expect(isTaken(new CFrame(0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0), size)).to.equal(false);
		expect(isTaken(frame, size, v(0 / 0, 0, 0))).to.equal(false);
		expect(isTaken(frame, size, undefined, readSettings("test", { axis: "edge" }))).to.equal(false);
	});
};
