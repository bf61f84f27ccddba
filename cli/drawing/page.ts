// The page that a plan is drawn on, with its title and scale bar. Lengths are in pixels.
import { counted, escapeXml } from "../../headless/io/text";

const WIDTH = 1200;
export const MARGIN = 40;
export const HEADER = 76;
/** What the margins leave for the plan. */
export const PLAN_WIDTH = WIDTH - 2 * MARGIN;
const LONGEST_BAR = 160;

export interface Palette {
	paper: string;
	ink: string;
	faintInk: string;
}

/** scripts/start/drawingPath.ts knows our drawings by their first three lines, and so by these papers. */
export const DARK: Palette = { paper: "#14181f", ink: "#e8ecf2", faintInk: "#8f9bad" };
export const LIGHT: Palette = { paper: "#fffffe", ink: "#20242b", faintInk: "#6b7380" };

export interface Page {
	title: string;
	subtitle: string;
	palette: Palette;
	height: number;
	/** Pixels for each stud. */
	scale: number;
}

/** It ends at the pixel `right`, and hangs from the line of text at `top`. */
export function drawScaleBar(scale: number, right: number, top: number, { faintInk }: Palette): string {
	const decade = 10 ** math.floor(math.log10(LONGEST_BAR / scale));
	const span = decade * ([5, 2].find((step) => step * decade * scale <= LONGEST_BAR) ?? 1);
	const pixels = math.round(span * scale);
	const label = span < 1 ? `${span} studs` : counted(span, "stud");
	return `<path class="scale" d="M${right},${top + 8}v6h-${pixels}v-6" fill="none" stroke="${faintInk}"/>
<text x="${right}" y="${top}" text-anchor="end" font-size="13" fill="${faintInk}">${label}</text>`;
}

/** The header covers whatever `elements` reach into it. */
export function renderPage(page: Page, elements: string[], headerElements: string[] = []): string {
	const { title, subtitle, height, palette, scale } = page;
	return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" font-family="Helvetica, Arial, sans-serif">
<title>${escapeXml(title)}</title>
<rect width="${WIDTH}" height="${height}" fill="${palette.paper}"/>
${elements.join("\n")}
<rect width="${WIDTH}" height="${HEADER}" fill="${palette.paper}"/>
<text x="${MARGIN}" y="38" font-size="21" font-weight="bold" fill="${palette.ink}">${escapeXml(title)}</text>
<text x="${MARGIN}" y="61" font-size="14" fill="${palette.faintInk}">${escapeXml(subtitle)}</text>
${[drawScaleBar(scale, WIDTH - MARGIN, 40, palette), ...headerElements].join("\n")}
</svg>
`;
}
