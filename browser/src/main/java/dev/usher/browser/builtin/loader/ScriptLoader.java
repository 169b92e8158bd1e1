package dev.usher.browser.builtin.loader;

import dev.usher.browser.platform.js.Errors;
import dev.usher.browser.platform.js.Promises;
import dev.usher.spi.ErrorCode;
import dev.usher.spi.Loader;
import dev.usher.spi.Request;
import org.teavm.jso.JSObject;

/** Loads classic scripts or modules, by URL or inline. */
final class ScriptLoader implements Loader {
  private final boolean module;
  private final Preload preload;

  ScriptLoader(boolean module) {
    this.module = module;
    preload = new Preload(module ? "modulepreload" : "preload", "script");
  }

  @Override
  public boolean executes() {
    return true;
  }

  /** The option {@code legacy} is a function that gets the add-on's hook, which is passed on. */
  @Override
  public void fetch(Request request) {
    JSObject getLegacyHook = (JSObject) request.option("legacy");
    if (getLegacyHook == null) {
      preload.fetch(request, () -> request.done(null));
    } else {
      Promises.when(
          Promises.attempt(getLegacyHook, null),
          hook -> preload.fetch(request, () -> request.done(hook)),
          error -> request.fail(Errors.caused(ErrorCode.DEPENDENCY, "No legacy add-on: ", error)));
    }
  }

  @Override
  public void apply(Request request) {
    ScriptRun run = new ScriptRun(request, module, preload.address(request));
    preload.spend(request);
    run.start();
  }
}
