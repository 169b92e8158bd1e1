package dev.usher.e2e.adapters;

import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.e2e.harness.ChromiumPage;
import dev.usher.e2e.harness.Gate;
import dev.usher.e2e.harness.InChromium;
import java.util.List;
import java.util.Map;

class SmartServiceTest {
  @InChromium
  void loadsOnceWithItsIdAndAttributes(ChromiumPage page) {
    Adapters.open(page, "smart-load-manager");

    page.run(
        """
        const attrs = {async: true, crossorigin: 'anonymous', 'data-key': 7, defer: false, lang: null, dir: undefined};
        const service = SmartService.create({name: 'Tag  Manager', url: '{{vendor}}/a.js', attrs});
        const {load} = service;
        log.push(service.isLoaded, ...await Promise.all([load(), load()]), await load(), service.isLoaded);""");

    assertThat(page.list("log")).containsExactly(false, true, true, true, true);
    assertThat(page.ran()).containsExactly("a");
    assertThat(page.vendor().hits("/a.js")).isEqualTo(1);
    assertThat(
            page.list(
                """
                [...document.querySelector('#smart-tagmanager-script').attributes]
                  .filter(({name}) => !['id', 'src'].includes(name)).map(({name, value}) => `${name}=${value}`)"""))
        .containsExactlyInAnyOrder(
            "async=", "crossorigin=anonymous", "data-key=7", "type=text/usher-done");
    assertThat(page.console()).isEmpty();
  }

  @InChromium
  void triesOnceAndRejectsWithFalse(ChromiumPage page) {
    Adapters.open(page, "smart-load-manager");

    page.run(
        """
        usher.configure({retry: 3});
        const service = SmartService.create({name: 'Ads', url: '{{vendor}}/a.js?fail=1'});
        for (const {load} of [service, service, SmartService.create({name: 'A'}), SmartService.create({url: '/a.js'})]) {
          log.push((await outcome(load())).join());
        }
        log.push(service.isLoaded);""");

    assertThat(page.list("log"))
        .containsExactly("no,false", "no,false", "no,false", "no,false", false);
    assertThat(page.vendor().hits("/a.js")).isEqualTo(1);
    assertThat(page.problems())
        .satisfiesExactly(
            line -> assertThat(line).contains("Ads", "a.js"),
            line -> assertThat(line).contains("needs a url"),
            line -> assertThat(line).contains("needs a name"));
  }

  @InChromium
  void waitsForItsMutex(ChromiumPage page) {
    Adapters.open(page, "smart-load-manager");

    page.run(
        """
        const service = SmartService.create({name: 'A', url: '{{vendor}}/a.js'});
        const mutex = new Promise((resolve) => (window.unlock = resolve));
        service.mutex = mutex;
        log.push(service.mutex === mutex);
        service.load();""");
    page.settle();
    assertThat(page.vendor().paths()).isEmpty();

    page.run("unlock()");
    assertThat(page.waitForRun("a").list("log")).containsExactly(true);
  }

  @InChromium
  void keepsOneInstanceAndOneConfigForEachSubclass(ChromiumPage page) {
    Adapters.open(page, "smart-load-manager");

    page.run(
        """
        const base = SmartService.instance;
        class Chat extends SmartService { static _config = {name: 'Chat'}; }
        class Maps extends SmartService {}
        const {load, preload} = Chat;
        log.push(Chat.config({url: '{{vendor}}/chat.js'}), Maps.config({name: 'Maps'}).name, SmartService.config().name);
        log.push(Chat.instance === Chat.instance, new Set([base, Chat.instance, Maps.instance]).size);
        log.push(Maps.create({}) instanceof Maps, await preload().then(load), Chat.instance.isLoaded, base.isLoaded);""");

    assertThat(page.list("log"))
        .containsExactly(
            Map.of("name", "Chat", "url", page.vendor().url("/chat.js")),
            "Maps",
            "service",
            true,
            3,
            true,
            true,
            true,
            false);
  }

  @InChromium
  void callsTheHooksOfASubclass(ChromiumPage page) {
    Adapters.open(page, "smart-load-manager");

    page.run(
        """
        class Hooked extends SmartService {
          _loadTask() { log.push('task ' + this._config.name); return super._loadTask(); }
          _onLoadScript() { super._onLoadScript(); log.push('loaded ' + this.isLoaded); }
          _onFailedScript(error) { log.push('failed ' + (error instanceof Error)); }
          _debug() { window.debugged = true; }
        }
        await Hooked.create({name: 'A', url: '{{vendor}}/a.js'}).load();
        await outcome(Hooked.create({name: 'B', url: '/gone.js', debug: true}).load());
        log.push(debugged);""");

    assertThat(page.list("log"))
        .containsExactly("task A", "loaded true", "task B", "failed true", true);
    assertThat(page.console()).isEmpty();
  }

  @InChromium
  void logsItsLifeInDebugMode(ChromiumPage page) {
    Adapters.open(page, "smart-load-manager");

    page.run(
        """
        const service = SmartService.create({name: 'A', url: '{{vendor}}/a.js', debug: true});
        service.mutex = Promise.resolve();
        await service.load();""");

    assertThat(page.console())
        .containsExactly("log: A has a new mutex", "log: A is loading", "log: A has loaded");
  }

  @InChromium
  void preloadsWithoutRunningAndTheLoadTakesThatRequestOver(ChromiumPage page) {
    Adapters.open(page, "smart-load-manager");

    page.run(
        """
        window.service = SmartService.create({name: 'A', url: '{{vendor}}/a.js', attrs: {crossorigin: 'anonymous'}});
        const {preload} = service;
        await preload();
        await preload();
        await SmartService.create({name: 'No URL'}).preload();""");
    page.vendor().awaitHit("/a.js");

    assertThat(page.settle().ran()).isEmpty();
    assertThat(links(page)).containsExactly("preload /a.js script anonymous");
    assertThat(page.is("service.load()")).isTrue();
    assertThat(page.vendor().hits("/a.js")).isEqualTo(1);
    assertThat(page.problems()).isEmpty();
  }

  @InChromium
  void addsEarlyHintsOnlyWhenTheFunctionIsCalledAndOnlyOnce(ChromiumPage page) {
    Adapters.open(page, "smart-load-manager");

    page.run(
        """
        window.add = SmartService.setupEarlyHints([
          {rel: 'preconnect', href: '{{vendor}}', attrs: {crossorigin: ''}},
          {rel: 'dns-prefetch', href: '{{vendor}}', attrs: {crossorigin: null}},
          {rel: 'prefetch', href: '{{vendor}}/a.js', attrs: {as: 'script', crossorigin: false}},
          {rel: 'preload', href: '{{vendor}}/b.woff2', attrs: {as: 'font', crossorigin: true}},
          {rel: 'prerender', href: '{{vendor}}/c.html'},
          {rel: 'misspelt', href: '{{vendor}}'},
        ]);""");
    assertThat(links(page)).isEmpty();

    page.run("await add(); await add();");
    assertThat(links(page))
        .containsExactly(
            "preconnect /  anonymous",
            "dns-prefetch /  null",
            "prefetch /a.js script null",
            "preload /b.woff2 font anonymous",
            "prerender /c.html  null");
    assertThat(page.problems()).hasSize(2).allMatch(line -> line.contains("misspelt"));
  }

  private static List<Object> links(ChromiumPage page) {
    return page.list(
        """
        [...document.querySelectorAll('link')]
          .map((link) => `${link.rel} ${new URL(link.href).pathname} ${link.as} ${link.crossOrigin}`)""");
  }

  @InChromium
  void aNameStandsForOneScriptAndAnIdOfItsOwnIsKept(ChromiumPage page) {
    Adapters.open(page, "smart-load-manager");
    page.run(
        """
        const load = (name, file, attrs) => SmartService.create({name, url: '{{vendor}}/' + file, attrs}).load();
        await Promise.all([load('One', 'a.js?v=1'), load('One', 'a.js?v=2')]);
        await load('One', 'a.js?v=3');
        document.head.append(Object.assign(document.createElement('script'), {id: 'smart-there-script'}));
        await load('There', 'b.js');
        await load('Own', 'c.js', {id: 'mine'});""");

    assertThat(page.ran()).containsExactly("a", "c");
    assertThat(page.text("mine.src")).endsWith("/c.js");
  }

  @InChromium
  void clearingTheInstanceMakesANewOne(ChromiumPage page) {
    Adapters.open(page, "smart-load-manager");

    assertThat(
            page.run(
                "class Own extends SmartService {}; const first = Own.instance; const same = first === Own._instance; Own._instance = undefined; return [same, Own.instance !== first]"))
        .isEqualTo(List.of(true, true));
  }

  @InChromium
  void onCompleteComesBeforeTheWindowsLoadListeners(ChromiumPage page) {
    Gate image = page.vendor().hold("/a.png");
    page.begin(
            Adapters.HELPERS
                + "<img src='{{vendor}}/a.png'><script>addEventListener('load', () => log.push('load'), true)</script>")
        .waitFor("log");
    Adapters.expose(page, "smart-load-manager");
    page.run("SmartLoad.onComplete().then(() => log.push('complete'))");
    image.release();

    assertThat(page.waitFor("log.length === 2").list("log")).containsExactly("complete", "load");
  }
}
