// The page that a plan is drawn on: its scale, title and scale bar. X runs right and Z runs down.
import { Spot } from "./footprint";
import { counted, escapeXml } from "../headless/io/text";

const WIDTH = 1200;
const MAX_PLAN_HEIGHT = 1100;
const MARGIN = 40;
const HEADER = 76;
export const PAPER = "#14181f";
export const INK = "#e8ecf2";
const FAINT_INK = "#8f9bad";

/** Leaves out strays far from the rest, such as a part parked under the sky, which would shrink the plan to a dot. */
function mainRange(values: number[], kept: number[]): [low: number, high: number] {
	if (values.isEmpty()) return [0, 1];
	values.sort((a, b) => a < b);
	const trimmed = values.size().idiv(50);
	const [low, high] = [values[trimmed], values[values.size() - 1 - trimmed]];
	const near = values.filter((value) => value >= low - (high - low) / 2 && value <= high + (high - low) / 2);
	for (const value of kept) near.push(value);
	near.sort();
	return [near[0] - 1, near[near.size() - 1] + 1];
}

export class Sheet {
	/** Pixels for each stud. */
	readonly scale: number;
	private readonly left: number;
	private readonly top: number;
	private readonly height: number;

	/** Fits the page around most of `spots`, and all of `kept`. */
	constructor(spots: Spot[], kept: Spot[]) {
		const [west, east] = mainRange(
			spots.map((spot) => spot.x),
			kept.map((spot) => spot.x),
		);
		const [north, south] = mainRange(
			spots.map((spot) => spot.z),
			kept.map((spot) => spot.z),
		);
		this.scale = math.min((WIDTH - 2 * MARGIN) / (east - west), MAX_PLAN_HEIGHT / (south - north));
		this.left = WIDTH / 2 - ((west + east) / 2) * this.scale;
		this.top = HEADER + MARGIN / 2 - north * this.scale;
		this.height = math.ceil(HEADER + (south - north) * this.scale + 1.5 * MARGIN);
	}

	/** A spot's place on the page, as "x,y". */
	at({ x, z }: Spot): string {
		return "%.1f,%.1f".format(this.left + x * this.scale, this.top + z * this.scale);
	}

	/** Path data for a closed outline. */
	ring(outline: readonly Spot[]): string {
		return outline.isEmpty() ? "" : `M${outline.map((spot) => this.at(spot)).join(" ")}Z`;
	}

	private scaleBar(): string {
		const decade = 10 ** math.floor(math.log10(160 / this.scale));
		const span = decade * ([5, 2].find((step) => step * decade * this.scale <= 160) ?? 1);
		const [right, pixels] = [WIDTH - MARGIN, math.round(span * this.scale)];
		const label = span < 1 ? `${span} studs` : counted(span, "stud");
		return `<path d="M${right},48v6h-${pixels}v-6" fill="none" stroke="${FAINT_INK}"/>
<text x="${right}" y="40" text-anchor="end" font-size="13" fill="${FAINT_INK}">${label}</text>`;
	}

	/** scripts/start/drawingPath.ts knows our drawings by their first three lines. */
	render(title: string, subtitle: string, elements: string[]): string {
		return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${this.height}" viewBox="0 0 ${WIDTH} ${this.height}" font-family="Helvetica, Arial, sans-serif">
<title>${escapeXml(title)}</title>
<rect width="${WIDTH}" height="${this.height}" fill="${PAPER}"/>
${elements.join("\n")}
<rect width="${WIDTH}" height="${HEADER}" fill="${PAPER}"/>
<text x="${MARGIN}" y="38" font-size="21" font-weight="bold" fill="${INK}">${escapeXml(title)}</text>
<text x="${MARGIN}" y="61" font-size="14" fill="${FAINT_INK}">${escapeXml(subtitle)}</text>
${this.scaleBar()}
</svg>
`;
	}
}
