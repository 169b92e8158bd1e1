// Writes a random page twice, with plain elements and with Usher's, and treats both as routers do.
import { IS_FIREFOX, equal, test, until } from './runner.js';

const query = new URLSearchParams(location.search);
const FIRST_SEED = Number(query.get('firstSeed') ?? 1);
const SEEDS = Number(query.get('seeds') ?? 2);
const [BOXES, ITEMS, STEPS] = [3, 8, 14];
const PURPOSES = ['ads', 'video'];
const KINDS = ['inline', 'named', 'script', 'image', 'picture', 'frame', 'style'];

function generator(seed) {
  let state = seed * 2654435761;
  const below = (count) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * count);
  };
  return { below, pick: (choices) => choices[below(choices.length)] };
}

/** Returns an item's markup. Each script reports what it sees of its tag. */
function markupOf({ number, kind, purpose, file }, url, isPlain) {
  const own = `data-item=${number}` + (purpose && !isPlain ? ` data-consent=${purpose}` : '') + (isPlain ? '' : ' data-when=now');
  const script = `<script ${isPlain ? '' : 'type=text/usher'} ${own}`;
  const [src, srcset] = isPlain ? ['src', 'srcset'] : ['data-usher-src', 'data-usher-srcset'];
  return {
    inline: `${script}>report()</script>`,
    named: `${script} id=item${number}>report(${number})</script>`,
    script: `${script} id=item${number} ${isPlain ? 'src' : 'data-src'}="${url(`${file}.js`)}">{"n":${number}}</script>`,
    image: `<img ${own} ${src}="${url(`${file}.png`)}">`,
    picture: `<picture><source media="(min-width: 1px)" ${srcset}="${url(`${file}.png`)} 1x"><img ${own} ${src}="${url(`${file}-old.png`)}"></picture>`,
    frame: `<iframe ${own} width=20 height=20 ${src}="${url(`${file}.html`)}"></iframe>`,
    style: `<link ${own} rel=stylesheet ${isPlain ? 'href' : src}="${url(`${file}.css`)}">`,
  }[kind];
}

const REPORTER = `<script>
  runs = [];
  function report() {
    const tag = document.currentScript;
    const found = [tag.id && document.getElementById(tag.id), tag.src && document.querySelector('script[src="' + tag.getAttribute('src') + '"]')];
    // A script whose tag left the page on its way has none to find, as with a plain tag.
    const isThere = document.querySelector('script[data-item="' + tag.dataset.item + '"]');
    runs.push({
      item: tag.dataset.item,
      granted: !tag.dataset.consent || usher.consent()[tag.dataset.consent],
      sees: [tag.id, tag.text, tag.src.replace(/.*[/]|[?].*/g, ''), ...found.map((one) => (one === '' || isThere ? one && one.dataset.item : tag.dataset.item))],
      inBox: !tag.isConnected || tag.parentNode.className === 'box',
    });
  }
  addEventListener('vendor-ran', report);
</script>`;

function pageOf(items, url, isPlain) {
  const inBox = (box) => items.filter((item) => item.box === box).map((item) => markupOf(item, url, isPlain));
  const boxes = Array.from({ length: BOXES }, (none, box) => `<div class=box>${inBox(box).join('')}</div>`);
  return `${REPORTER}<body><main>${boxes.join('')}</main>`;
}

/** Each takes a page, and two numbers that are the same for both pages. */
const CHANGES = {
  move: ({ main }, from, to) => main.children[to].append(...[...main.children[from].children].slice(0, 1)),
  clone: ({ main }, from, to) => main.children[to].append(...[...main.children[from].children].slice(-1).map((item) => item.cloneNode(true))),
  remove: ({ main }, from) => main.children[from].firstElementChild?.remove(),
  serialise: ({ main }, from) => (main.children[from].innerHTML += ''),
  saveText: (page) => (page.text = page.main.innerHTML),
  restoreText: (page) => page.text && (page.main.innerHTML = page.text),
  saveClone: (page) => (page.clone = page.main.cloneNode(true)),
  restoreClone(page) {
    // Nothing can stop a link's clone from asking for its file, nor every frame's in Firefox.
    page.clone?.querySelectorAll(IS_FIREFOX ? 'link,iframe' : 'link').forEach((link) => link.remove());
    if (page.clone) page.main.replaceChildren(...page.clone.children);
    page.clone = null;
  },
  detach: (page, from) => page.kept ?? (page.kept = [...page.main.children[from].children]).forEach((item) => item.remove()),
  reattach(page, from) {
    page.main.children[from].append(...(page.kept ?? []));
    page.kept = null;
  },
};

const shownUrls = ({ main }) =>
  [...main.querySelectorAll('img,iframe,link')].map((one) => (one.currentSrc ?? one.src ?? one.href).replace(/.*[/]|[?].*/g, ''));

async function play(seed, { open, url, hits }) {
  const { below, pick } = generator(seed);
  const items = Array.from({ length: ITEMS }, (none, number) => {
    const purpose = pick([...PURPOSES, '']);
    return { number, purpose, kind: pick(KINDS), box: below(BOXES), file: `${purpose}${number}` };
  });
  const { window, document, usher } = await open(pageOf(items, url, false), '', '<script src=/usher/usher.js></script>');
  const frame = document.body.appendChild(document.createElement('iframe'));
  frame.srcdoc = pageOf(items, (file) => url(`plain/${file}`), true);
  await until(() => frame.contentDocument.URL === 'about:srcdoc' && frame.contentDocument.readyState === 'complete');
  const [own, plain] = [document, frame.contentDocument].map((page) => ({ main: page.querySelector('main') }));

  const story = [];
  const filesOf = (purpose) =>
    items.filter((item) => item.purpose === purpose).flatMap(({ file }) => ['.js', '.png', '-old.png', '.html', '.css'].map((end) => file + end));
  const isQuiet = () => usher.jobs().every(({ state }) => ['waiting', 'done', 'cancelled', 'failed'].includes(state));
  async function settle() {
    const files = PURPOSES.flatMap(filesOf);
    let last;
    await until(async () => {
      await new Promise(requestAnimationFrame);
      const before = last;
      last = String(await hits(...files));
      return isQuiet() && last === before;
    }).catch(() => equal([story, usher.jobs().map((job) => `${job.url} ${job.explain()}`).filter((line) => !/Done|Cancelled/.test(line))], 'rest'));
  }

  // For each purpose that is not granted, the requests that had been made when it went.
  const denied = new Map(PURPOSES.map((purpose) => [purpose, filesOf(purpose).map(() => 0)]));
  async function toggle(purpose) {
    const isHasty = !denied.has(purpose) && below(3) === 0;
    story.push(`${denied.has(purpose) ? 'grant' : 'withdraw'} ${purpose}`);
    if (!isHasty) await settle();
    if (denied.has(purpose)) {
      equal([story, await hits(...filesOf(purpose))], [story, denied.get(purpose)]);
      denied.delete(purpose);
      usher.consent({ [purpose]: true });
    } else {
      usher.consent({ [purpose]: false });
      if (isHasty) await settle();
      denied.set(purpose, await hits(...filesOf(purpose)));
    }
  }

  for (let step = 0; step < STEPS; step++) {
    if (below(3) === 0) await toggle(pick(PURPOSES));
    const [name, from, to] = [pick(Object.keys(CHANGES)), below(BOXES), below(BOXES)];
    story.push(`${name} ${from} ${to}`);
    for (const page of [own, plain]) CHANGES[name](page, from, to);
    if (below(2) === 0) await new Promise((next) => setTimeout(next, below(3) * 10));
  }
  for (const purpose of [...denied.keys()]) await toggle(purpose);
  await settle();

  await until(() => !shownUrls(plain).includes(''));
  await until(() => String(shownUrls(own)) === String(shownUrls(plain))).catch(() => equal([story, shownUrls(own)], [story, shownUrls(plain)]));
  for (const { number } of items) {
    const [runs, oracle] = [window, frame.contentWindow].map((page) => page.runs.filter(({ item }) => item === String(number)));
    const isThere = own.main.querySelector(`script[data-item="${number}"]`);
    equal([story, runs], [story, isThere || runs.length ? oracle : []]);
  }
  equal([story, usher.jobs().filter(({ state }) => state === 'failed').map(({ error }) => error.message)], [story, []]);
}

for (let seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) {
  test(`a living page behaves as a plain one, from seed ${seed}`, (tools) => play(seed, tools));
}
