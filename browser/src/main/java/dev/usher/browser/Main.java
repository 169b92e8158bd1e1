package dev.usher.browser;

import dev.usher.browser.dom.Dom;
import dev.usher.browser.dom.DomElement;
import dev.usher.browser.facade.Facade;
import dev.usher.browser.facade.Settings;
import dev.usher.browser.host.BrowserHost;
import dev.usher.browser.js.Functions;
import dev.usher.browser.js.Js;
import dev.usher.browser.option.Options;
import dev.usher.browser.tag.TagReader;
import dev.usher.browser.tag.TagScanner;
import dev.usher.core.agenda.Faults;
import dev.usher.core.job.Engine;
import dev.usher.core.text.Urls;
import dev.usher.spi.Host;
import dev.usher.spi.Plugin;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;

/** Starts usher.js, with every plugin that the class path lists. */
public final class Main {
  private Main() {}

  /** Starts Usher as a classic script, for a bundle that stock TeaVM builds. */
  public static void main(String[] args) {
    start(null);
  }

  /**
   * Returns the page's {@code usher} object, creating it unless another copy has.
   *
   * @param moduleUrl the URL of this file if it runs as a module, which has no tag of its own
   */
  @JSExport
  public static JSObject start(@Nullable JSObject moduleUrl) {
    // A frame or an element named usher is no own property, and a frame may throw when read.
    JSObject existing = isOwnGlobal("usher") ? Js.global("usher") : null;
    if (existing != null && Js.isFunction(Js.get(existing, "prefetch"))) {
      return existing;
    }
    Engine engine = new Engine(new BrowserHost());
    for (Plugin plugin : ServiceLoader.load(Plugin.class)) {
      Faults.guard(engine.host(), "Installing", () -> engine.plugins().install(plugin));
    }
    return publish(engine, moduleUrl);
  }

  /** Makes {@code engine} the page's: behind the global {@code usher}, the queue and the tags. */
  public static JSObject publish(Engine engine, @Nullable JSObject moduleUrl) {
    Facade facade = new Facade(engine);
    TagScanner scanner = new TagScanner(engine, facade);
    JSObject usher = facade.build(scanner::scan);
    if (Dom.exists()) {
      Js.set(Js.global(), "usher", usher);
      boolean isModule = Js.isText(moduleUrl);
      readOwnTag(engine, facade.settings(), isModule ? Js.asText(moduleUrl) : null);
      drainQueue(engine.host(), usher);
      // An importer gets to configure Usher before any tag is judged. Nothing can depend on when
      // an async script arrives, so that too may take its time; a blocking one must be ready.
      if (isModule || Js.has(Dom.currentScript(), "async")) {
        engine.host().afterYield(() -> scanner.start(true));
      } else {
        scanner.start(false);
      }
    }
    return usher;
  }

  private static void readOwnTag(Engine engine, Settings settings, @Nullable String moduleUrl) {
    DomElement tag = Dom.currentScript();
    String url = tag == null ? moduleUrl : Js.text(tag, "src");
    if (url != null && url.startsWith("http")) {
      engine.settings().put("addOnPath", Js.of("" + Dom.resolve(Urls.folder(url))));
    }
    if (tag == null || Dom.nonceOf(tag).isEmpty()) {
      borrowNonce(engine);
    } else {
      settings.configure(Js.object("nonce", Js.of(Dom.nonceOf(tag))));
    }
    if (tag != null) {
      JSObject values = TagReader.data(tag, Settings.NAMES, engine.host()::report);
      Js.keys(values)
          .forEach(
              name ->
                  Faults.guard(
                      engine.host(),
                      "Usher's tag",
                      () -> settings.configure(Js.object(name, Js.get(values, name)))));
    }
  }

  /** Another script's nonce is good enough to pass on, though not to judge tags by. */
  private static void borrowNonce(Engine engine) {
    DomElement other = Dom.first("script[nonce]");
    if (other != null) {
      engine.settings().put("nonce", Js.of(Dom.nonceOf(other)));
    }
  }

  private static void drainQueue(Host host, JSObject usher) {
    JSObject existing = Js.global("usherQueue");
    JSObject queue = existing != null && Js.isArray(existing) ? existing : Js.array();
    Js.set(Js.global(), "usherQueue", queue);
    Consumer<JSObject> run =
        callback ->
            Faults.guard(
                host,
                "A usherQueue callback",
                () -> Functions.call(Options.requireFunction("callback", callback), usher));
    List<JSObject> early = Js.items(queue);
    Js.set(queue, "length", Js.of(0));
    Js.set(
        queue,
        "push",
        Functions.variadic(
            (self, callbacks) -> {
              Js.items(callbacks).forEach(run);
              return Js.of(0);
            }));
    early.forEach(run);
  }

  @JSBody(
      params = "name",
      script = "return Object.prototype.hasOwnProperty.call(globalThis, name);")
  private static native boolean isOwnGlobal(String name);
}
