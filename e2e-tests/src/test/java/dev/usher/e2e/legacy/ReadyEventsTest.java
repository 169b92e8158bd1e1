package dev.usher.e2e.legacy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.e2e.harness.ChromiumPage;
import dev.usher.e2e.harness.Gate;
import dev.usher.e2e.harness.InBothBrowsers;
import dev.usher.e2e.harness.InChromium;
import dev.usher.e2e.harness.Page;
import dev.usher.e2e.support.Scenes;
import java.util.List;

class ReadyEventsTest {
  private static final String PAGE =
      """
      {{usher}}
      <script>
        var log = [];
        document.addEventListener('DOMContentLoaded', function () { log.push('page ready'); });
        addEventListener('load', function () { log.push('page load'); });
        window.onload = function () { log.push('page onload'); };
      </script><body><p>text</p>""";

  private static final String LISTENS =
      """
      function note(name) {
        return function (e) {
          log.push([name, e.type, document.readyState, this === window, e.target === document].join());
        };
      }
      window.addEventListener('load', note('load'));
      window.onload = note('onload');
      addEventListener('pageshow', note('bare'));
      window.addEventListener('DOMContentLoaded', note('bubbled'));
      document.addEventListener('DOMContentLoaded', note('ready'));
      window.addEventListener('DOMContentLoaded', note('captured'), true);
      document.addEventListener('readystatechange', note('state'));
      document.onreadystatechange = note('onstate');
      document.addEventListener('readystatechange', note('once'), { once: true });
      document.addEventListener('load', note('never'));
      var twice = note('twice'), removed = note('removed');
      window.addEventListener('load', twice);
      window.addEventListener('load', twice);
      window.addEventListener('load', removed);
      window.removeEventListener('load', removed);
      document.addEventListener('DOMContentLoaded', {
        handleEvent: function () { window.addEventListener('load', note('added by a handler')); },
      });""";

  @InChromium
  void aLateScriptHearsWhatAParserInsertedOneHears(Page page) {
    page.vendor().serve("/old.js", LISTENS);
    page.open("<script>var log = []</script><script src='{{vendor}}/old.js'></script>");
    List<Object> natively = page.waitFor("log.join().includes('pageshow')").list("log");

    page.open("{{usher}}<script>var log = []</script>");
    page.eval("usher.load('{{vendor}}/old.js', {legacy: true})");

    assertThat(natively).hasSize(13);
    assertThat(page.list("log")).isEqualTo(natively);
    assertThat(page.problems()).isEmpty();
  }

  @InBothBrowsers
  void nobodyElsesHandlersRunAgainEvenIfTheScriptChainsOnload(Page page) {
    page.open(
        PAGE
            + """
            <script type="text/usher" id="old" data-legacy data-when="load">
              var previous = window.onload;
              window.onload = function () { if (previous) previous(); log.push('late onload'); };
              document.addEventListener('DOMContentLoaded', function () { log.push('late ready'); });
            </script>""");
    Scenes.awaitState(page, "old", "done");

    assertThat(page.list("log"))
        .containsExactly("page ready", "page load", "page onload", "late ready", "late onload");
    assertThat(page.text("String(window.onload)")).contains("page onload");
    assertThat(page.problems()).isEmpty();
  }

  @InChromium
  void otherScriptsSeeAnUnpatchedPageWhileALegacyScriptIsUnderWay(Page page) {
    page.vendor().serve("/old.js", "document.write('<script src={{vendor}}/slow.js></script>')");
    Gate slow = page.vendor().hold("/slow.js");
    page.open(PAGE);
    page.run(
        """
        window.look = () => [document.write, document.writeln, document.open, window.onload,
          document.addEventListener, window.addEventListener, window.removeEventListener];
        window.shape = () => JSON.stringify([Object.getOwnPropertyNames(document),
          Object.hasOwn(window, 'addEventListener'),
          String(Object.getOwnPropertyDescriptor(window, 'onload').get)]);
        window.before = { values: look(), shape: shape() };
        window.old = usher.load('{{vendor}}/old.js', {legacy: true})""");
    page.vendor().awaitHit("/slow.js");

    page.eval(
        """
        usher.load({type: 'script', content: `
          window.same = look().every((value, at) => value === before.values[at]);
          addEventListener('load', () => log.push('modern load'));`})""");
    slow.release();
    page.eval("old");

    assertThat(page.is("same")).isTrue();
    assertThat(page.list("log")).containsExactly("page ready", "page load", "page onload");
    assertThat(page.text("shape()")).isEqualTo(page.text("before.shape"));
  }

  @InChromium
  void eventsStillToComeStayNative(ChromiumPage page) {
    Gate image = page.vendor().hold("/hero.png");
    page.begin(
        """
        {{usher}}<script>var log = []</script><img src="{{vendor}}/hero.png">
        <script type="text/usher" id="old" data-legacy data-when="dom then 50ms">
          const note = (e) => log.push([e.type, document.readyState, e.isTrusted].join());
          document.addEventListener('DOMContentLoaded', note);
          document.addEventListener('readystatechange', note);
          addEventListener('load', note);
          onload = note;
        </script>""");
    Scenes.awaitState(page, "old", "done");
    image.release();

    assertThat(page.waitFor("document.readyState === 'complete'").list("log"))
        .containsExactly(
            "readystatechange,interactive,false",
            "DOMContentLoaded,interactive,false",
            "readystatechange,complete,true",
            "load,complete,true",
            "load,complete,true");
  }

  @InChromium
  void contentLoadedStaysNativeWhileADeferredScriptHoldsItUp(ChromiumPage page) {
    Gate deferred = page.vendor().hold("/deferred.js");
    page.begin(
        """
        {{usher}}<script>var log = []</script><script defer src="{{vendor}}/deferred.js"></script>
        <script type="text/usher" id="old" data-legacy data-when="dom">
          document.addEventListener('DOMContentLoaded', (e) => log.push(e.isTrusted));
        </script>
        """);
    Scenes.awaitState(page, "old", "done");
    deferred.release();

    assertThat(page.waitFor("document.readyState === 'complete'").list("log"))
        .containsExactly(true);
  }

  @InChromium
  void aHandlerThatThrowsIsReportedAndStopsNoOther(Page page) {
    page.open(PAGE);
    page.eval(
        """
        usher.load({type: 'script', legacy: true, content: `
          window.onload = () => { throw new Error('first') };
          addEventListener('load', () => log.push('second'));`})""");

    assertThat(page.list("log")).endsWith("second");
    assertThat(page.errors()).singleElement().asString().contains("first");
  }

  @InChromium
  void whatAScriptWrapsStaysWrapped(Page page) {
    page.open(PAGE);
    page.eval(
        """
        usher.load({type: 'script', legacy: true, content: `
          const add = window.addEventListener;
          window.addEventListener = function (type, listener) {
            log.push('wrapped ' + type);
            return add.call(this, type, listener);
          };`})""");
    page.run(
        """
        log.length = 0;
        window.addEventListener('ping', () => log.push('pong'));
        dispatchEvent(new Event('ping'));""");

    assertThat(page.list("log")).containsExactly("wrapped ping", "pong");
  }

  @InChromium
  void realJqueryAndItsPluginsStartLate(Page page) {
    for (String name : List.of("a", "b")) {
      page.vendor()
          .serve(
              "/" + name + ".js",
              """
              (function ($, name) {
                $.fn[name] = function () { return this.addClass(name); };
                $(function () { $('p')[name](); });
                $(window).on('load.plugin resize', {name}, (e) => log.push(e.data.name + ' ' + e.type));
                $(window).one('load', () => log.push(name + ' once'));
              })(jQuery, '%s');"""
                  .formatted(name));
    }
    page.open(
        """
        {{usher}}<script>var log = []</script><p>text</p>
        <script type="text/usher" data-legacy data-src="%s"></script>
        <script type="text/usher" data-legacy data-src="{{vendor}}/a.js"></script>
        <script type="text/usher" data-legacy data-src="{{vendor}}/b.js"></script>"""
            .formatted(page.vendor().library("jquery/dist/jquery.js")));
    page.waitFor("document.querySelector('p.a.b')").run("$(window).trigger('resize')");

    assertThat(page.list("log"))
        .containsExactly("a load", "a once", "b load", "b once", "a resize", "b resize");
    assertThat(page.problems()).isEmpty();
  }

  @InChromium
  void thePagesOwnJqueryHandlersDoNotRunAgain(Page page) {
    page.open(
        """
        {{usher}}<script src="%s"></script>
        <script>var log = []; $(window).on('load', () => log.push('page'))</script>
        <script type="text/usher" id="old" data-legacy>$(window).on('load', () => log.push('late'))</script>"""
            .formatted(page.vendor().library("jquery/dist/jquery.js")));
    Scenes.awaitState(page, "old", "done");

    assertThat(page.list("log")).containsExactly("page", "late");
  }
}
