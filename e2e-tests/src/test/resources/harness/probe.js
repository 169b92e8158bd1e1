// Runs before every document's own scripts in Chromium, and keeps what they log or leave unhandled.
(() => {
  const probe = { console: [], errors: [], rejections: [], violations: [] };
  Object.defineProperty(window, Symbol.for('probe'), { value: probe });

  // Taken now, in case the page replaces or counts them.
  const setTimer = setTimeout.bind(window);
  const clearTimer = clearTimeout.bind(window);
  probe.within = (ms, promise) =>
    new Promise((resolve) => {
      const timer = setTimer(resolve, ms);
      promise.then(resolve).finally(() => clearTimer(timer));
    });

  probe.task = () => new Promise((resolve) => setTimer(resolve));
  const requestFrame = requestAnimationFrame.bind(window);
  probe.frame = () => new Promise((resolve) => requestFrame(resolve));

  const text = (value) => {
    try {
      return value?.constructor === Object ? JSON.stringify(value) : String(value);
    } catch {
      return Object.prototype.toString.call(value);
    }
  };
  for (const level of ['debug', 'log', 'info', 'warn', 'error']) {
    const original = console[level];
    console[level] = (...values) => {
      probe.console.push(`${level}: ${values.map(text).join(' ')}`);
      original(...values);
    };
  }
  addEventListener('error', (event) => probe.errors.push(event.message));
  addEventListener('unhandledrejection', (event) => probe.rejections.push(text(event.reason)));
  addEventListener('securitypolicyviolation', (event) =>
    probe.violations.push(`${event.effectiveDirective} ${event.blockedURI}`),
  );
})();
