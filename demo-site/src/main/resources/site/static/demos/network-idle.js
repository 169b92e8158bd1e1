(window.usherQueue ||= []).push((usher) => {
  /** @param {string} id */
  const show = (id) =>
    usher.load(`/network-idle/${id}?v=${Date.now()}`, {
      type: 'iframe',
      element: ui.find(`#${id}`),
    });

  function startWorker() {
    if (!navigator.serviceWorker) throw new Error('none is offered');
    return navigator.serviceWorker
      .register('/usher/usher-sw.js', { scope: '/network-idle/helped' })
      .then((registration) => new Promise((active) => {
        const worker = registration.installing ?? registration.waiting;
        if (registration.active) active(null);
        worker?.addEventListener('statechange', () => {
          if (registration.active) active(null);
        });
      }));
  }

  function run() {
    show('alone');
    usher.run(startWorker).then(() => show('helped'), (error) => {
      ui.find('#helped').hidden = true;
      ui.find('#no-worker').hidden = false;
      ui.say('#no-worker', `No service worker here: ${error.message}.`);
    });
  }

  ui.on('#again', 'click', run);
  run();
});
