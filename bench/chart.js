const { duration } = require('./report');

const [LABEL, BAR, ROW, GAP] = [170, 330, 18, 30];
const [OURS, THEIRS] = ['#2a6fdb', '#a3a9b3'];

/** A panel of bars for each workload, on a linear scale of its own. `panels` maps titles to times by library. */
function drawChart(panels, isOurs) {
  const parts = [];
  let y = 8;
  for (const [title, times] of Object.entries(panels)) {
    const rows = Object.entries(times).sort((a, b) => a[1] - b[1]);
    const longest = rows.at(-1)[1];
    parts.push(
      `<text x="8" y="${y + 13}" font-weight="bold">${title}: time per check, shorter is better</text>`,
    );
    for (const [library, time] of rows) {
      y += ROW;
      const width = Math.max((time / longest) * BAR, 1).toFixed(1);
      parts.push(
        `<text x="${LABEL - 6}" y="${y + 13}" text-anchor="end">${library}</text>`,
        `<rect x="${LABEL}" y="${y + 2}" width="${width}" height="${ROW - 4}" fill="${isOurs(library) ? OURS : THEIRS}"/>`,
        `<text x="${LABEL + 6 + Number(width)}" y="${y + 13}">${duration(time)}</text>`,
      );
    }
    y += GAP;
  }
  const size = `width="${LABEL + BAR + 80}" height="${y}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="12" fill="#222">\n<rect ${size} fill="#fff"/>\n${parts.join('\n')}\n</svg>\n`;
}

module.exports = { drawChart };
