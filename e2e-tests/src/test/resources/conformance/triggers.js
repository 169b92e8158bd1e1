import { codeOf, equal, test, until } from './runner.js';

/** Checks that the trigger fires after `cause`, and not before. */
async function firesOn(usher, trigger, cause) {
  const wait = usher.wait(trigger);
  // Observers report with a frame, so a trigger that fired early would have by the third.
  const frame = () => new Promise(requestAnimationFrame);
  equal(await Promise.race([wait, frame().then(frame).then(frame).then(() => 'not yet')]), 'not yet');
  cause();
  equal(await wait, { didTimeout: false });
}

test('what is past or true fires', async ({ open }) => {
  const { usher } = await open();
  const all = 'now and dom and load and foreground and media(min-width: 1px) then 10ms';
  equal(await usher.wait(all), { didTimeout: false });
});

test('idle fires on a quiet page, and not on a busy one', async ({ open }) => {
  const { window, usher } = await open();
  equal(await usher.wait('idle(timeout=0)'), { didTimeout: false });
  (function work() {
    for (const end = performance.now() + 60; performance.now() < end; );
    window.setTimeout(work, 5);
  })();
  equal(await usher.wait('idle(timeout=1s)'), { didTimeout: true });
});

test('visible fires on scrolling, for an element added later', async ({ open }) => {
  const { document, usher } = await open('<div style="height: 5000px"></div>');
  const fired = firesOn(usher, 'visible(#far)', () => document.body.lastChild.scrollIntoView());
  document.body.insertAdjacentHTML('beforeend', '<p id=far>Far</p>');
  await fired;
});

test('media fires on a change', async ({ open }) => {
  const { window, usher } = await open();
  await firesOn(usher, 'media(max-width: 300px)', () => (window.frameElement.width = 200));
});

test('interaction, event and settled fire', async ({ open }) => {
  const { window, document, usher } = await open('<button><b>Chat</b></button>');
  await firesOn(usher, 'interaction(button)', () => document.querySelector('b').click());
  await firesOn(usher, 'event(go)', () => document.dispatchEvent(new window.Event('go')));
  await firesOn(usher, 'settled(a)', () => usher.run(() => {}, { id: 'a' }));
});

test('the loser of any is aborted, and a signal ends a wait', async ({ open }) => {
  const { usher } = await open();
  let loser;
  await usher.any((signal) => new Promise(() => (loser = signal)), '1ms');
  equal(loser.aborted, true);
  equal(await codeOf(usher.wait('60s', { signal: AbortSignal.timeout(1) })), 'cancelled');
});

test('a deferred script waits for calm', async ({ open, url }) => {
  const { window, usher, ran, settle } = await open();
  let clock = window.performance.now();
  window.performance.now = () => clock;
  window.dispatchEvent(new window.KeyboardEvent('keydown'));
  const held = usher.load(url('held.js'), { id: 'held', when: 'load' });
  await usher.load(url('urgent.js'));
  await until(() => usher.job('held').state === 'fetched');
  await settle();
  equal(ran, ['urgent']);
  clock += 251;
  await held;
});
