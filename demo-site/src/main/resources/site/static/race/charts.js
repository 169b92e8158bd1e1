/* global readings */
/* exported drawCharts */

/**
 * Draws the bars and the waterfalls, the two shops on the same scales.
 * @param {Record<string, Measurements | undefined>} results by way: `plain` and `usher`
 */
function drawCharts(results) {
  const WAYS = ['plain', 'usher'];
  // Event Timing rounds to 8 ms and paints come in frames, so less than this is no difference.
  const NOISE_MS = 24;

  /** @param {HTMLElement} card */
  function drawMetric(card) {
    const pair = WAYS.map((way) => {
      const found = results[way];
      return found ? readings[String(card.dataset.metric)](found) : { text: '–' };
    });
    const longest = Math.max(Number(card.dataset.scale), pair[0].value ?? 0, pair[1].value ?? 0);
    pair.forEach((reading, index) => {
      const bar = ui.find(`[data-way=${WAYS[index]}]`, card);
      bar.dataset.ms = String(reading.value ?? '');
      ui.say(ui.find('.value', bar), reading.text);
      ui.find('.fill', bar).style.width = `${((reading.value ?? 0) / longest) * 100}%`;
    });
    ui.say(ui.find('.remark', card), pair[0].remark ?? pair[1].remark ?? '');
    judge(card, pair[0].value, results.usher?.finished ? pair[1].value : undefined);
  }

  /**
   * @param {HTMLElement} card
   * @param {number} [plain]
   * @param {number} [usher]
   */
  function judge(card, plain, usher) {
    const verdict = ui.find('.verdict', card);
    if (plain === undefined || usher === undefined) {
      verdict.dataset.outcome = 'none';
      ui.say(verdict, results.usher?.finished ? 'Nothing to compare' : 'Not measured yet');
    } else if (Math.abs(plain - usher) < NOISE_MS) {
      verdict.dataset.outcome = 'same';
      ui.say(verdict, 'No real difference');
    } else {
      const isGain = usher < plain;
      const difference = ui.time(Math.abs(plain - usher));
      verdict.dataset.outcome = isGain ? 'gain' : 'cost';
      ui.say(verdict, isGain ? `Gain: ${difference} sooner` : `Cost: ${difference} later`);
    }
  }

  /** @param {Measurements | undefined} found */
  const endOf = (found) => (found ? (found.allRan ?? found.now) : 1);

  /** @param {string} way */
  function drawWaterfall(way) {
    const found = results[way];
    const length = Math.max(endOf(results.plain), endOf(results.usher));
    ui.all(`.waterfall[data-way=${way}] [data-file]`).forEach((track) => {
      const name = String(track.dataset.file);
      const download = found && found.downloads[name];
      const ran = found && found.ran[name];
      track.textContent = '';
      if (download) ui.span(track, 'fetching', download.from / length, download.to / length);
      if (ran) ui.span(track, 'applying', ran / length, ran / length).className = 'mark';
    });
    ui.say(`.waterfall[data-way=${way}] .end`, results.plain ? ui.time(length) : '');
  }

  ui.all('[data-metric]').forEach(drawMetric);
  WAYS.forEach(drawWaterfall);
}
