package dev.usher.browser.loader;

import dev.usher.browser.js.Errors;
import dev.usher.browser.js.Promises;
import dev.usher.spi.ErrorCode;
import dev.usher.spi.Loader;
import dev.usher.spi.Request;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** Loads classic scripts or modules, by URL or inline. */
final class ScriptLoader implements Loader {
  private final boolean module;

  /**
   * A browser remembers a module by its URL, fragment included, even if it failed. So each new try
   * gets a fragment of its own, which the server never sees.
   */
  private final Map<String, Integer> generations = new HashMap<>();

  ScriptLoader(boolean module) {
    this.module = module;
  }

  @Override
  public boolean executes() {
    return true;
  }

  /** The option {@code legacy} is a function that gets the add-on's hook, which is passed on. */
  @Override
  public void fetch(Request request) {
    if (request.option("reload") != null) {
      forget(request);
    }
    JSObject getLegacyHook = (JSObject) request.option("legacy");
    if (getLegacyHook == null) {
      preload(request, null);
    } else {
      Promises.when(
          Promises.attempt(getLegacyHook, null),
          hook -> preload(request, hook),
          error -> request.fail(Errors.caused(ErrorCode.DEPENDENCY, "No legacy add-on: ", error)));
    }
  }

  @Override
  public void apply(Request request) {
    new ScriptRun(request, module, address(request), () -> forget(request)).start();
  }

  private void preload(Request request, @Nullable JSObject legacyHook) {
    Preload.fetch(
        request,
        address(request),
        module ? "modulepreload" : "preload",
        "script",
        () -> request.done(legacyHook),
        () -> forget(request));
  }

  private @Nullable String address(Request request) {
    String url = request.url();
    return url == null || !generations.containsKey(url)
        ? url
        : url + "#usher" + generations.get(url);
  }

  private void forget(Request request) {
    String url = request.url();
    if (module && url != null) {
      generations.put(url, generations.getOrDefault(url, 0) + 1);
    }
  }
}
