import { pointToSegment, segmentToSegment } from "../../src/geometry/distance";
import { Location } from "../../src/geometry/location";
import { orientation } from "../../src/geometry/orientation";
import { locateInRing, signedRingArea } from "../../src/geometry/rings";

export = () => {
	it("takes left and clockwise as seen from above", () => {
		expect(orientation(0, 0, 1, 0, 0, -1)).to.equal(1);
		expect(orientation(0.5 + 2 ** -53, 0.5, 12, 12, 24, 24)).to.equal(1);
		expect(signedRingArea([0, 0, 4, 0, 4, 3, 0, 3])).to.equal(12);
	});

	it("locates and measures on flat coordinates", () => {
		const ring = [0, 0, 4, 0, 4, 3, 0, 3];
		expect(locateInRing(1, 1, ring)).to.equal(Location.INTERIOR);
		expect(locateInRing(0, 1, ring)).to.equal(Location.BOUNDARY);
		expect(locateInRing(-1, 0, ring)).to.equal(Location.EXTERIOR);
		expect(pointToSegment(7, 4, 0, 0, 4, 0)).to.equal(5);
		expect(segmentToSegment(0, 0, 4, 0, 2, 2, 2, 9)).to.equal(2);
	});
};
