// Runs each case in a frame of its own, with its own copy of usher.js and its own vendor paths.
const VENDOR = document.querySelector('meta[name=vendor]').content;
const DEADLINE_MS = Number(new URLSearchParams(location.search).get('deadline'));
const USHER = '<script src="/usher/usher.js" nonce="secret"></script>';
const cases = [];

export const IS_FIREFOX = navigator.userAgent.includes('Firefox');
export const IS_WEBKIT = navigator.vendor.startsWith('Apple');

export const test = (name, body) => cases.push({ name, body });

export const elapse = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

export function equal(actual, expected) {
  if (JSON.stringify(actual) !== JSON.stringify(expected)) {
    throw new Error(`expected ${JSON.stringify(expected)}, but got ${JSON.stringify(actual)}`);
  }
}

export async function until(condition) {
  for (const end = Date.now() + DEADLINE_MS; !(await condition()); await elapse(10)) {
    if (Date.now() > end) throw new Error(`never true: ${condition}`);
  }
}

export const codeOf = (promise) =>
  promise.then(
    () => 'no error',
    (error) => error.code,
  );

function toolsFor(frame, folder) {
  return {
    url: (file) => VENDOR + folder + file,
    async hits(...files) {
      const counts = await (await fetch(`${VENDOR}/hits?prefix=${folder}`)).json();
      return files.map((file) => counts[folder + file] ?? 0);
    },
    async open(html = '', policy = '', usher = USHER) {
      frame.src = '/frame?' + new URLSearchParams({ html: usher + html, policy });
      await new Promise((loaded) => {
        frame.onload = loaded;
        document.body.append(frame);
      });
      const window = frame.contentWindow;
      const violations = [];
      window.addEventListener('securitypolicyviolation', (event) => violations.push(event.blockedURI));
      const ran = (window.vendorLog ??= []);
      // A job that was free to go has run by the time that this later and humbler one has.
      const witness = `${VENDOR}${folder}witness.css?delay=20`;
      const settle = () => window.usher.load(witness, { priority: 'lowest', reload: true, attrs: { class: 'witness' } });
      return { window, document: window.document, usher: window.usher, ran, violations, settle };
    },
  };
}

/** Resolves to each case's name with `passed` or the reason why not. */
export async function runAll() {
  const results = {};
  for (const [number, { name, body }] of cases.entries()) {
    const frame = Object.assign(document.createElement('iframe'), { width: 600, height: 300 });
    const stuck = () =>
      `stuck: ${frame.contentWindow?.usher?.jobs().map((job) => `${job.url} ${job.explain()}`)}`;
    results[name] = await Promise.race([
      body(toolsFor(frame, `/case${number}/`)).then(() => 'passed', String),
      elapse(DEADLINE_MS * 1.1).then(stuck),
    ]);
    frame.remove();
  }
  return results;
}
