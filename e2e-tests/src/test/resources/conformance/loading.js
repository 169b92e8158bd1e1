import { IS_FIREFOX, IS_WEBKIT, codeOf, equal, test, until } from './runner.js';

test('six scripts download together, run in order and are asked for once', async (tools) => {
  const { open, url, hits } = tools;
  const { usher, ran } = await open();
  const names = ['a', 'b', 'c', 'd', 'e', 'f'];
  await usher.load(names.map((name, at) => url(`${name}.js?delay=${550 - 50 * at}`)));
  const timings = usher.jobs().map((job) => job.timings);
  equal(
    Math.max(...timings.map((at) => at.fetching)) < Math.min(...timings.map((at) => at.fetched)),
    true,
  );
  equal(ran, names);
  equal(await hits(...names.map((name) => `${name}.js`)), [1, 1, 1, 1, 1, 1]);
});

for (const file of ['a.js', 'a.mjs', 'a.css']) {
  const once = file === 'a.css' ? [] : ['a'];

  for (const attrs of [{}, { crossorigin: '' }, { crossorigin: 'use-credentials' }]) {
    test(`${file} with ${JSON.stringify(attrs)} is fetched ahead, once`, async (tools) => {
      const { window, usher, ran } = await tools.open();
      const options = { id: 'a', attrs, preload: true, when: 'event(go)' };
      const loaded = usher.load(tools.url(file), options);
      await until(() => usher.job('a').state === 'fetched');
      equal([await tools.hits(file), ran], [[1], []]);
      window.dispatchEvent(new window.Event('go'));
      await Promise.all([loaded, usher.load(tools.url(file))]);
      equal([await tools.hits(file), ran], [[1], once]);
    });
  }

  for (const fault of ['status=404', 'status=503', 'fault=truncate&size=4000']) {
    test(`${file} is asked for again after ${fault}`, async ({ open, url, hits }) => {
      const { usher, ran } = await open();
      const load = () => usher.load(url(`${file}?fail=1&${fault}`));
      // Firefox hides the failure of an opaque preload, and the element asks again by itself.
      const first = await codeOf(load());
      equal(['network', 'http'].includes(first) || (IS_FIREFOX && first === 'no error'), true);
      await load();
      equal([await hits(file), ran], [[2], once]);
    });
  }

  test(`${file} fails for as long as it is missing`, async ({ open, url }) => {
    const { usher, ran } = await open();
    const failed = await codeOf(usher.load(url(`${file}?status=404`)));
    equal([['network', 'http'].includes(failed), ran], [true, []]);
  });

  test(`${file} is asked for again after a hang`, async ({ open, url, hits }) => {
    const { usher, ran } = await open();
    const hanging = url(`${file}?fail=1&fault=hang`);
    equal(await codeOf(usher.load(hanging, { timeout: 1000 })), 'timeout');
    await usher.load(hanging);
    equal(ran, once);
    equal(await hits(file), [2]);
  });

  test(`${file} is asked for again by reload`, async ({ open, url, hits }) => {
    const { usher, ran } = await open();
    await usher.load(url(file));
    await usher.load(url(file), { reload: true });
    equal([await hits(file), ran], [[2], [...once, ...once]]);
  });
}

test('a script is asked for again after an empty answer', async ({ open, url }) => {
  const { usher, ran } = await open();
  const emptyOnce = url('a.js?fail=1&fault=empty&global=A');
  equal(await codeOf(usher.load(emptyOnce, { ready: 'A', timeout: 2000 })), 'not-ready');
  await usher.load(emptyOnce, { ready: 'A' });
  equal(ran, ['a']);
});

test('a module that the page has imported loads, and does not run again', async (tools) => {
  const imported = tools.url('a.mjs');
  const { usher, ran } = await tools.open(`<script type=module src="${imported}"></script>`);
  await usher.load(imported);
  // WebKit's preload does not look among the modules that it has.
  equal([await tools.hits('a.mjs'), ran], [[IS_WEBKIT ? 2 : 1], ['a']]);
});

test('a script or a style that the page has loaded loads again', async ({ open, url }) => {
  const [script, style] = [url('a.js?cache=true'), url('a.css?cache=true')];
  const { usher, ran } = await open(
    `<script src="${script}"></script><link rel=stylesheet href="${style}">`,
  );
  await usher.load([script, style]);
  equal(ran, ['a', 'a']);
});

test('a hash is checked on one request, and a mirror stands in', async ({ open, url, hits }) => {
  const { usher, ran } = await open();
  const bytes = await (await fetch(url('sample/good.js'))).arrayBuffer();
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', bytes));
  const attrs = { crossorigin: '', integrity: 'sha256-' + btoa(String.fromCharCode(...digest)) };
  await usher.load(url('tampered.js'), { attrs, fallback: url('good.js') });
  equal([await hits('tampered.js', 'good.js'), ran], [[1, 1], ['good']]);
});

test('inline scripts, modules and styles keep their order', async ({ open, url }) => {
  const { usher, ran } = await open('<p id=p data-vendor=green>');
  const logColour = { type: 'script', content: 'vendorLog.push(getComputedStyle(p).color)' };
  await usher.load([
    { type: 'module', content: `import '${url('a.mjs?delay=100')}'; vendorLog.push('module')` },
    url('green.css'),
    logColour,
    { type: 'style', content: '#p { color: rgb(1, 2, 3) }' },
    logColour,
  ]);
  equal(ran, ['a', 'module', 'rgb(0, 128, 0)', 'rgb(1, 2, 3)']);
});

test('a broken inline module holds nothing up', async ({ open, url }) => {
  const { usher } = await open();
  const load = (content) => codeOf(usher.load({ type: 'module', content }));
  equal(await load(`import '${url('a.mjs?status=404')}'`), 'network');
  equal(await load('throw new Error("its own")'), 'no error');
  equal(await load('not a module'), 'no error');
});

test('a cancelled script never runs, even once it is inserted', async ({ open, url }) => {
  const { window, document, usher, ran, settle } = await open();
  usher.on('fetched', ({ id, job }) => id === 'fetched' && job.cancel());
  new window.MutationObserver(
    () => document.querySelector('script.late') && usher.job('inserted').cancel(),
  ).observe(document.head, { childList: true });
  const codes = await Promise.all([
    codeOf(usher.load(url('a.js'), { id: 'fetched' })),
    codeOf(usher.load(url('b.js'), { id: 'inserted', attrs: { class: 'late' } })),
  ]);
  await settle();
  equal([codes, ran], [['cancelled', 'cancelled'], []]);
});

test('tags run in order, also those added later', async ({ open, url }) => {
  const tag = (file) => `<script type=text/usher nonce=secret data-src="${url(file)}"></script>`;
  const { document, ran } = await open(`<body>${tag('a.js?delay=100')}${tag('b.js')}`);
  await until(() => ran.length === 2);
  document.body.insertAdjacentHTML('beforeend', `<div>${tag('c.js')}</div>`);
  await until(() => ran.length === 3);
  equal(ran, ['a', 'b', 'c']);
});
