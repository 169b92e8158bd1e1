import { IS_FIREFOX, codeOf, elapse, equal, test, until } from './runner.js';

test('a lane keeps its concurrency and its priorities', async ({ open }) => {
  const { usher } = await open();
  const lane = usher.lane('two', { concurrency: 2 });
  const started = [];
  let [running, most] = [0, 0];
  lane.pause();
  for (const priority of [4, 2, 0, 3, 1]) {
    const task = async () => {
      started.push(priority);
      most = Math.max(most, ++running);
      await until(() => most > 1);
      await elapse(5);
      running--;
    };
    usher.run(task, { lane: 'two', priority });
  }
  lane.resume();
  await lane.drained();
  equal([started, most], [[0, 1, 2, 3, 4], 2]);
});

test('a lane keeps its rate', async ({ open, url }) => {
  const { usher } = await open();
  usher.lane('api', { limit: 2, window: 200 });
  const names = ['a', 'b', 'c', 'd', 'e'];
  const since = performance.now();
  const values = await usher.load(names.map((name) => url(`${name}.json`)), { lane: 'api' });
  equal(values.map((value) => value.name), names);
  equal(performance.now() - since > 395, true);
});

test('nothing is asked for before consent, and a script runs once', async (tools) => {
  const { open, url, hits } = tools;
  const { document, usher, ran, settle } = await open();
  usher.hint({ rel: 'preload', as: 'style', href: url('a.css'), consent: 'ads' });
  const loaded = usher.load(url('a.js'), { consent: 'ads', preload: true });
  await settle();
  equal([await hits('a.js', 'a.css'), document.querySelector('link:not(.witness)')], [[0, 0], null]);
  usher.consent({ ads: true });
  await loaded;
  usher.consent({ ads: false });
  usher.consent({ ads: true });
  await settle();
  equal(ran, ['a']);
});

test('a script whose consent goes while it downloads waits for it again', async (tools) => {
  const { usher, ran, settle } = await tools.open();
  const off = usher.on('fetching', ({ id }) => id === 'a' && usher.consent({ ads: false }));
  usher.consent({ ads: true });
  const loaded = usher.load(tools.url('a.js'), { id: 'a', consent: 'ads' });
  await until(() => !usher.consent().ads);
  await settle();
  equal([usher.job('a').state, ran], ['waiting', []]);
  off();
  usher.consent({ ads: true });
  await loaded;
  equal(ran, ['a']);
});

const NONCE = "default-src 'none'; style-src 'nonce-secret'; script-src 'nonce-secret'";

for (const policy of [NONCE, `${NONCE} 'strict-dynamic'`]) {
  test(`all loads, and injected tags do not, under ${policy}`, async ({ open, url, hits }) => {
    const injected = `<script type=text/usher data-when=now data-src=${url('evil.js')}></script>`;
    const { usher, ran, violations } = await open(injected, policy);
    await usher.load([
      ...['a.js', 'b.mjs', 'c.css'].map(url),
      { type: 'script', content: 'vendorLog.push("d")' },
      { type: 'module', content: 'vendorLog.push("e")' },
      { type: 'style', content: 'p {}' },
    ]);
    equal(await hits('a.js', 'b.mjs', 'c.css', 'evil.js'), [1, 1, 1, 0]);
    equal([ran, violations], [['a', 'b', 'd', 'e'], []]);
  });
}

for (const source of [
  'a.js',
  'a.mjs',
  'a.css',
  { type: 'script', content: 'vendorLog.push("inline")' },
  { type: 'module', content: 'vendorLog.push("inline")' },
  { type: 'style', content: 'p {}' },
]) {
  const name = source.type ? `an inline ${source.type}` : source;
  // Firefox reports no violation in time for a preload link that it refuses.
  const code = IS_FIREFOX && ['a.js', 'a.css'].includes(source) ? 'network' : 'blocked';

  test(`${name} that the policy forbids fails`, async ({ open, url }) => {
    const { usher, ran } = await open('', "default-src 'self'");
    equal([await codeOf(usher.load(source.type ? source : url(source))), ran], [code, []]);
  });
}
