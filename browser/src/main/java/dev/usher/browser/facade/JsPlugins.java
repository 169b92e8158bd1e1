package dev.usher.browser.facade;

import dev.usher.browser.js.Errors;
import dev.usher.browser.js.Functions;
import dev.usher.browser.js.Js;
import dev.usher.browser.js.Promises;
import dev.usher.browser.js.Signals;
import dev.usher.browser.option.Options;
import dev.usher.spi.ErrorCode;
import dev.usher.spi.Loader;
import dev.usher.spi.Plugin;
import dev.usher.spi.Registry;
import dev.usher.spi.Request;
import dev.usher.spi.UsherException;
import dev.usher.spi.Wait;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** Makes a {@link Plugin} of a JavaScript object, so that it goes through the same SPI. */
final class JsPlugins implements Plugin {
  private final Handles handles;
  private final String name;
  private final @Nullable JSObject loaders;
  private final @Nullable JSObject triggers;
  private final @Nullable JSObject listener;

  JsPlugins(Handles handles, @Nullable JSObject plugin) {
    this.handles = handles;
    Options parts = new Options("plugin", plugin);
    name = Options.requireText("plugin name", parts.any("name"));
    loaders = parts.object("loaders");
    triggers = parts.object("triggers");
    listener = parts.function("listener");
    parts.finish();
  }

  /** Keeps the {@code code} of what a plugin threw, if it is one of Usher's. */
  static UsherException failure(ErrorCode otherwise, String prefix, @Nullable JSObject thrown) {
    String label = otherwise == ErrorCode.PLUGIN ? Js.text(thrown, "code") : null;
    if ("http".equals(label)) {
      return UsherException.http(
          Objects.requireNonNullElse(Js.text(thrown, "url"), "the server"),
          (int) Js.number(Js.get(thrown, "status")),
          Js.number(Js.get(thrown, "retryAfter")));
    }
    for (ErrorCode code : ErrorCode.values()) {
      if (code.label().equals(label)) {
        return Errors.caused(code, prefix, thrown);
      }
    }
    return Errors.caused(otherwise, prefix, thrown);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public void install(Registry registry) {
    for (String type : Js.keys(loaders)) {
      Options parts = new Options("loader", Js.get(loaders, type));
      Loader loader = new JsLoader(parts);
      List<String> extensions = parts.list("extensions");
      boolean replace = parts.flag("replace", false);
      parts.finish();
      if (replace) {
        registry.replaceLoader(type, loader);
      } else {
        registry.loader(type, loader);
      }
      registry.extensions(type, extensions);
    }
    for (String word : Js.keys(triggers)) {
      JSObject trigger = Options.requireFunction(word, Js.get(triggers, word));
      registry.trigger(word, argument -> wait -> arm(trigger, argument, wait));
    }
    JSObject heard = listener;
    if (heard != null) {
      registry.listener(event -> Functions.call(heard, handles.event(event)));
    }
  }

  private void arm(JSObject trigger, String argument, Wait wait) {
    JSObject jobs = Functions.of((none, unused) -> Js.array(wait.jobs(), handles::job));
    JsTriggers.follow(
        wait, ErrorCode.PLUGIN, signal -> Promises.attempt(trigger, Js.of(argument), signal, jobs));
  }

  private static final class JsLoader implements Loader {
    private final JSObject fetch;
    private final @Nullable JSObject apply;
    private final boolean executes;

    JsLoader(Options parts) {
      fetch = Options.requireFunction("fetch", parts.any("fetch"));
      apply = parts.function("apply");
      executes = parts.flag("executes", false);
    }

    @Override
    public void fetch(Request request) {
      run(fetch, request);
    }

    @Override
    public void apply(Request request) {
      if (apply == null) {
        request.done(request.fetched());
      } else {
        run(apply, request);
      }
    }

    @Override
    public boolean executes() {
      return executes;
    }

    private static void run(JSObject phase, Request request) {
      JSObject attributes = Js.object();
      request.attributes().forEach((name, value) -> Js.setText(attributes, name, value));
      JSObject view = Js.object("attributes", attributes);
      Js.setText(view, "id", request.id());
      Js.setText(view, "url", request.url());
      Js.setText(view, "content", request.content());
      Js.set(view, "fetched", (JSObject) request.fetched());
      Js.set(view, "signal", Signals.of(request));
      Js.set(
          view, "option", Functions.of((name, unused) -> (JSObject) request.option(Js.text(name))));
      Js.set(
          view,
          "progress",
          Functions.of(
              (loaded, total) -> {
                request.progress(Js.number(loaded), Js.number(total));
                return null;
              }));
      Promises.when(
          Promises.attempt(phase, view),
          value -> request.done(Js.orNull(value)),
          error -> request.fail(failure(ErrorCode.PLUGIN, "", error)));
    }
  }
}
