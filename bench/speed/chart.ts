// The results as a bar chart in SVG.

export interface Bar {
  readonly label: string;
  /** How many times as fast as the fastest correct peer. */
  readonly ratio: number;
}

const LEFT = 330;
const STEP = 24;
const WIDTH = 380;

export function drawChart(bars: readonly Bar[]): string {
  const scale = WIDTH / Math.max(...bars.map(({ ratio }) => ratio));
  const bottom = 44 + bars.length * STEP;
  const rows = bars.map(({ label, ratio }, index) => {
    const y = 44 + index * STEP;
    const length = Math.round(ratio * scale);
    return `<text x="${LEFT - 8}" y="${y + 13}" text-anchor="end" font-family="monospace">${label}</text>
<rect x="${LEFT}" y="${y}" width="${length}" height="17" fill="${ratio < 1 ? "#b45309" : "#2563eb"}"/>
<text x="${LEFT + Math.max(length, Math.round(scale)) + 6}" y="${y + 13}">${ratio.toFixed(1)}×</text>`;
  });
  const parity = Math.round(LEFT + scale);
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 770 ${bottom + 26}" font-family="sans-serif" font-size="13">
<title>Speed relative to the fastest correct peer</title>
<rect width="100%" height="100%" fill="#fff"/>
<text x="${LEFT}" y="24" font-weight="bold">Speed relative to the fastest correct peer</text>
${rows.join("\n")}
<path d="M${parity} 38V${bottom}" stroke="#111" stroke-dasharray="3 3"/>
<text x="${parity}" y="${bottom + 16}" text-anchor="middle">the peer</text>
</svg>
`;
}
