import { Dimension } from "../../src/geometry/dimension";
import { IntersectionMatrix } from "../../src/geometry/intersectionMatrix";
import { Location } from "../../src/geometry/location";
import { expectError } from "../support/expectations";

const { INTERIOR, BOUNDARY, EXTERIOR, NONE } = Location;

function namesFor(symbols: string, a: Dimension, b: Dimension) {
	const matrix = new IntersectionMatrix(symbols);
	const answers: [string, boolean][] = [
		["disjoint", matrix.isDisjoint()],
		["intersects", matrix.isIntersects()],
		["within", matrix.isWithin()],
		["contains", matrix.isContains()],
		["covers", matrix.isCovers()],
		["coveredBy", matrix.isCoveredBy()],
		["touches", matrix.isTouches(a, b)],
		["crosses", matrix.isCrosses(a, b)],
		["overlaps", matrix.isOverlaps(a, b)],
		["equals", matrix.isEquals(a, b)],
	];
	return answers.mapFiltered(([name, holds]) => (holds ? name : undefined)).join(" ");
}

export = () => {
	it("is made empty, from symbols or as a copy", () => {
		expect(tostring(new IntersectionMatrix())).to.equal("FFFFFFFFF");
		const original = new IntersectionMatrix("012TF*tf2");
		const copy = new IntersectionMatrix(original);
		original.setAll(Dimension.L);
		expect(copy.toString()).to.equal("012TF*TF2");
		expect(original.toString()).to.equal("111111111");
	});

	it("gets, sets and raises cells", () => {
		const matrix = new IntersectionMatrix();
		matrix.set("F1FFFFFF2");
		matrix.set(BOUNDARY, EXTERIOR, Dimension.P);
		expect(matrix.get(INTERIOR, BOUNDARY)).to.equal(Dimension.L);
		matrix.setAtLeast(INTERIOR, BOUNDARY, Dimension.P);
		matrix.setAtLeast(EXTERIOR, INTERIOR, Dimension.A);
		matrix.setAtLeastIfValid(NONE, INTERIOR, Dimension.A);
		matrix.setAtLeastIfValid(BOUNDARY, NONE, Dimension.A);
		matrix.setAtLeastIfValid(INTERIOR, INTERIOR, Dimension.P);
		expect(tostring(matrix)).to.equal("01FFF02F2");
		matrix.setAtLeast("10*T0FFF1");
		expect(tostring(matrix)).to.equal("11FF002F2");
		matrix.add(new IntersectionMatrix("02FFFFF0F"));
		expect(tostring(matrix)).to.equal("12FF00202");
		expect(matrix.transpose()).to.equal(matrix);
		expect(tostring(matrix)).to.equal("1F2200F02");
	});

	it("matches patterns, as a method and as a function", () => {
		expect(new IntersectionMatrix("012FFFFF2").matches("TT2F***FT")).to.equal(true);
		expect(new IntersectionMatrix("012FFFFF2").matches("1********")).to.equal(false);
		expect(IntersectionMatrix.matches("012FFFFF2", "0*TF*****")).to.equal(true);
		expect(IntersectionMatrix.matches("012FFFFF2", "***T*****")).to.equal(false);
		const values: Dimension[] = [-3, -2, -1, 0, 1, 2];
		const fitting = (symbol: string) =>
			values.filter((value) => IntersectionMatrix.matches(value, symbol)).join(" ");
		expect(["T", "F", "0", "2", "*"].map(fitting).join()).to.equal("-2 0 1 2, -1, 0, 2, -3 -2 -1 0 1 2");
		expect(values.filter((value) => IntersectionMatrix.isTrue(value)).join(" ")).to.equal("-2 0 1 2");
	});

	it("answers the named predicates", () => {
		expect(namesFor("FF2FF1212", 2, 2)).to.equal("disjoint");
		expect(namesFor("FFFFFFFF2", -1, -1)).to.equal("disjoint");
		expect(namesFor("FF2F11212", 2, 2)).to.equal("intersects touches");
		expect(namesFor("212101212", 2, 2)).to.equal("intersects overlaps");
		expect(namesFor("2FFF1FFF2", 2, 2)).to.equal("intersects within contains covers coveredBy equals");
		expect(namesFor("1FF0FF212", 1, 2)).to.equal("intersects within coveredBy");
		expect(namesFor("F1FF0F212", 1, 2)).to.equal("intersects coveredBy touches");
		expect(namesFor("FF2101FF2", 2, 1)).to.equal("intersects covers touches");
		expect(namesFor("1010F0212", 1, 2)).to.equal("intersects crosses");
		expect(namesFor("1020F1102", 2, 1)).to.equal("intersects crosses");
		expect(namesFor("102FF1FF2", 2, 1)).to.equal("intersects contains covers");
		expect(namesFor("0F1FF0102", 1, 1)).to.equal("intersects crosses");
		expect(namesFor("1010F0102", 1, 1)).to.equal("intersects overlaps");
		expect(namesFor("0F0FFF0F2", 0, 0)).to.equal("intersects overlaps");
	});

	it("names the argument that is wrong", () => {
		const matrix = new IntersectionMatrix();
		expectError(() => new IntersectionMatrix("FF"), 'IntersectionMatrix.new: source is "FF"');
		expectError(() => new IntersectionMatrix({} as never), "source is a table");
		expectError(() => matrix.matches("T*F**FFFX"), 'pattern is "T*F**FFFX"');
		expectError(() => IntersectionMatrix.matches(0, "TT"), 'pattern is "TT"');
		expectError(() => matrix.get(3 as never, 0), "row is 3");
		expectError(() => matrix.set(0, 0, 0.5 as never), "value is 0.5");
		expectError(() => matrix.isTouches(2, undefined as never), "dimensionB is nil");
		expectError(() => (matrix as unknown as { isWithin: () => boolean }).isWithin(), "with a colon");
	});
};
