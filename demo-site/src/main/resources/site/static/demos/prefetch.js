(window.usherQueue ||= []).push((usher) => {
  const pictures = ['moss.png', 'dusk.png', 'clay.png', 'lake.png'];
  const folder = ui.freshFolder();
  /** @type {(gallery: string, name: string) => string} */
  const url = (gallery, name) =>
    `${folder}/${gallery}/${name}?delay=900&cache=true`;

  const assets = pictures
    .concat('zoom.js')
    .map((name) => ({ id: name, url: url('warm', name) }));

  usher.prefetch(assets, { when: 'load' }).then(
    () => ui.say('#status', 'Prefetched. The script zoom.js ' +
      ('vendorLog' in window ? 'has run.' : 'has not run.')),
    (error) => ui.say('#status', error.message),
  );

  ui.on('#open', 'click', () =>
    ['warm', 'cold'].forEach((id) =>
      openGallery(id, pictures.map((name) => url(id, name))),
    ),
  );
});
