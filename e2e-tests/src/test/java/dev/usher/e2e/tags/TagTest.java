package dev.usher.e2e.tags;

import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.e2e.harness.ChromiumPage;
import dev.usher.e2e.harness.InBothBrowsers;
import dev.usher.e2e.harness.InChromium;
import dev.usher.e2e.harness.Page;
import dev.usher.e2e.harness.Route;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

class TagTest {
  private static final String USHER = "<script src='/usher/usher.js' data-when='now'></script>";

  @InBothBrowsers
  void anAsyncUsherReadsManyTagsInSlicesAndKeepsTheirOrder(Page page) {
    List<Integer> numbers = IntStream.range(0, 20).boxed().toList();
    String tags =
        numbers.stream()
            .map("<script type=text/usher data-when=now>order.push(%d)</script>\n"::formatted)
            .collect(Collectors.joining());
    page.open("<script>order = []; known = []</script>" + tags)
        .run(
            """
            window.usherQueue = [(usher) => usher.on('waiting', () => known.push(usher.jobs().length))];
            document.head.appendChild(
              Object.assign(document.createElement('script'), { async: true, src: '/usher/usher.js' }));
            """);

    assertThat(page.waitFor("order.length === 20").list("order")).isEqualTo(numbers);
    assertThat(page.number("known[0]")).isLessThan(20);
  }

  @InBothBrowsers
  void tagsWaitForLoadAndIdleAndKeepTheirOrder(Page page) {
    page.open(
        """
        <script type="text/usher" id="a" data-src="{{vendor}}/a.js?delay=100"></script>
        <script async src="/usher/usher.js"></script>
        <script type="text/usher">vendorLog.push(document.readyState)</script>
        <script type="text/usher" data-src="{{vendor}}/b.js"></script>""");

    assertThat(page.waitForRun("b").ran()).containsExactly("a", "complete", "b");
    assertThat(page.text("usher.job('a').when")).isEqualTo("(load or 5s) then idle");
    assertThat(page.problems()).isEmpty();
  }

  @InBothBrowsers
  void aVendorScriptFindsItsOwnAttributes(Page page) {
    page.vendor()
        .serve(
            "/a.js",
            """
            var me = document.currentScript;
            var seen = [me.src, me.getAttribute('data-site-id'), me.className, me.parentNode.id,
              document.getElementById('vendor') === me];""");
    page.open(
        USHER
            + """
            <div id="slot"><script type="text/usher" id="vendor" class="c" data-site-id="42"
              data-src="{{vendor}}/a.js?key=1"></script></div>""");

    assertThat(page.waitFor("seen").list("seen"))
        .containsExactly(page.vendor().url("/a.js?key=1"), "42", "c", "slot", true);
    page.waitFor("document.getElementById('vendor').getAttribute('data-usher-state') === 'done'");
  }

  @InChromium
  void aStreamedTagRunsOnceAndAHalfParsedOneWhole(ChromiumPage page) {
    Route html =
        page.stream(
            USHER
                + "<body><script type=text/usher data-src='{{vendor}}/a.js'></script>"
                + "<script type=text/usher id=half>vendorLog.push('first half');");
    page.waitForRun("a").waitFor("half");
    page.run("document.body.append(document.createElement('div'))");
    assertThat(page.settle().ran()).containsExactly("a");

    html.send("vendorLog.push('second half')</script>\n");
    page.waitForRun("second half");
    html.send("<script type=text/usher data-src='{{vendor}}/b.js'></script>");
    page.waitForRun("b");
    html.send("<script type=text/usher>vendorLog.push('last')</script>").end();

    assertThat(page.waitForRun("last").settle().ran())
        .containsExactly("a", "first half", "second half", "b", "last");
  }

  @InBothBrowsers
  void tagsAddedLaterRunOnceAndCopiesOfThemDoNot(Page page) {
    page.open(USHER + "<div id=app></div><script>var vendorLog = []</script>")
        .run(
            """
            app.innerHTML = '<p><script type="text/usher" data-src="{{vendor}}/a.js"></script>'
              + '<script type="text/usher" id="b">vendorLog.push("b")</script></p>';""");
    page.waitFor("app.querySelectorAll('[type][data-usher-state=done]').length === 2");

    page.run("app.innerHTML += '<script type=text/usher>vendorLog.push(\"c\")</script>'");

    assertThat(page.waitForRun("c").settle().ran()).containsExactly("a", "b", "c");
  }

  @InBothBrowsers
  void aRemovedTagIsCancelledAndOneThatIsMovedOrRenderedAnewIsNot(Page page) {
    page.open(
            USHER
                + """
                <div id="app">
                <script type="text/usher" id="gone" data-when="event(go)" data-src="{{vendor}}/a.js"></script>
                <script type="text/usher" id="moved" data-when="event(go)" data-src="{{vendor}}/b.js"></script>
                <script type="text/usher" id="anew" data-when="event(go)">vendorLog.push('c')</script>
                </div>""")
        .run("gone.remove(); document.body.appendChild(moved); app.innerHTML += ' ';");
    page.waitFor("usher.job('gone').state === 'cancelled' && usher.jobs().length === 4");

    page.run("dispatchEvent(new Event('go'))");

    assertThat(page.waitForRun("c").settle().ran()).containsExactly("b", "c");
    assertThat(page.problems()).isEmpty();
  }

  @InBothBrowsers
  void valuesAsPeopleTypeThemReadAsTheCleanForm(Page page) {
    page.open(
        """
        {{usher}}
        <script TYPE=" Text/Usher " id="a" DATA-SRC="
            {{vendor}}/a.js " data-type=" Script" data-priority=" HIGH " data-timeout="2 S"
          data-when=" Event(go)
            OR 1.5s " data-consent="ads,analytics  video, " data-after=" x , y" data-async></script>
        <script type="text/usher" id="x" data-when="0.01 s">1</script>
        <script type="text/usher" id="y" data-when="NOW" data-preload="TRUE">1</script>""");

    assertThat(page.map("usher.job('a')"))
        .containsEntry("url", page.vendor().url("/a.js"))
        .containsEntry("priority", 1)
        .containsEntry("consent", List.of("ads", "analytics", "video"))
        .containsEntry("after", List.of("x", "y"));
    page.run("usher.consent({ ads: true, analytics: true, video: true })");
    assertThat(page.waitForRun("a").problems()).isEmpty();
  }

  @InBothBrowsers
  void eachBadTagIsOneLineAndStopsNoOther(Page page) {
    page.open(
        USHER
            + """
            <script type="text/usher" id="t1" data-src="{{vendor}}/x.js" data-consnet="ads"></script>
            <script type="text/usher" data-src="{{vendor}}/a.js" data-lang="en"></script>
            <script type="text/usher" id="t2" data-src="{{vendor}}/x.js" data-when="idel"></script>
            <script type="text/usher" id="t3"> </script>
            <script type="text/usher" id="t4" data-src="javascript:1"></script>
            <script type="text/usher" id="t5" data-after="t1">vendorLog.push('t5')</script>
            <script type="text/usher" data-src="{{vendor}}/b.js"></script>""");

    page.waitForRun("a", "b").waitFor("t2.getAttribute('data-usher-state') === 'failed'");

    assertThat(page.problems().stream().map(line -> line.replaceFirst(".*?Usher: ", "")).sorted())
        .satisfiesExactly(
            line ->
                assertThat(line)
                    .startsWith("t1: Invalid option \"data-consnet\"")
                    .contains("consent"),
            line -> assertThat(line).startsWith("t2: Unknown trigger \"idel\"").contains("idle"),
            line -> assertThat(line).startsWith("t3: A text/usher tag needs data-src or inline"),
            line -> assertThat(line).startsWith("t4: Only http and https"),
            line -> assertThat(line).startsWith("t5: Dependency \"t1\" failed"));
    assertThat(page.vendor().paths()).containsExactlyInAnyOrder("/a.js", "/b.js");
  }

  @InChromium
  void ofAModuleAndItsNomoduleTwinOnlyTheModuleLoads(Page page) {
    page.open(
        USHER
            + """
            <script type="text/usher" id="old" nomodule data-src="{{vendor}}/old.js"></script>
            <script type="text/usher" data-type="module" data-src="{{vendor}}/new.mjs"></script>""");

    assertThat(page.waitForRun("new").text("usher.job('old').state")).isEqualTo("done");
    assertThat(page.vendor().paths()).containsExactly("/new.mjs");
  }
}
