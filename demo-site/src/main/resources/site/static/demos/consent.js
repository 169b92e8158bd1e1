(window.usherQueue ||= []).push((usher) => {
  ui.on('.choices input', 'change', (box) =>
    usher.consent({ [box.id]: ui.field(`#${box.id}`).checked }),
  );
  ui.on('#show-map', 'click', () => {
    ui.field('#maps').checked = true;
    usher.consent({ maps: true });
  });

  usher.on('withdrawn', (event) =>
    ui.say('#notice', `Consent for ${event.id} was withdrawn after ` +
      'it ran. Code cannot be unloaded, so the page is told.'),
  );
});
