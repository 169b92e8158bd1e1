package dev.usher.e2e.tags;

import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.e2e.harness.InBothBrowsers;
import dev.usher.e2e.harness.InChromium;
import dev.usher.e2e.harness.Page;

class StartupTest {
  @InBothBrowsers
  void theQueueWorksBeforeAndAfterAndOutlivesABadCallback(Page page) {
    page.open(
        """
        <script>
          var log = [];
          var usherQueue = [(u) => log.push(typeof u.load), () => { throw new Error('mine'); }, 7];
          usherQueue.push((u) => log.push(u === usher));
        </script>{{usher}}
        <script>usherQueue.push(() => log.push('after'), () => log.push('too'))</script>""");

    assertThat(page.list("log")).containsExactly("function", true, "after", "too");
    assertThat(page.console()).hasSize(2);
    assertThat(page.console().get(0)).contains("usherQueue", "mine");
    assertThat(page.console().get(1)).contains("\"7\": expected a function");
    assertThat(page.errors()).isEmpty();
  }

  @InBothBrowsers
  void aSecondCopyReusesTheFirst(Page page) {
    page.open(
        """
        <div id="usher"></div>{{usher}}<script>var first = usher</script>{{usher}}
        <script type="text/usher" data-when="now">window.runs = (window.runs || 0) + 1</script>""");

    page.waitFor("runs").settle();

    assertThat(page.list("[runs, usher === first, usher.jobs().length]"))
        .containsExactly(1, true, 1);
  }

  @InBothBrowsers
  void anAmdLoaderDoesNotTakeTheGlobalAndNoOtherAppears(Page page) {
    page.open(
        """
        <script>
          var defined = 0, define = () => defined++, module = { exports: {} }, exports = module.exports;
          define.amd = {};
          var before = Object.keys(window).concat('before');
        </script>{{usher}}""");

    assertThat(page.list("Object.keys(window).filter((name) => !before.includes(name))"))
        .containsExactlyInAnyOrder("usher", "usherQueue");
    assertThat(page.list("[defined, Object.keys(module.exports).length]")).containsExactly(0, 0);
  }

  @InChromium
  void theModuleLetsItsImporterConfigureItBeforeTagsAreRead(Page page) {
    page.open(
        """
        <script type="text/usher" id="a" data-src="{{vendor}}/a.js"></script>
        <script type="module">
          import imported from '/usher/usher.mjs';
          imported.configure({ when: '1ms' });
          window.same = imported === window.usher;
        </script>""");

    assertThat(page.waitForRun("a").list("[same, usher.job('a').when]"))
        .containsExactly(true, "1ms");
    assertThat(page.problems()).isEmpty();
  }

  @InChromium
  void theModuleReusesTheClassicScript(Page page) {
    assertThat(page.open("{{usher}}").is("(await import('/usher/usher.mjs')).default === usher"))
        .isTrue();
  }

  @InBothBrowsers
  void settingsComeFromTheTagAndFromConfigure(Page page) {
    page.open(
        """
        <script src="/usher/usher.js" data-timeout="2 s" data-scan="FALSE" data-retry="x"></script>
        <script type="text/usher" data-src="{{vendor}}/a.js?fail=1"></script>""");

    assertThat(page.map("usher.configure()"))
        .containsEntry("timeout", 2000)
        .containsEntry("scan", false);
    assertThat(page.console()).singleElement().asString().contains("Invalid retry \"x\"");
    page.failure("usher.configure({ timeout: 1, when: 'soon' })");
    assertThat(page.list("[usher.configure().timeout, usher.jobs().length]"))
        .containsExactly(2000, 0);

    page.run("usher.configure({ scan: true, when: 'now', retry: { count: 1, delay: 0 } })");

    assertThat(page.waitForRun("a").vendor().hits("/a.js")).isEqualTo(2);
  }

  @InBothBrowsers
  void aJobShowsItsRoadToListenersAndOnItsHandle(Page page) {
    page.open("{{usher}}")
        .run(
            """
            window.log = [];
            window.off = usher.on('*', (event) => log.push(event.id + ' ' + event.type));
            window.loaded = usher.load('{{vendor}}/a.js', { id: 'a', when: 'event(go)', priority: 'low' });""");
    assertThat(page.list("[usher.job('a').explain(), usher.job('a').priority, usher.job('b')]"))
        .containsExactly("Waiting for the trigger \"event(go)\".", 3, null);

    page.run("usher.job('a').priority = 'high'; dispatchEvent(new Event('go')); return loaded");
    page.run("off(); return usher.run(() => {}, { id: 'unheard' })");

    assertThat(page.list("log"))
        .containsExactly(
            "a waiting", "a queued", "a fetching", "a fetched", "a applying", "a done");
    assertThat(page.map("usher.job('a')"))
        .containsEntry("state", "done")
        .containsEntry("type", "script")
        .containsEntry("lane", "network")
        .containsEntry("priority", 1)
        .containsEntry("attempts", 1);
    assertThat(page.map("usher.job('a').timings")).hasSize(6);
    assertThat(page.list("usher.jobs().map((job) => job.id)")).containsExactly("a", "unheard");
  }

  @InBothBrowsers
  void aTaskGivesItsOwnValueOrItsOwnError(Page page) {
    page.open("{{usher}}");

    assertThat(page.list("Promise.all([0, '', false, null].map((v) => usher.run(() => v)))"))
        .containsExactly(0, "", false, null);
    assertThat(page.failure("usher.run(() => { throw new RangeError('mine'); })").name())
        .isEqualTo("RangeError");
    assertThat(page.eval("usher.run(() => Promise.reject('text')).catch((e) => e)"))
        .isEqualTo("text");
  }
}
