(window.usherQueue ||= []).push((usher) => {
  const lane = usher.lane('downloads', { concurrency: 2 });

  /**
   * @param {string} id
   * @param {number} size
   * @param {'high' | 'normal' | 'low'} priority
   */
  function download(id, size, priority) {
    const row = fileRow(usher, id, priority);
    const query = `size=${size}&drip=${size / 400}`;
    usher
      .load(`${ui.freshFolder()}/file.bin?${query}`, {
        id,
        priority,
        lane: 'downloads',
        onProgress: (progress) =>
          row.show(progress.loaded, progress.total),
      })
      .catch(ui.shownInList);
    row.onAbort(() => usher.job(id)?.cancel());
    row.onPriority((level) => {
      const job = usher.job(id);
      if (job) job.priority = level;
    });
  }

  function fill() {
    lane.pause();
    usher.jobs().filter((job) => job.lane === 'downloads')
      .forEach((job) => job.cancel());
    ui.say('#files', '');
    download('archive', 1600000, 'low');
    download('photos', 1200000, 'normal');
    download('podcast', 1400000, 'normal');
    download('invoice', 400000, 'high');
    download('manual', 800000, 'normal');
    download('ticket', 600000, 'high');
  }

  ui.on('#start', 'click', () => lane.resume());
  ui.on('#pause', 'click', () => lane.pause());
  ui.on('#reset', 'click', fill);
  ui.on('#concurrency', 'change', () =>
    usher.lane('downloads', {
      concurrency: Number(ui.field('#concurrency').value),
    }),
  );
  fill();
});
