package dev.usher.browser.builtin.loader;

import dev.usher.browser.platform.dom.Dom;
import dev.usher.browser.platform.dom.DomElement;
import dev.usher.browser.platform.dom.Elements;
import dev.usher.browser.platform.dom.TrustedTypes;
import dev.usher.browser.platform.js.Events;
import dev.usher.browser.platform.js.Functions;
import dev.usher.browser.platform.js.Js;
import dev.usher.browser.platform.js.Promises;
import dev.usher.browser.platform.js.Props;
import dev.usher.core.text.Urls;
import dev.usher.spi.Cancellable;
import dev.usher.spi.Cancellation;
import dev.usher.spi.Host;
import dev.usher.spi.Request;
import dev.usher.spi.UsherException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** Finds out when a module has finished, which with a top-level {@code await} no event tells. */
final class Modules {
  private static final String IMPORTER =
      "document.currentScript.usherImport = (url) => import(url)";
  private static @Nullable JSObject importer;
  private static boolean importerTried;
  private static int count;

  private Modules() {}

  /**
   * Returns inline code that announces its start and its end. If it throws or does not parse, the
   * page hears of that error as with any other script, and it has ended too.
   */
  static String watchInline(
      String code, Cancellation scope, Host host, Runnable onStart, Runnable onEnd) {
    String name = "usher-module-" + ++count + "-";
    Cancellable waiting = new Cancellable(host);
    Cancellable firstTask = new Cancellable(host);
    Events.during(
        scope,
        Js.global(),
        name + "start",
        event -> {
          onStart.run();
          waiting.cancel();
          host.afterYield(firstTask::cancel);
        });
    Events.during(scope, Js.global(), name + "end", event -> host.soon(onEnd));
    Events.during(
        scope,
        Js.global(),
        List.of("error", "unhandledrejection"),
        event -> {
          String stack =
              "" + Js.text(Js.get(event, Js.has(event, "reason") ? "reason" : "error"), "stack");
          boolean isUncaught = Js.has(event, "message") && Dom.currentScript() == null;
          if (stack.contains(name)
              || (isUncaught
                  && (waiting.isCancelled()
                      ? !firstTask.isCancelled()
                      : isParseError(event, stack)))) {
            host.soon(onEnd);
          }
        });
    return announcement(name + "start")
        + code
        + "\n;"
        + announcement(name + "end")
        + "\n//# sourceURL="
        + name
        + "inline";
  }

  /** Importing a module that has begun waits for its end, and makes no request. */
  static void awaitEvaluation(String url, Request request, Runnable onEnd) {
    JSObject function = isRemapped(url) ? null : importer(request);
    Functions.Handler end = unused -> onEnd.run();
    Promises.when(function == null ? null : Promises.attempt(function, Js.of(url)), end, end);
  }

  /** HtmlUnit cannot parse {@code import()}, so it comes from an inline script, if one may run. */
  private static @Nullable JSObject importer(Request request) {
    if (!importerTried) {
      importerTried = true;
      DomElement script = Dom.create("script");
      Elements.grantNonce(script, request);
      try {
        TrustedTypes.pass(
            request.option("trustedTypes"),
            "createScript",
            IMPORTER,
            text -> Js.set(script, "text", text));
      } catch (UsherException refused) {
        return null;
      }
      Dom.append(script, "head");
      script.remove();
      importer = Js.get(script, "usherImport");
    }
    return importer;
  }

  /** An import map applies to {@code import()} and not to a tag, so it would run another module. */
  private static boolean isRemapped(String url) {
    for (DomElement map : Dom.all("script[type=importmap]")) {
      if (map.getTextContent().replace(" ", "").contains(Urls.fileName(url) + "\":")) {
        return true;
      }
    }
    return false;
  }

  private static String announcement(String event) {
    return "globalThis.dispatchEvent(new globalThis.Event('" + event + "'));";
  }

  /** The place of the error is not on its stack, since no code was running there. */
  private static boolean isParseError(JSObject event, String stack) {
    return "SyntaxError".equals(Js.text(Js.get(event, "error"), "name"))
        && !stack.contains(Props.text(event, "filename"));
  }
}
