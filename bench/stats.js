/** @typedef {{median: number, min: number, max: number}} Summary */

/**
 * One line of the report.
 *
 * @typedef {object} Row
 * @property {string} work
 * @property {Record<string, Summary>} ways
 * @property {string} unit
 * @property {string} [target]
 * @property {string} [result] the figure that the target speaks of
 * @property {boolean} [met]
 * @property {boolean} [charted]
 */

/**
 * @param {number[]} samples
 * @returns {Summary}
 */
export function summarize(samples) {
  const sorted = samples.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  const median = (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
  return { median, min: sorted[0], max: sorted[sorted.length - 1] };
}

/**
 * Runs every way once in each round, each round starting one further on, so that no way always
 * meets the machine in the same state. Returns the summaries by figure, then by way.
 *
 * @param {number} rounds
 * @param {string[]} ways
 * @param {(way: string) => Promise<Record<string, number>>} measure
 * @returns {Promise<Record<string, Record<string, Summary>>>}
 */
export async function interleave(rounds, ways, measure) {
  /** @type {Record<string, Record<string, number[]>>} */
  const samples = {};
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < ways.length; turn++) {
      const way = ways[(turn + round) % ways.length];
      for (const [figure, value] of Object.entries(await measure(way))) {
        ((samples[figure] ??= {})[way] ??= []).push(value);
      }
    }
  }
  return Object.fromEntries(
    Object.entries(samples).map(([figure, byWay]) => [
      figure,
      Object.fromEntries(ways.filter((way) => byWay[way]).map((way) => [way, summarize(byWay[way])])),
    ]),
  );
}

/**
 * Judges Usher's median against a multiple of another way's.
 *
 * @param {Record<string, Summary>} ways
 * @param {string} other
 * @param {number} most
 */
export function atMost(ways, other, most) {
  const ratio = ways.Usher.median / ways[other].median;
  return {
    ways,
    target: `at most ${most.toFixed(2)} × ${other}`,
    result: `${ratio.toFixed(Math.abs(ratio - most) < 0.01 ? 3 : 2)} ×`,
    met: ratio <= most,
  };
}
