package dev.usher.e2e.loading;

import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.e2e.contract.Table;
import dev.usher.e2e.harness.Gate;
import dev.usher.e2e.harness.InChromium;
import dev.usher.e2e.harness.Page;
import dev.usher.e2e.harness.Wait;
import dev.usher.e2e.support.Scenes;
import java.util.List;
import java.util.Map;

/** A caller's options are its own, and none is accepted and ignored. */
class OwnOptionsTest {
  /** For each option, a value and how its effect shows, from the job's outcome and what it did. */
  private static final String MATRIX =
      """
      const files = { script: 'js', module: 'mjs', style: 'css', json: 'json', text: 'txt', bytes: 'bin',
        image: 'png', font: 'woff2', audio: 'wav', video: 'webm', iframe: 'html' };
      const elements = { script: 'script', module: 'script', style: 'link', image: 'img', audio: 'audio', video: 'video', iframe: 'iframe' };
      const never = new Promise(() => {});
      const hitsOf = async (url) => (await (await fetch('{{vendor}}/hits?prefix=/')).json())[new URL(url).pathname] ?? 0;
      const until = async (holds) => { while (!holds()) await new Promise((next) => setTimeout(next)); return true; };
      const effects = {
        id: async (load) => (await load({ id: load.url })).job.id === load.url,
        after: (load) => load.waits({ after: 'never' }, 'never'),
        consent: (load) => load.waits({ consent: 'never' }, 'consent'),
        when: (load) => load.waits({ when: never }, 'trigger'),
        lane: (load) => load.waits({ lane: 'paused' }, 'resume'),
        priority: async (load) => (await load({ priority: 'high', present: () => true })).job.priority === 1,
        signal: async (load) => (await load({ signal: AbortSignal.abort() })).code === 'cancelled',
        timeout: async (load) => (await load({ url: load.url + '?delay=300', timeout: 20 })).code === 'timeout',
        retry: async (load) => (await load({ url: load.url + '?delay=300', timeout: 20, retry: { count: 1, delay: 0 } })).job.attempts === 2,
        url: async (load) => (await load({ present: () => true })).job.url === load.url,
        type: async (load) => (await load({ url: load.url + '.other', present: () => true })).job.type === load.type,
        fallback: async (load) => (await load({ url: load.url + '?delay=300', timeout: 20, fallback: load.url + '?delay=301' })).job.attempts === 2,
        attrs: async (load) => (await load({ attrs: { integrity: 'sha256-' + btoa('x'.repeat(32)), crossorigin: true } })).code === 'network',
        request: async (load) => (await load({ request: { signal: AbortSignal.abort() }, signal: undefined })).code === 'cancelled' && (await load({ request: { mode: 'same-origin' } })).code === 'network',
        onProgress: async (load) => { let heard; await load({ present: () => true, onProgress: () => (heard = true) }); return until(() => heard); },
        content: async (load) => (await load({ url: undefined, content: '/**/' })).job.state === 'done',
        async element(load) {
          const element = document.body.appendChild(document.createElement(elements[load.type] ?? 'p'));
          const { value } = await load({ element });
          return value === element || value === element.previousSibling;
        },
        async async(load) {
          const ahead = { url: load.url, type: load.type, when: never, signal: AbortSignal.timeout(9000) };
          usher.load([ahead, { url: load.url + '?v=2', type: load.type, async: true, id: load.url }]).catch(() => {});
          return until(() => usher.job(load.url).state === 'done');
        },
        async preload(load) {
          load({ id: load.url, preload: true, when: never });
          return (await until(() => usher.job(load.url).state === 'fetched')) && (await hitsOf(load.url)) > 0;
        },
        present: async (load) => (await load({ present: () => true })).job.attempts === 0,
        ready: async (load) => { let asked = 0; await load({ ready: () => ++asked > 1 }); return asked === 2; },
        stubs: (load) => (load({ stubs: load.type + 'Stub', when: never }), typeof window[load.type + 'Stub'] === 'function'),
        reload: async (load) => (await Promise.all([load({}), load({ reload: true })])).every(({ job }) => job.attempts === 1),
        legacy: async (load) => (await load({ legacy: true })) && load.type === 'script' && usher.jobs().some(({ url }) => url?.endsWith('legacy.js')),
      };
      usher.lane('paused').pause();
      let warned;
      console.warn = (format, line) => warned.push(line);
      const outcomes = {};
      for (const [type, extension] of Object.entries(files)) {
        for (const [option, hasEffect] of Object.entries(effects)) {
          const refusals = [];
          const url = `{{vendor}}/${type}-${option}.${extension}`;
          const load = (options) => {
            const loaded = usher.load({ url, type, ...options });
            load.job = usher.jobs().findLast((job) => !job.url?.endsWith('legacy.js'));
            const { job } = load;
            return loaded.then((value) => ({ job, value }), ({ code, message }) => (refusals.push(message), { job, code }));
          };
          const waits = (options, reason) => (load(options), load.job.explain().includes(reason));
          warned = [];
          const effect = await hasEffect(Object.assign(load, { url, type, waits }));
          const isNamed = (line) => line.includes(option === 'attrs' ? 'integrity' : option) && /Invalid option|no effect/.test(line);
          (outcomes[option] ??= {})[type] = refusals.some(isNamed) ? 'refused' : warned.some(isNamed) ? 'warned' : effect ? 'effect' : 'IGNORED';
        }
      }
      return outcomes;""";

  @InChromium
  void eachOptionOnEachTypeHasAnEffectOrIsNamed(Page page) {
    Map<?, ?> outcomes =
        (Map<?, ?>)
            page.open("{{usher}}<body>").deadline(Wait.DEADLINE.multipliedBy(4)).run(MATRIX);

    assertThat(outcomes.keySet().stream().map(String::valueOf))
        .containsExactlyInAnyOrderElementsOf(Table.names("LOAD"));
    for (Table.Row row : Table.of("LOAD")) {
      ((Map<?, ?>) outcomes.get(row.name()))
          .forEach(
              (type, outcome) -> {
                boolean isHashless =
                    row.name().equals("attrs")
                        && List.of("image", "font", "audio", "video", "iframe").contains(type);
                String otherwise =
                    List.of("request", "content", "attrs").contains(row.name())
                        ? "refused"
                        : "warned";
                assertThat(outcome)
                    .as(row.name() + " on " + type)
                    .isEqualTo(row.types().contains(type) && !isHashless ? "effect" : otherwise);
              });
    }
  }

  @InChromium
  void anOptionOfAListNeedsOnlyOneItemThatItAppliesTo(Page page) {
    page.open("{{usher}}")
        .eval(
            "usher.load(['/stand-in/a.js', '/stand-in/b.json'], { async: true, request: { headers: { own: '1' } } })");

    assertThat(page.site().requests("/stand-in/b.json").get(0).header("own")).isEqualTo("1");
    assertThat(page.console()).isEmpty();
  }

  @InChromium
  void oneCallersTimeoutIsNotAnothersAndItsRetryIsANewRequest(Page page) {
    for (String file : List.of("/a.js", "/a.json")) {
      Gate answer = page.vendor().hold(file);
      page.open("{{usher}}")
          .run("window.patient = usher.load('{{vendor}}%s', { timeout: 0 })".formatted(file));
      assertThat(page.failure("usher.load('{{vendor}}%s', { timeout: 50 })".formatted(file)).code())
          .isEqualTo("timeout");
      assertThat(page.vendor().aborted(file)).isZero();
      answer.release();
      page.eval("patient");
    }
    page.run(
        """
        const url = '{{vendor}}/b.js?fail=1&fault=hang';
        await Promise.all([usher.load(url, { timeout: 0 }), usher.load(url, { timeout: 1000, retry: { delay: 0 } })]);""");
    assertThat(page.ran()).containsExactly("b");
  }

  @InChromium
  void eachCallerGetsItsOwnAttributesAndItsOwnOutcome(Page page) {
    page.open("{{usher}}<body>")
        .run(
            "window.both = (file, ...attrs) => Promise.all(attrs.map((attrs) => usher.load('{{vendor}}/' + file, { attrs }).catch((error) => error)))");

    assertThat(
            page.list(
                "both('a.png', { alt: 'One' }, { alt: 'Two' }).then((all) => all.map(({ alt }) => alt))"))
        .containsExactly("One", "Two");
    assertThat(
            page.list(
                "both('a.css', { media: 'print' }, {}).then((all) => all.map(({ media }) => media))"))
        .containsExactly("print", "");
    // Once a script has run, it has run for every caller, so the second one only downloads at
    // first.
    assertThat(
            page.list(
                """
                Promise.all([{ id: 'cors', attrs: { crossorigin: true } }, { when: 'settled(cors)', preload: true }]
                  .map((options) => usher.load('{{vendor}}/a.js?cors=false', options).then(() => null, ({ code }) => code)))"""))
        .containsExactly("network", null);
    assertThat(
            page.list(
                "both('a.json', {}, { integrity: 'sha256-' + btoa('x'.repeat(32)) }).then((all) => all.map(({ code }) => code))"))
        .containsExactly(null, "network");
    assertThat(page.eval("usher.load('{{vendor}}/old.js', { attrs: { nomodule: true } })"))
        .isNull();
    assertThat(page.vendor().hits("/old.js")).isZero();
  }

  @InChromium
  void theSignalOfARequestAbortsIt(Page page) {
    page.vendor().hold("/a.json");
    page.open("{{usher}}")
        .run(
            "window.stop = new AbortController(); window.loaded = usher.load('{{vendor}}/a.json', { request: { signal: stop.signal } })");
    page.vendor().awaitHit("/a.json");

    assertThat(page.failure("(stop.abort(), loaded)").code()).isEqualTo("cancelled");
    page.vendor().awaitAborted("/a.json");
  }

  @InChromium
  void aViolationForAnotherUrlFailsNothing(Page page) {
    page.vendor().serve("/w", "window.ran = true").header("Content-Type", "text/javascript");
    Gate script = page.vendor().hold("/w");
    page.open("{{usher}}", Scenes.CSP, "img-src 'none'")
        .run(
            """
        window.loaded = usher.load('{{vendor}}/w', { type: 'script' });
        await new Promise((heard) => { addEventListener('securitypolicyviolation', heard); setTimeout(() => (new Image().src = '{{vendor}}/w/logo.png')); });""");
    script.release();

    assertThat(page.is("loaded.then(() => ran)")).isTrue();
  }
}
