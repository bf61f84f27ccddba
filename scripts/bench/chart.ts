// Draws each measure as a share of its target.
import { Result, Row, shareOfTarget } from "./results";

const WIDTH = 900;
const LABEL_WIDTH = 480;
const TOP = 64;
const LINE_HEIGHT = 24;
/** Pixels from zero to the target. Bars are cut off at the edge. */
const TARGET_WIDTH = 160;
const COLORS = { native: "#5ab0ff", interpreted: "#ffb454" };

function bar(row: Row | undefined, y: number, color: string): string {
	const share = row && shareOfTarget(row);
	if (share === undefined) return "";
	const width = Math.min(share * TARGET_WIDTH, WIDTH - LABEL_WIDTH - 10);
	return `<rect x="${LABEL_WIDTH}" y="${y}" width="${width.toFixed(1)}" height="8" fill="${color}"/>`;
}

export function drawChart(results: Result[]): string {
	const shown = results.filter(({ native }) => shareOfTarget(native) !== undefined);
	const height = TOP + shown.length * LINE_HEIGHT + 12;
	const lines = shown.map(({ native, interpreted }, index) => {
		const y = TOP + index * LINE_HEIGHT;
		const label = `<text x="${LABEL_WIDTH - 10}" y="${y + 13}" text-anchor="end">${native.name.replaceAll("`", "")}</text>`;
		return label + bar(native, y, COLORS.native) + bar(interpreted, y + 9, COLORS.interpreted);
	});
	const target = LABEL_WIDTH + TARGET_WIDTH;
	return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" font-family="Helvetica, Arial, sans-serif" font-size="12" fill="#e8ecf2">
<rect width="${WIDTH}" height="${height}" fill="#14181f"/>
<text x="20" y="28" font-size="16" font-weight="bold">Each measure as a share of its target, under Lune. Shorter is better.</text>
<text x="20" y="48" fill="${COLORS.native}">native</text><text x="70" y="48" fill="${COLORS.interpreted}">interpreted</text>
${lines.join("\n")}
<path d="M${target},${TOP - 8}V${height - 8}" stroke="#e8ecf2" stroke-dasharray="4 3"/>
<text x="${target}" y="${TOP - 14}" text-anchor="middle">target</text>
</svg>
`;
}
