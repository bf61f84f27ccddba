import { GroupOptions, Segment } from "../../src";
import { readSettings } from "../../src/grouping/options";
import { SEGMENTS } from "../../src/grouping/segments";
import { createSpans, Stride } from "../../src/grouping/spans/spans";
import { createWork } from "../../src/grouping/work";

/** The state of a grouping of segments just after reading, for specs that drive one stage. */
export function workOn(segments: Segment[], options?: GroupOptions<Segment>) {
	const settings = readSettings("test", options);
	const spans = createSpans(segments, Stride.Segment);
	segments.forEach((item, place) => SEGMENTS.addSpans(spans, item, place, settings, () => error("unreachable")));
	return createWork(spans, settings, undefined);
}
