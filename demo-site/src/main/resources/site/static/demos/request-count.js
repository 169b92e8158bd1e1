// Counts from Resource Timing, not from Usher, so that the figure is a check on it.
(() => {
  if (performance.getEntriesByType('resource').length === 0) {
    ui.say('#requests', 'this browser cannot tell');
    return;
  }
  let count = 0;
  new PerformanceObserver((list) => {
    count += list
      .getEntries()
      .filter((entry) => entry.name.startsWith(ui.vendor) || entry.name.includes('/embed/')).length;
    ui.say('#requests', count);
  }).observe({ type: 'resource', buffered: true });
})();
