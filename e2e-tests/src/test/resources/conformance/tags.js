import { IS_FIREFOX, IS_WEBKIT, codeOf, equal, test, until } from './runner.js';

const tag = (attributes, text = '') => `<script type=text/usher nonce=secret data-when=now ${attributes}>${text}</script>`;
const isDone = (element) => element.dataset.usherState === 'done';

for (const made of ['the parser', 'innerHTML', 'a template']) {
  test(`a tag from ${made} is what its script sees, and adds no node`, async ({ open, url, hits }) => {
    const tags = tag(`id=a data-consent=x data-src="${url('a.js')}"`, '') + tag('id=b data-consent=x', 'look()');
    const { window, document, usher } = await open(`<body><p id=box>${made === 'the parser' ? tags : ''}</p>`);
    const box = document.getElementById('box');
    const template = Object.assign(document.createElement('template'), { innerHTML: tags });
    if (made === 'innerHTML') box.innerHTML = tags;
    if (made === 'a template') box.append(document.importNode(template.content, true));
    const seen = [];
    window.look = () => {
      const own = document.currentScript;
      seen.push([own === document.getElementById(own.id), own.parentNode.id, own.text, own.src, document.querySelectorAll('[src*="a.js"]').length]);
    };
    window.addEventListener('vendor-ran', window.look);
    usher.consent({ x: true });
    await until(() => [...box.children].every(isDone));
    equal(seen, [[true, 'box', '', url('a.js'), 1], [true, 'box', 'look()', '', 1]]);
    equal([box.childNodes.length, await hits('a.js'), document.currentScript], [2, [1], null]);
  });
}

test('nothing that Usher leaves loads or runs when it is parsed again', async ({ open, url, hits }) => {
  const gated = (name, file, rest = '') => `<${name} ${rest} data-consent=x data-when=now data-usher-src="${url(file)}"></${name}>`;
  const files = ['a.js', 'b.js', 'c.html', 'd.png', 'e.css', 'f.css', 'g.html'];
  const { document, usher, ran } = await open(
    `<body>${tag(`data-src="${url('a.js')}"`)}${tag('', '(window.vendorLog ??= []).push("inline")')}` +
      gated('iframe', 'c.html') + gated('img', 'd.png') + gated('link', 'e.css', 'rel=stylesheet'),
  );
  usher.consent({ x: true });
  await usher.load(['b.js', 'f.css', 'g.html'].map(url), { consent: 'x' });
  await until(() => usher.jobs().length === 8 && usher.jobs().every(({ state }) => state === 'done'));
  const before = await hits(...files);
  document.scripts[0].remove();
  const copy = Object.assign(document.createElement('iframe'), { srcdoc: document.documentElement.outerHTML });
  await new Promise((onload) => document.body.append(Object.assign(copy, { onload })));
  equal([await hits(...files), copy.contentWindow.vendorLog], [before, undefined]);
  equal([...ran].sort(), ['a', 'b', 'inline']);
});

test('a clone of a gated frame or image loads nothing once consent has gone', async ({ open, url, hits }) => {
  const gated = 'data-consent=x data-when=now data-usher-src';
  const { document, usher, settle } = await open(`<body><p><iframe ${gated}="${url('a.html')}"></iframe><img ${gated}="${url('b.png')}"></p>`);
  const box = document.querySelector('p');
  usher.consent({ x: true });
  await until(() => [...box.children].every(isDone));
  const snapshot = box.cloneNode(true);
  usher.consent({ x: false });
  box.replaceWith(snapshot);
  await settle();
  equal(await hits('a.html', 'b.png'), [1, 1]);
  usher.consent({ x: true });
  await until(() => [...snapshot.children].every(isDone));
  equal([...snapshot.children].map(({ src }) => src), [url('a.html'), url('b.png')]);
});

test('a module is done only after its top-level await', async ({ open }) => {
  const { window, usher, ran, settle } = await open();
  const finish = (window.finish = []);
  const loads = ['/conformance/awaits.mjs', { type: 'module', content: 'await new Promise((end) => finish.push(end))' }].map((source) =>
    usher.load(source).then(() => ran.push('done')),
  );
  await until(() => finish.length === 2);
  await settle();
  // WebKit's own import() does not wait for a module that a tag has begun.
  equal(ran, IS_WEBKIT ? ['done'] : []);
  finish.forEach((end) => end());
  await Promise.all(loads);
});

test('an inline module ends with its own error, and not with another', async ({ open }) => {
  const { window, document, usher, settle } = await open();
  const content = 'await new Promise((end) => (window.finish = end)); null.own';
  const loaded = codeOf(usher.load({ type: 'module', id: 'a', timeout: IS_WEBKIT ? 4000 : 0, content }));
  await until(() => window.finish);
  await settle();
  document.head.append(Object.assign(document.createElement('script'), { text: 'setTimeout(() => JSON.parse("{")); null.other' }));
  await settle();
  equal(usher.job('a').state, 'applying');
  window.finish();
  // WebKit tells nobody of an error after an await.
  equal(await loaded, IS_WEBKIT ? 'timeout' : 'no error');
});

for (const origin of ['its own', 'another']) {
  test(`a stylesheet of ${origin} origin stays when its import fails`, async ({ open }) => {
    const { window, document, usher } = await open('<p>Text');
    const base = origin === 'another' ? location.origin.replace('127.0.0.1', 'localhost') : '';
    const outcome = await codeOf(usher.load(`${base}/conformance/imports.css`));
    // In Firefox it cannot be told from a failure of the sheet itself.
    equal(outcome, IS_FIREFOX && base ? 'network' : 'no error');
    equal(window.getComputedStyle(document.querySelector('p')).color, 'rgb(1, 2, 3)');
  });
}

test("each caller's hash is checked for that caller", async ({ open, url }) => {
  const { usher, ran } = await open();
  const wrong = { attrs: { crossorigin: '', integrity: `sha256-${btoa('x'.repeat(32))}` } };
  const both = (file, first, second) => Promise.all([first, second].map((options) => codeOf(usher.load(url(file), options))));
  equal(await both('a.js?delay=50', wrong, {}), ['network', 'no error']);
  equal(await both('b.js?delay=50', {}, wrong), ['no error', 'network']);
  equal(await codeOf(usher.load(url('b.js?delay=50'), wrong)), 'network');
  equal(ran, ['a', 'b']);
});

test('visible keeps its 200 px in the viewport and in a scrolling box', async ({ open }) => {
  const spacer = (height, id) => `<div style="height: ${height}px"></div><div id=${id} style="height: 1px"></div>`;
  const { window, usher, settle } = await open(
    `<body style="margin: 0"><div style="height: 100px; overflow: auto">${spacer(250, 'boxed')}</div>${spacer(350, 'near')}${spacer(150, 'far')}`,
  );
  const fired = [];
  for (const id of ['boxed', 'near', 'far']) usher.wait(`visible(#${id})`).then(() => fired.push(id));
  const expected = 'scrollMargin' in window.IntersectionObserver.prototype ? ['boxed', 'near'] : ['near'];
  await until(() => fired.length >= expected.length);
  await settle();
  equal(fired.sort(), expected);
});
