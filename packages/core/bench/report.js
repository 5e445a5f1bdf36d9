export function median(values) {
  const sorted = [...values].sort((a, b) => a - b);
  return sorted[sorted.length >> 1];
}

/** Three significant digits, which is more than the machine can tell apart. */
export const figure = (value) => value.toLocaleString('en', { maximumSignificantDigits: 3 });

export const times = (ratio) => `${ratio.toFixed(ratio < 10 ? 2 : 0)}×`;

/** Prints a table as Markdown, ready for the docs. */
export function printTable(title, head, rows) {
  const all = [head, ...rows].map((row) => row.map(String));
  const widths = head.map((_, column) => Math.max(3, ...all.map((row) => row[column].length)));
  const line = (row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`;
  const rule = widths.map((width) => '-'.repeat(width));
  console.log(['', title, '', ...[all[0], rule, ...all.slice(1)].map(line)].join('\n'));
}

/**
 * Measures every contender in turn, round after round, so that a slow spell of the machine falls on
 * all of them. The first round only warms up. Gives each one's median.
 */
export async function interleave(names, rounds, measure) {
  const samples = new Map(names.map((name) => [name, []]));
  for (let round = 0; round <= rounds; round++) {
    for (const name of round % 2 ? names : [...names].reverse()) {
      const sample = await measure(name, round === 0);
      if (round) samples.get(name).push(sample);
    }
  }
  return Object.fromEntries(names.map((name) => [name, median(samples.get(name))]));
}
