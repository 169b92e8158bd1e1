package dev.usher.browser.builtin.loader;

import dev.usher.browser.platform.js.Errors;
import dev.usher.browser.platform.js.Promises;
import dev.usher.spi.ErrorCode;
import dev.usher.spi.Loader;
import dev.usher.spi.Request;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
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
    JSObject getLegacyHook = module ? null : (JSObject) request.option("legacy");
    if (getLegacyHook == null) {
      fetch(request, null);
    } else {
      Promises.when(
          Promises.attempt(getLegacyHook, null),
          hook -> fetch(request, hook),
          error -> request.fail(Errors.caused(ErrorCode.DEPENDENCY, "No legacy add-on: ", error)));
    }
  }

  private void fetch(Request request, @Nullable JSObject legacyHook) {
    if (!request.isCancelled()) {
      preload.fetch(request, address -> request.done(new Fetched(address, legacyHook)));
    }
  }

  @Override
  public void apply(Request request) {
    Fetched fetched = (Fetched) Objects.requireNonNull(request.fetched());
    preload.spend(request, fetched.address());
    new ScriptRun(request, module, fetched.address())
        .start(request.option("legacy") == null ? null : fetched.legacyHook());
  }

  private record Fetched(@Nullable String address, @Nullable JSObject legacyHook) {}
}
