/* global drawCharts */

// Loads the two shops in turn, so that neither takes bandwidth or the main thread from the other.
(() => {
  const PAUSE_MS = 1200;
  const SILENCE_MS = 20000;
  const GIVE_UP_MS = 40000;
  const race = ui.find('#race');
  const start = ui.find('#start');
  /** @type {Record<string, Measurements>} */
  let results = {};

  /** @param {number} ms */
  const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

  // A server's first answers are its slowest, which would count against whichever shop goes first.
  function warmUp() {
    const urls = ['/shop/plain', '/static/logo.svg?bandwidth=50000&delay=0']
      .concat(`${ui.vendor}/warm-up.js?size=50000&bandwidth=50000`);
    /** @param {string} url */
    const ask = (url) =>
      new Promise((resolve, reject) => {
        const xhr = new XMLHttpRequest();
        xhr.open('GET', url);
        xhr.onload = resolve;
        xhr.onerror = () => reject(new Error('There is no answer.'));
        xhr.send();
      });
    return Promise.all(urls.map(ask));
  }

  /**
   * @param {HTMLElement} stage
   * @param {HTMLIFrameElement} frame
   */
  function inviteInput(stage, frame) {
    if (stage.dataset.phase !== 'loading') return;
    stage.dataset.phase = 'typing';
    ui.say('#prompt', `${stage.dataset.name}: now type a word or two in the shop, or tap +.`);
    // On a phone, focus would raise the keyboard over the shops.
    if (!matchMedia('(pointer: coarse)').matches) {
      frame.contentDocument?.getElementById('search')?.focus({ preventScroll: true });
    }
  }

  /**
   * @param {string} way
   * @returns {Promise<void>}
   */
  function visit(way) {
    const stage = ui.find(`.stage[data-way=${way}]`);
    const frame = document.createElement('iframe');
    stage.dataset.phase = 'loading';
    ui.say('#prompt', `${stage.dataset.name}: hands off until the picture is there.`);
    return new Promise((resolve, reject) => {
      const silence = setTimeout(() => end(new Error('The shop did not load.')), SILENCE_MS);

      /** @param {Error} [error] */
      function end(error) {
        removeEventListener('message', onReport);
        stage.dataset.phase = 'finished';
        if (error) reject(error);
        else resolve();
      }

      /** @param {MessageEvent<Measurements>} event */
      function onReport(event) {
        if (event.origin !== location.origin || event.data.finished === undefined) return;
        const found = event.data;
        clearTimeout(silence);
        found.finished = found.finished || found.now > GIVE_UP_MS;
        results[way] = found;
        drawCharts(results);
        if (found.heroLoaded) inviteInput(stage, frame);
        if (found.finished) end(found.allRan ? undefined : new Error('A vendor did not load.'));
      }

      addEventListener('message', onReport);
      frame.title = `The shop. ${stage.dataset.name}`;
      frame.src = `/shop/${way}?${ui.field('#line').value}`;
      ui.find('.screen', stage).appendChild(frame);
    });
  }

  /** @param {boolean} running */
  function setRunning(running) {
    race.dataset.running = String(running);
    start.setAttribute('aria-disabled', String(running));
    ui.field('#line').disabled = running;
  }

  function run() {
    if (race.dataset.running === 'true') return;
    setRunning(true);
    results = {};
    drawCharts(results);
    ui.all('.screen iframe').forEach((frame) => frame.remove());
    ui.all('.stage').forEach((stage) => (stage.dataset.phase = 'idle'));
    // Only what is in the viewport counts as painted.
    race.scrollIntoView({ block: 'nearest' });
    warmUp()
      .then(() => pause(100))
      .then(() => visit('plain'))
      .then(() => {
        ui.say('#prompt', 'Hands off. The same shop with Usher is next.');
        start.focus({ preventScroll: true });
        return pause(PAUSE_MS);
      })
      .then(() => visit('usher'))
      .then(
        () => ui.say('#prompt', 'Done. These figures are from your browser, just now.'),
        (error) => ui.say('#prompt', `${error.message} Is the demo server still running?`),
      )
      .then(() => {
        ui.say(start, 'Run it again');
        setRunning(false);
      });
  }

  ui.on('#start', 'click', run);
})();
