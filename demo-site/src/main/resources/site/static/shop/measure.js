// Measures the shop from the inside, the same way in both, and reports to the page around it.
(() => {
  const VENDORS = 6;
  const REPORT_MS = 100;
  // An input's entry comes only after the next paint, and a visitor may be in mid-word.
  const LINGER_MS = 700;
  const SHORTEST_REPORTED_INPUT_MS = 16;

  // HtmlUnit lists entry types that it never reports, and its clock does not start with the page.
  const hasTimeline = performance.getEntriesByType('navigation').length > 0;
  const zero = hasTimeline ? 0 : performance.now();
  const now = () => performance.now() - zero;

  /** @type {Measurements} */
  const found = {
    now: 0,
    supported: hasTimeline ? Array.from(PerformanceObserver.supportedEntryTypes) : [],
    heroLoaded: false,
    inputs: 0,
    slowestInput: 0,
    downloads: {},
    ran: {},
    wasHidden: document.hidden,
    finished: false,
  };
  let loadedAt = Infinity;
  let lastInputAt = 0;

  /**
   * @param {string} type
   * @param {(entry: PerformanceEntry & {id?: string, interactionId?: number}) => void} listener
   */
  function observe(type, listener) {
    if (!found.supported.includes(type)) return;
    const options = { type, buffered: true, durationThreshold: SHORTEST_REPORTED_INPUT_MS };
    new PerformanceObserver((list) => list.getEntries().forEach(listener)).observe(options);
  }

  observe('largest-contentful-paint', (entry) => {
    if (entry.id === 'hero') found.lcp = entry.startTime;
  });
  observe('element', (entry) => (found.heroPainted = entry.startTime));
  observe('event', (entry) => {
    if (entry.interactionId !== 0) found.slowestInput = Math.max(found.slowestInput, entry.duration);
  });
  observe('resource', (entry) => {
    const name = /([\w-]+)\.\w+\?/.exec(entry.name)?.[1];
    if (name) found.downloads[name] = { from: entry.startTime, to: entry.startTime + entry.duration };
  });

  /** @param {Event} event */
  function countInput(event) {
    if (!event.isTrusted) return;
    found.inputs++;
    lastInputAt = now();
  }
  addEventListener('keydown', countInput, true);
  addEventListener('pointerup', countInput, true);
  document.addEventListener('visibilitychange', () => (found.wasHidden = true));
  addEventListener('load', () => (loadedAt = now()));
  addEventListener('vendor-ran', (event) => {
    const name = /** @type {CustomEvent<string>} */ (event).detail;
    found.ran[name] = now();
    document.documentElement.classList.add(`has-${name}`);
  });

  function report() {
    const times = Object.values(found.ran);
    found.now = now();
    found.heroLoaded = Boolean(document.querySelector('img')?.complete);
    if (loadedAt < Infinity && times.length === VENDORS) {
      found.allRan = Math.max.apply(null, times);
      found.finished = found.now > Math.max(found.allRan, loadedAt, lastInputAt) + LINGER_MS;
    }
    parent.postMessage(found, location.origin);
    if (!found.finished) setTimeout(report, REPORT_MS);
  }
  setTimeout(report, REPORT_MS);
})();
