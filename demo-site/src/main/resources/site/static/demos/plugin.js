(window.usherQueue ||= []).push((usher) => {
  /** @type {Promise<{ add(a: number, b: number): number }>} */
  const adder = usher
    .load('/static/examples/wasm-plugin.js', { id: 'plugin' })
    .then(() => {
      usher.load(`${ui.vendor}/comments.js`, {
        id: 'comments',
        when: 'scrolled(90%)',
      });
      return usher.load('/static/examples/add.wasm', {
        id: 'adder',
        when: 'interaction(#sum)',
      });
    });

  ui.on('#sum', 'submit', () => {
    const a = Number(ui.field('#a').value);
    const b = Number(ui.field('#b').value);
    adder.then(
      (wasm) => ui.say('#total', `WebAssembly says ${wasm.add(a, b)}.`),
      (error) => ui.say('#total', error.message),
    );
  });
});
