package dev.usher.e2e.lanes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.e2e.harness.InChromium;
import dev.usher.e2e.harness.Page;

/** A task that nobody looks at has a light record. Whenever somebody does, it must not show. */
class PlainTaskTest {
  /** Plays a seeded story, with a listener from the start if every job is to be whole. */
  private static final String STORY =
      """
      async function play(seed, isWhole) {
        const frame = document.body.appendChild(Object.assign(document.createElement('iframe'), { srcdoc: '<script src=/usher/usher.js></' + 'script>' }));
        await new Promise((loaded) => (frame.onload = loaded));
        const { usher, Object: Own } = frame.contentWindow;
        const below = (count) => (seed = (seed * 48271) % 2147483647) % count;
        const [log, running] = [[], []];
        const lane = usher.lane('a', { concurrency: 1 + below(3), order: below(2) ? 'strict' : 'weighted', maxQueued: 6 });
        const describe = (job) => job && [job.id, job.state, job.priority, job.attempts, job.lane, job.explain(), Object.keys(job.timings), job.waited >= 0].join();
        if (isWhole) usher.on('consent', () => {});
        let count = 0;
        const add = (options) => {
          const number = ++count;
          const task = (signal) => new Promise((...ends) => {
            log.push('start ' + number);
            running.push(ends);
            signal.onabort = () => log.push('abort ' + number);
          });
          usher.run(task, Own.assign(new Own(), { lane: 'a', priority: below(3) }, options))
            .then((value) => log.push(`${number} gave ${value}`), (error) => log.push(`${number} failed ${error.code ?? error}`));
        };
        const some = () => usher.job('#' + (1 + below(count + 1)));
        const steps = [add, add, add, add, add, () => running.shift()?.[0](1), () => running.shift()?.[0](2), () => running.pop()?.[1]('own'),
          () => add({ after: '#' + (count + below(2) * 2) }), () => log.push(describe(some())), () => some()?.cancel(), () => some()?.moveToFront(),
          () => (lane.paused ? lane.resume() : lane.pause()), () => below(4) || lane.clear(), () => below(4) || usher.on('done', ({ id }) => log.push('heard ' + id))];
        for (let step = 0; step < 40; step++) {
          steps[below(steps.length)]();
          for (let turn = 0; turn < 3; turn++) await new Promise((next) => { const { port1, port2 } = new MessageChannel(); port1.onmessage = next; port2.postMessage(0); });
          log.push(log.splice(log.findLastIndex((line) => line?.startsWith('|')) + 1).sort().join(), `| ${lane.queued} ${lane.running}`);
        }
        log.push(...usher.jobs().map(describe));
        frame.remove();
        return log;
      }""";

  @InChromium
  void everyStoryIsTheSameWithLightRecordsAndWithWholeJobs(Page page) {
    page.open("<body><script>" + STORY + "</script>");
    for (int seed = 1001; seed <= 1012; seed++) {
      assertThat(page.list("play(" + seed + ", false)"))
          .as("seed " + seed)
          .hasSizeGreaterThan(80)
          .isEqualTo(page.list("play(" + seed + ", true)"));
    }
  }

  @InChromium
  void theHistoryIsBoundedAndEachFormOfFunctionThatCanReachItsSignalGetsOne(Page page) {
    page.open("{{usher}}")
        .eval("Promise.all(Array.from({ length: 1500 }, () => usher.run(() => {}))).then(() => 0)");
    assertThat(page.list("[usher.jobs().length, usher.jobs()[0].id]"))
        .containsExactly(1000, "#501");

    assertThat(
            page.list(
                """
        Promise.all([(signal) => signal, signal => signal, function () { return arguments[0]; }, (...all) => all[0],
          (signal = null) => signal, function (signal = null) { return signal; }.bind(null), { [(() => 'a')()](signal = null) { return signal; } }.a,
        ].map((task) => usher.run(task).then((signal) => signal instanceof AbortSignal)))"""))
        .containsOnly(true);
  }
}
