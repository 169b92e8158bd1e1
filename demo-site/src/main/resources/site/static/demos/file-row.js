/* exported fileRow */

/**
 * Adds a file's row to the list of downloads.
 * @param {NonNullable<Window['usher']>} usher
 * @param {string} id
 * @param {string} priority
 */
function fileRow(usher, id, priority) {
  const levels = ['highest', 'high', 'normal', 'low', 'lowest'];
  const row = ui.add(ui.find('#files'), 'li');
  const heading = ui.add(row, 'div');
  ui.add(heading, 'span', 'name', id);
  const chip = ui.add(heading, 'span', 'chip');
  const bar = ui.add(row, 'progress');
  const select = ui.add(row, 'select');
  const abort = ui.add(row, 'button', '', 'Abort');
  row.dataset.job = id;
  bar.setAttribute('value', '0');
  bar.setAttribute('aria-label', `Progress of ${id}`);
  select.setAttribute('aria-label', `Priority of ${id}`);
  abort.setAttribute('aria-label', `Abort ${id}`);
  levels.forEach((level) => ui.add(select, 'option', '', level));
  select.selectedIndex = levels.indexOf(priority);

  const stop = usher.on('*', () => {
    const job = usher.job(id);
    if (!row.parentNode) stop();
    if (!job) return;
    row.dataset.state = job.state;
    if (job.state === 'done') bar.setAttribute('value', '1');
    ui.say(chip, job.error && job.state === 'failed' ? `failed: ${job.error.code}` : job.state);
    select.disabled = !['waiting', 'queued'].includes(job.state);
    abort.disabled = ['done', 'failed', 'cancelled'].includes(job.state);
  });

  return {
    /** @type {(loaded: number, total: number) => void} */
    show: (loaded, total) => bar.setAttribute('value', String(total ? loaded / total : 0)),
    /** @param {() => void} listener */
    onAbort: (listener) => abort.addEventListener('click', listener),
    /** @param {(level: number) => void} listener */
    onPriority: (listener) =>
      select.addEventListener('change', () => listener(select.selectedIndex)),
  };
}

(window.usherQueue ||= []).push((usher) => {
  function showCounts() {
    const lane = usher.lane('downloads');
    ui.say('#lane', lane.paused ? 'paused' : 'open');
    ui.say('#queued', lane.queued);
    ui.say('#running', lane.running);
  }
  usher.on('*', showCounts);
  // Pausing is no event of Usher's.
  document.addEventListener('click', showCounts);
});
