/* exported chart */

/** Draws two requests and the wait for network idle on one time axis, and says which ended first. */
const chart = (() => {
  const AXIS_MS = 3000;
  /** @type {Record<string, {from: number, to?: number}>} */
  const spans = {};

  function draw() {
    const now = performance.now();
    const all = Object.values(spans);
    const origin = spans.idle.from;
    const latest = Math.max.apply(null, all.map((span) => span.to ?? now));
    const length = Math.max(AXIS_MS, latest - origin);
    Object.keys(spans).forEach((name) => {
      const span = spans[name];
      const track = ui.find(`#${name}`);
      const state = name !== 'idle' ? 'fetching' : span.to ? 'applying' : 'queued';
      track.textContent = '';
      ui.span(track, state, (span.from - origin) / length, ((span.to ?? now) - origin) / length);
    });
    if (all.some((span) => !span.to)) setTimeout(draw, 50);
  }

  function judge() {
    const open = Object.keys(spans).filter((name) => !spans[name].to);
    const waited = ui.time(performance.now() - spans.idle.from);
    const rest = open.length ? `the ${open.join(' and the ')} still in flight` : 'nothing in flight';
    ui.say('#verdict', `Fired after ${waited}, with ${rest}.`);
  }

  return {
    /**
     * Starts a span, and returns the function that ends it.
     * @param {string} name
     */
    begin(name) {
      spans[name] = { from: performance.now() };
      if (name === 'idle') setTimeout(draw);
      return () => {
        spans[name].to = performance.now();
        if (name === 'idle') judge();
      };
    },
  };
})();
