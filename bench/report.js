/** @typedef {import('./stats.js').Row} Row */

/** @param {number} value */
const figure = (value) => (Math.round(value) || 0).toLocaleString('en-US');

/**
 * @param {Row[]} rows
 * @returns {string} Markdown
 */
export function table(rows) {
  const lines = rows.map(({ work, unit, ways, target, result, met }) => {
    const cells = Object.entries(ways).map(([way, { median, min, max }]) => {
      const text = `${way}: ${figure(median)}${min === max ? '' : ` (${figure(min)}–${figure(max)})`}`;
      return way === 'Usher' ? `**${text}**` : text;
    });
    const verdict = target ? [result, met ? 'met' : '**missed**'].filter(Boolean).join(', ') : '';
    return `| ${work}${unit && `, ${unit}`} | ${cells.join('<br>')} | ${target ?? ''} | ${verdict} |`;
  });
  return ['| work | median (least–most) | target | result |', '| --- | --- | --- | --- |', ...lines].join('\n');
}

const PANEL = { width: 440, height: 170, label: 100, bar: 270, row: 25 };

/**
 * @param {Row} row
 * @param {number} at
 */
function panel({ work, unit, ways }, at) {
  const scale = PANEL.bar / Math.max(...Object.values(ways).map(({ max }) => max));
  /** @param {number} value */
  const x = (value) => Math.round(PANEL.label + value * scale);
  const bars = Object.entries(ways).map(([way, { median, min, max }], line) => {
    const y = 40 + line * PANEL.row;
    return `<text x="${PANEL.label - 8}" y="${y + 13}" text-anchor="end">${way}</text>
<rect x="${PANEL.label}" y="${y}" width="${x(median) - PANEL.label}" height="18" fill="${way === 'Usher' ? '#0b7a6b' : '#b6bec8'}"/>
<path d="M${x(min)} ${y + 9}H${x(max)}" stroke="#1c2430"/>
<text x="${x(max) + 6}" y="${y + 13}">${figure(median)}</text>`;
  });
  return `<g transform="translate(${(at % 2) * PANEL.width} ${Math.floor(at / 2) * PANEL.height})">
<text x="12" y="26" font-weight="bold">${work}, ${unit}</text>\n${bars.join('\n')}\n</g>`;
}

/**
 * @param {Row[]} rows
 * @returns {string} SVG
 */
export function chart(rows) {
  const charted = rows.filter((row) => row.charted);
  const size = `width="${2 * PANEL.width}" height="${Math.ceil(charted.length / 2) * PANEL.height}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="13" fill="#1c2430">
<title>Usher beside its peers: medians, with the least and the most. Shorter is better.</title>
<rect ${size} fill="#fff"/>\n${charted.map(panel).join('\n')}\n</svg>\n`;
}
