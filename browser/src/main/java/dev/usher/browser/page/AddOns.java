package dev.usher.browser.page;

import dev.usher.browser.js.Functions;
import dev.usher.browser.js.Js;
import dev.usher.browser.js.Promises;
import dev.usher.browser.option.Options;
import dev.usher.core.job.Engine;
import dev.usher.core.job.JobSpec;
import dev.usher.spi.ErrorCode;
import dev.usher.spi.UsherException;
import org.teavm.jso.JSObject;

/** Fetches the files that few pages need, from the folder in the setting {@code addOnPath}. */
public final class AddOns {
  private AddOns() {}

  /** Returns a promise of the add-on's script element. It is shared like any other script. */
  public static JSObject load(Engine engine, String file) {
    JSObject folder = (JSObject) engine.settings().get("addOnPath");
    if (folder == null) {
      throw new UsherException(ErrorCode.INVALID, "Set addOnPath to the folder of " + file);
    }
    Draft draft = new Draft(engine);
    draft.spec.type = "script";
    draft.spec.url = UrlPolicy.resolve(Js.asText(folder) + file);
    draft.spec.timeout = JobSpec.LOAD_TIMEOUT_MS;
    // It stays in the lane without a limit: the job that needs it may hold the last network slot.
    return draft.submitForPromise();
  }

  /** Returns a promise of the hook that usher-legacy.js leaves on its own element. */
  static JSObject legacyHook(Engine engine) {
    return Promises.then(
        load(engine, "usher-legacy.js"),
        Functions.of(
            (script, unused) ->
                Options.requireFunction("usher-legacy.js", Js.get(script, "usherLegacy"))),
        null);
  }
}
