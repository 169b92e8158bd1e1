(window.usherQueue ||= []).push((usher) => {
  const api = usher.lane('api', { limit: 3, window: 1000 });
  let calls = 0;

  /**
   * @param {string} kind
   * @param {string} [trouble] how the stand-in is to misbehave
   */
  function call(kind, trouble = '') {
    usher
      .load(`${ui.freshFolder()}/quote.json?delay=200${trouble}`, {
        id: `${kind} ${++calls}`,
        lane: 'api',
        priority: kind === 'call' ? 'normal' : 'highest',
        retry: 1,
      })
      .catch(ui.shownInList);
  }

  ui.on('#burst', 'click', () => {
    api.clear();
    ui.clearJobs('#calls');
    for (let i = 0; i < 12; i++) call('call');
  });
  ui.on('#urgent', 'click', () => call('urgent'));
  ui.on('#refused', 'click', () =>
    call('refused', '&fail=1&status=429&retryAfter=2'),
  );
  ui.on('#limit', 'change', () =>
    usher.lane('api', { limit: Number(ui.field('#limit').value) }),
  );
});
