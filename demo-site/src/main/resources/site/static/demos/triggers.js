(window.usherQueue ||= []).push((usher) => {
  const expression = ui.field('#expression');

  function arm() {
    usher.job('yours')?.cancel();
    usher
      .run(() => 'fired', { id: 'yours', when: expression.value })
      .catch(ui.shownInList);
  }

  ui.on('#try', 'submit', arm);
  ui.on('.presets button', 'click', (preset) => {
    expression.value = preset.textContent;
    arm();
  });
  ui.on('#checkout', 'click', () =>
    dispatchEvent(new Event('checkout')),
  );
});
