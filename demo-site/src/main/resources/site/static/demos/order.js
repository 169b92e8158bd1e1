(window.usherQueue ||= []).push((usher) => {
  /** @param {string[]} ids */
  const cancel = (ids) => ids.forEach((id) => usher.job(id)?.cancel());

  function inOrder() {
    cancel(['library', 'plugin', 'app']);
    const cdn = ui.freshFolder();
    /** @type {string[]} */
    const ran = [];
    const stop = usher.on('done', (event) => {
      if (event.job.url?.startsWith(cdn)) ran.push(event.id);
    });
    usher
      .load([
        { id: 'library', url: `${cdn}/library.js?delay=1200&burn=40` },
        { id: 'plugin', url: `${cdn}/plugin.js?delay=600&burn=40` },
        { id: 'app', url: `${cdn}/app.js?delay=150&burn=40` },
      ])
      .then(() => ui.say('#ran', `They ran as ${ran.join(', ')}.`))
      .catch(ui.shownInList)
      .finally(stop);
  }

  function withFailures() {
    const cdn = ui.freshFolder();
    const scripts = [
      { id: 'missing', url: `${cdn}/a.js?status=404&delay=400` },
      { id: 'needs-it', url: `${cdn}/b.js`, after: 'missing' },
      { id: 'flaky', url: `${cdn}/c.js?fail=2&delay=200`, retry: 2 },
      { id: 'patient', url: `${cdn}/d.js`, after: 'flaky' },
      {
        id: 'mirrored',
        url: `${cdn}/e.js?status=502&delay=400`,
        fallback: `${cdn}/mirror/e.js?delay=400`,
      },
      { id: 'silent', url: `${cdn}/f.js?delay=9000`, timeout: 2000 },
    ];
    cancel(scripts.map((script) => script.id));
    usher.load(scripts, { async: true }).catch(ui.shownInList);
  }

  ui.on('#order', 'click', inOrder);
  ui.on('#fail', 'click', withFailures);
  usher.wait('load then 200ms').then(inOrder);
});
