import { writeFileSync } from 'node:fs';
import { figure } from '../packages/core/bench/report.js';
import { fail, root } from './run.js';

const [WIDTH, LABELS, BARS, ROW] = [760, 270, 400, 22];
const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

/** One bar for each library, on a linear scale from zero, fastest first. */
function panel(title, unit, times, top) {
  const rows = Object.entries(times).sort((a, b) => a[1] - b[1]);
  const bars = rows.map(([name, time], index) => {
    const y = top + (index + 1) * ROW;
    const length = Math.max(1, (time / rows.at(-1)[1]) * BARS).toFixed(1);
    return `<text x="${LABELS - 10}" y="${y + 4}" text-anchor="end">${escaped(name)}</text>
<rect x="${LABELS}" y="${y - 8}" width="${length}" height="16" fill="${/fieldwise/i.test(name) ? '#4f46e5' : '#a8adb8'}"/>
<text x="${LABELS + Number(length) + 6}" y="${y + 4}">${figure(time)} ${unit}</text>`;
  });
  return {
    height: (rows.length + 2) * ROW,
    markup: `<text x="16" y="${top}" font-weight="700">${title}</text>\n${bars.join('\n')}`,
  };
}

/** Draws the chart of docs/performance.md from one run's results. */
export function writeChart({ engine, form }) {
  if (!engine || !form) fail('The chart needs both the engine and the form benchmark.');
  const panels = [
    ['Validating a valid form', 'ns', engine['valid form']],
    ['Validating a form with 4 bad fields', 'ns', engine['form with 4 bad fields']],
    ['A keystroke in a form of 1,000 fields', 'ms', form],
  ];
  let top = 28;
  const drawn = panels.map((given) => {
    const { height, markup } = panel(...given, top);
    top += height;
    return markup;
  });
  writeFileSync(
    `${root}/docs/images/performance.svg`,
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${top - ROW}" font-family="system-ui, sans-serif" font-size="13" fill="#1c1f26">
<rect width="100%" height="100%" fill="#fff"/>
${drawn.join('\n')}
</svg>
`,
  );
}
