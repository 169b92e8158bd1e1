// Runs a test's function and promises what came of it as JSON. No syntax here is beyond HtmlUnit.
(function (run) {
  function plain(key, value) {
    if (value instanceof Node) return '<' + value.nodeName.toLowerCase() + '>';
    if (value instanceof ArrayBuffer) return Array.from(new Uint8Array(value));
    if (value instanceof Error || value instanceof DOMException) {
      const error = Object.assign({ name: value.name, message: value.message }, value);
      if (value.cause !== undefined) error.cause = value.cause;
      return error;
    }
    if (typeof value === 'number' && !isFinite(value)) return String(value);
    return value === undefined ? null : value;
  }
  return new Promise((resolve) => resolve(run()))
    .then((value) => JSON.stringify({ value: value }, plain))
    .catch((error) => JSON.stringify({ error: error, stack: error && error.stack }, plain));
});
