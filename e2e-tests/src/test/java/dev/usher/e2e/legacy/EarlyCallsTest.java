package dev.usher.e2e.legacy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.e2e.harness.InBothBrowsers;
import dev.usher.e2e.harness.InChromium;
import dev.usher.e2e.harness.Page;
import dev.usher.e2e.support.Scenes;

class EarlyCallsTest {
  private static void open(Page page, String vendorScript, String attributes) {
    page.vendor().serve("/vendor.js", vendorScript);
    page.open(
        """
        {{usher}}<script>var log = []</script>
        <script type="text/usher" id="vendor" data-src="{{vendor}}/vendor.js" data-when="event(go)" %s></script>"""
            .formatted(attributes));
  }

  private static void go(Page page) {
    page.run("dispatchEvent(new Event('go'))");
    Scenes.awaitState(page, "vendor", "done");
  }

  @InBothBrowsers
  void callsToSeveralStubsAreReplayedInTheirOrder(Page page) {
    open(
        page,
        """
        function gtag(a, b) { log.push('gtag ' + a + b); }
        window.Intercom = function (a) { log.push('Intercom ' + a); };
        var a = { b: { name: 'b', c: function (x) { log.push(this.name + '.c ' + x); } } };""",
        "data-stubs='gtag, Intercom a.b.c'");
    page.run("window.kept = gtag; gtag(1, 2); a.b.c(3); Intercom('boot'); gtag(4, 5)");
    go(page);
    page.run("kept(6, 7)");

    assertThat(page.list("log"))
        .containsExactly("gtag 12", "b.c 3", "Intercom boot", "gtag 45", "gtag 67");
    assertThat(page.problems()).isEmpty();
  }

  @InChromium
  void vendorsThatKeepAnExistingGlobalDoNotMistakeTheStubForOne(Page page) {
    open(
        page,
        """
        window.gtag = window.gtag || ((x) => log.push('gtag ' + x));
        if (!window.fbq) window.fbq = (x) => log.push('fbq ' + x);
        var kit = kit || { track: (x) => log.push('kit ' + x) };
        window.a = window.a || {}; a.b = a.b || {}; a.b.c = (x) => log.push('c ' + x);""",
        "data-stubs='gtag fbq kit.track a.b.c'");
    page.run("gtag(1); fbq(2); kit.track(3); a.b.c(4)");
    go(page);

    assertThat(page.list("log")).containsExactly("gtag 1", "fbq 2", "kit 3", "c 4");
    assertThat(page.problems()).isEmpty();
  }

  @InChromium
  void anInlineSnippetAndAModuleCanDefineTheFunction(Page page) {
    page.open("{{usher}}<script>var log = []; var declared;</script>");
    page.run(
        """
        const jobs = [
          usher.load({type: 'script', stubs: 'gtag', content: 'window.gtag ||= (x) => log.push(x)'}),
          usher.load({type: 'module', stubs: 'kit.track declared', content:
            '(window.kit ||= {}).track = window.declared = (x) => log.push(x)'})];
        gtag(1); kit.track(2); declared(3);
        return Promise.all(jobs)""");

    assertThat(page.list("log")).containsExactly(1, 2, 3);
  }

  @InChromium
  void aStubIsNeitherPresentNorReady(Page page) {
    open(
        page,
        "log.push('ran')",
        "data-stubs='chat.open' data-present='chat' data-ready='chat.open'");
    page.run("chat.open(1); dispatchEvent(new Event('go'))");
    page.waitFor("log.length").run("chat.open(2)");
    assertThat(page.afterTimers(50).text("usher.job('vendor').state")).isEqualTo("applying");

    page.run("chat.open = (x) => log.push(x)");
    Scenes.awaitState(page, "vendor", "done");
    assertThat(page.list("log")).containsExactly("ran", 1, 2);
  }

  @InChromium
  void aFunctionThatExistsIsLeftAlone(Page page) {
    page.open("{{usher}}<script>var log = []; var gtag = (x) => log.push(x)</script>");
    page.run("usher.load('{{vendor}}/a.js', {stubs: 'gtag', when: 'event(never)'}); gtag(1)");

    assertThat(page.list("log")).containsExactly(1);
  }

  @InChromium
  void earlyCallsComeBeforeThoseOfDependantsAndOfTheCaller(Page page) {
    page.vendor().serve("/vendor.js", "window.track = (x) => log.push(x)");
    page.open("{{usher}}<script>var log = []</script>");
    page.run(
        """
        const vendor = usher.load('{{vendor}}/vendor.js', {id: 'vendor', stubs: 'track'});
        const later = [usher.run(() => track('later'), {after: 'vendor'}), vendor.then(() => track('later'))];
        track('early');
        return Promise.all(later)""");

    assertThat(page.list("log")).containsExactly("early", "later", "later");
  }

  @InChromium
  void callsOutliveAFailedLoadAndOneThatThrowsStopsNoOther(Page page) {
    page.vendor().serve("/vendor.js", "").status(404);
    page.open("{{usher}}<script>var log = []</script>");
    String load = "usher.load('{{vendor}}/vendor.js', {stubs: 'track'})";
    page.failure(load);
    page.run("track(null); track('b')");
    page.vendor().serve("/vendor.js", "window.track ||= (x) => log.push(x.toUpperCase())");
    page.eval(load);

    assertThat(page.list("log")).containsExactly("B");
    assertThat(page.problems()).singleElement().asString().contains("early call to track");
  }

  @InChromium
  void aStubThatTheScriptNeverDefinesOrThatNamesAPrototypeIsAnError(Page page) {
    open(page, "", "data-stubs='gtag'");
    go(page);

    assertThat(page.problems()).singleElement().asString().contains("gtag");
    assertThat(page.failure("usher.load('/a.js', {stubs: 'Object.prototype.x'})").code())
        .isEqualTo("invalid");
    assertThat(page.is("'x' in {}")).isFalse();
  }
}
