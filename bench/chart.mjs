const ROW = 24;
const LEFT = 380;
const WIDTH = 760;
const TICKS = [0.25, 0.5, 1, 2, 4, 8];
const [LEAST, MOST] = [0.125, 12];

const x = (ratio) => (LEFT + (Math.log(ratio / LEAST) / Math.log(MOST / LEAST)) * (WIDTH - LEFT - 40)).toFixed(1);
const escape = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

/** A bar for each ratio, from 1, on a logarithmic scale. */
export function drawChart(results, title) {
  const bottom = 44 + results.length * ROW;
  const ticks = TICKS.map(
    (tick) =>
      `<path d="M${x(tick)} 40V${bottom}" stroke="${tick === 1 ? "#333" : "#ddd"}"/><text x="${x(tick)}" y="${bottom + 16}" text-anchor="middle">${tick}×</text>`,
  );
  const bars = results.map(({ name, peer, ratio }, index) => {
    const y = 56 + index * ROW;
    return (
      `<text x="${LEFT - 8}" y="${y + 4}" text-anchor="end">${escape(`${name}, beside ${peer}`)}</text>` +
      `<path d="M${x(1)} ${y}H${x(ratio)}" stroke="${ratio >= 1 ? "#1f6feb" : "#c2570c"}" stroke-width="14"/>` +
      `<text x="${Number(x(Math.max(ratio, 1))) + 6}" y="${y + 4}">${ratio.toFixed(2)}</text>`
    );
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 28}" font-family="sans-serif" font-size="13" fill="#222">
<rect width="100%" height="100%" fill="#fff"/>
<text x="12" y="24" font-weight="bold">${escape(title)}</text>
${[...ticks, ...bars].join("\n")}
</svg>
`;
}
