const { duration } = require('./report');

const [LABEL, BAR, ROW, GAP] = [160, 200, 18, 30];
const COLUMNS = 2;
const [OURS, THEIRS] = ['#2a6fdb', '#a3a9b3'];

function drawPanel(title, times, isOurs) {
  const rows = Object.entries(times).sort((a, b) => a[1] - b[1]);
  const longest = rows.at(-1)[1];
  const bars = rows.flatMap(([library, time], i) => {
    const y = (i + 1) * ROW;
    const width = Math.max((time / longest) * BAR, 1).toFixed(1);
    return [
      `<text x="${LABEL - 6}" y="${y + 13}" text-anchor="end">${library}</text>`,
      `<rect x="${LABEL}" y="${y + 2}" width="${width}" height="${ROW - 4}" fill="${isOurs(library) ? OURS : THEIRS}"/>`,
      `<text x="${LABEL + 6 + Number(width)}" y="${y + 13}">${duration(time)}</text>`,
    ];
  });
  const heading = `<text x="8" y="13" font-weight="bold">${title}: time per check, shorter is better</text>`;
  return [heading, ...bars].join('\n');
}

/** A panel of bars for each workload, on a linear scale of its own. `panels` maps titles to times by library. */
function drawChart(panels, isOurs) {
  const entries = Object.entries(panels);
  const [width, height] = [LABEL + BAR + 70, Object.keys(entries[0][1]).length * ROW + GAP];
  const parts = entries.map(([title, times], i) => {
    const [x, y] = [(i % COLUMNS) * width, Math.floor(i / COLUMNS) * height + 8];
    return `<g transform="translate(${x} ${y})">\n${drawPanel(title, times, isOurs)}\n</g>`;
  });
  const size = `width="${COLUMNS * width}" height="${Math.ceil(entries.length / COLUMNS) * height + 8}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="12" fill="#222">\n<rect ${size} fill="#fff"/>\n${parts.join('\n')}\n</svg>\n`;
}

module.exports = { drawChart };
