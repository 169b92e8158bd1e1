import { equal, test, until } from './runner.js';

const starter = (attributes = '') => `<script nonce=secret data-src=/usher/usher.js ${attributes}>{{starter}}</script>`;
const tag = (attributes, text = '') => `<script type=text/usher nonce=secret ${attributes}>${text}</script>`;
const NONCE = "script-src 'nonce-secret'";

for (const policy of ['', NONCE, `${NONCE} 'strict-dynamic'; require-trusted-types-for 'script'; trusted-types usher`]) {
  test(`the starter loads each tag once, and none unasked, under "${policy}"`, async ({ open, url, hits }) => {
    const files = ['gated.js', 'injected.js', 'a.js', 'b.js', 'c.js'];
    const html =
      tag(`data-consent=ads data-src=${url(files[0])}`) +
      `<script type=text/usher data-src=${url(files[1])}></script>` +
      files.slice(2).map((file) => tag(`data-when=load data-src=${url(file)}`)).join('') +
      tag('data-when=load', 'vendorLog.push("inline")');
    const { window, ran, violations } = await open(html, policy, starter() + starter());
    await until(() => ran.length === 4);
    equal([ran, await hits(...files), violations], [['a', 'b', 'c', 'inline'], [0, 0, 1, 1, 1], []]);
    equal(window.performance.getEntriesByName(`${location.origin}/usher/usher.js`).length, 1);
  });
}

test('a click, a key and a call that come before the runtime are not lost', async ({ open, url }) => {
  const early = `<script nonce=secret>
    vendorLog = [];
    shop.track('early');
    chat.click();
    dispatchEvent(new KeyboardEvent('keydown'));
  </script>`;
  const html =
    '<button id=chat>Chat</button>' +
    tag('data-when="interaction(#chat)"', 'chat.onclick = () => vendorLog.push("clicked")') +
    tag(`data-when=interaction data-src=${url('a.js')}`) +
    tag('data-when=load data-stubs=shop.track', 'window.shop = window.shop || { track: (name) => vendorLog.push(name) }');
  const { ran } = await open(html + early, '', starter('data-stubs=shop.track'));
  await until(() => ran.length === 3);
  equal([...ran].sort(), ['a', 'clicked', 'early']);
});
