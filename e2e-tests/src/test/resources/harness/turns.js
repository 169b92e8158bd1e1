// Lets the page take a few turns, and promises what its jobs are doing then. No syntax here is
// beyond HtmlUnit.
(function (isHtmlUnit) {
  const probe = window[Symbol.for('probe')];
  const task = () => (probe ? probe.task() : new Promise((next) => setTimeout(next, 0)));
  // Observers of intersections and media report with a frame. In HtmlUnit, Usher polls instead.
  const frame = () => {
    if (isHtmlUnit) return new Promise((next) => setTimeout(next, 50));
    return document.hidden || document.readyState === 'loading' ? task() : probe.frame();
  };
  const describe = (job) => (job.url ? 'load ' : 'other ') + job.explain();
  return frame()
    .then(task)
    .then(frame)
    .then(task)
    .then(() => (window.usher && window.usher.jobs ? window.usher.jobs().map(describe) : []));
});
