// Counts the listeners, timers, idle callbacks and observers that are alive: leftovers() lists them.
(() => {
  const alive = new Set();
  window.leftovers = () => [...alive].map((entry) => entry.label).sort();

  const forget = (matches) => [...alive].filter(matches).forEach((entry) => alive.delete(entry));
  const after = (owner, name, note) => {
    const original = owner[name];
    owner[name] = function (...values) {
      const result = original.apply(this, values);
      note(this ?? window, ...values);
      return result;
    };
  };

  after(EventTarget.prototype, 'addEventListener', (target, label, listener) =>
    alive.add({ target, label, listener }),
  );
  after(EventTarget.prototype, 'removeEventListener', (target, label, listener) =>
    forget((one) => one.target === target && one.label === label && one.listener === listener),
  );

  for (const { name, prototype } of [MutationObserver, IntersectionObserver]) {
    after(prototype, 'observe', (target) => alive.add({ target, label: name }));
    after(prototype, 'disconnect', (target) => forget((one) => one.target === target));
  }

  for (const [label, stop] of [
    ['setTimeout', 'clearTimeout'],
    ['requestIdleCallback', 'cancelIdleCallback'],
  ]) {
    const start = window[label];
    window[label] = (action, ...rest) => {
      const entry = { label };
      alive.add(entry);
      entry.id = start(
        (value) => {
          alive.delete(entry);
          action(value);
        },
        ...rest,
      );
      return entry.id;
    };
    after(window, stop, (target, id) => forget((one) => one.label === label && one.id === id));
  }
})();
