// Fills each <ul data-jobs="PATTERN"> with the jobs whose id matches, as usher.jobs() tells of them.
(window.usherQueue ||= []).push((usher) => {
  /** @typedef {ReturnType<typeof usher.jobs>[number]} Job */

  const FRAME_MS = 80;
  const FINAL = ['done', 'failed', 'cancelled'];
  const STATES = ['waiting', 'queued', 'fetching', 'fetched', 'applying'].concat(FINAL);
  let due = false;

  /**
   * A job's timings tell only of its last attempt.
   * @type {Map<string, {state: string, at: number}[]>}
   */
  const earlier = new Map();
  usher.on('retry', (event) => earlier.set(event.id, steps(event.job)));

  /** @param {Job} job */
  const steps = (job) =>
    Object.entries(job.timings)
      .map((entry) => ({ state: entry[0], at: entry[1] }))
      .concat(earlier.get(job.id) ?? [])
      .filter((step) => step.at >= (job.timings.waiting ?? 0))
      .sort((a, b) => a.at - b.at || STATES.indexOf(a.state) - STATES.indexOf(b.state));

  /** @param {Job} job */
  const start = (job) => steps(job)[0]?.at ?? performance.now();

  /** @param {Job} job */
  const end = (job) => (FINAL.includes(job.state) && job.timings[job.state]) || performance.now();

  /**
   * @param {Job} job
   * @param {string | undefined} timeline
   */
  function describe(job, timeline) {
    if (job.state === 'done' && job.attempts > 1) return `Done at attempt ${job.attempts}.`;
    if (timeline === 'compact' && !job.error) return '';
    if (job.state === 'done') {
      const began = job.timings.queued ?? start(job);
      const times = `Waited ${ui.time(began - start(job))}, then took ${ui.time(end(job) - began)}.`;
      return timeline ? '' : times;
    }
    return job.error ? `${job.error.code}: ${job.error.message}` : job.explain();
  }

  /** @param {HTMLElement} list */
  function jobsOf(list) {
    const pattern = new RegExp(`^(${list.dataset.jobs})$`);
    const since = Number(list.dataset.since ?? 0);
    /** @type {Map<string, Job>} */
    const latest = new Map();
    usher.jobs().forEach((job) => {
      if (pattern.test(job.id) && start(job) >= since) latest.set(job.id, job);
    });
    return Array.from(latest.values());
  }

  /** @param {HTMLElement} list */
  function addRow(list) {
    const row = ui.add(list, 'li');
    ui.add(row, 'span', 'name');
    if (list.dataset.timeline) ui.add(row, 'span', 'track');
    ui.add(row, 'span', 'chip');
    ui.add(row, 'span', 'why');
    return row;
  }

  /** @param {HTMLElement} list */
  function draw(list) {
    const jobs = jobsOf(list);
    const from = Math.min.apply(null, jobs.map(start));
    const length = Math.max(1000, Math.max.apply(null, jobs.map(end)) - from);
    while (list.children.length > jobs.length) list.lastElementChild?.remove();
    jobs.forEach((job, index) => {
      const row = /** @type {HTMLElement} */ (list.children[index] ?? addRow(list));
      row.dataset.job = job.id;
      row.dataset.state = job.state;
      ui.say(ui.find('.name', row), job.id);
      ui.say(ui.find('.chip', row), job.state);
      ui.say(ui.find('.why', row), describe(job, list.dataset.timeline));
      if (!list.dataset.timeline) return;
      const track = ui.find('.track', row);
      track.textContent = '';
      steps(job).forEach((step, position, all) => {
        if (FINAL.includes(step.state)) return;
        const until = all[position + 1]?.at ?? end(job);
        ui.span(track, step.state, (step.at - from) / length, (until - from) / length);
      });
    });
    return jobs.some((job) => !FINAL.includes(job.state));
  }

  // Spans grow and explanations change without an event, so unfinished jobs keep this going.
  function schedule() {
    if (due) return;
    due = true;
    setTimeout(() => {
      due = false;
      if (ui.all('[data-jobs]').map(draw).includes(true)) schedule();
    }, FRAME_MS);
  }

  usher.on('*', schedule);
  schedule();
});
