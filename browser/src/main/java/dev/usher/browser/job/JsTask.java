package dev.usher.browser.job;

import dev.usher.browser.options.Require;
import dev.usher.browser.platform.js.Errors;
import dev.usher.browser.platform.js.Promises;
import dev.usher.browser.platform.js.Signals;
import dev.usher.core.work.Task;
import dev.usher.spi.ErrorCode;
import dev.usher.spi.Request;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** A task whose body is a JavaScript function. */
public final class JsTask implements Task {
  private final JSObject body;

  /** Creates the task, or throws if {@code body} is no function. */
  public JsTask(@Nullable JSObject body) {
    this.body = Require.function("task", body);
  }

  @Override
  public void run(Request request) {
    Promises.when(
        Promises.attempt(body, takesNothing(body) ? null : Signals.of(request)),
        request::done,
        error -> request.fail(Errors.caused(ErrorCode.PLUGIN, "", error)));
  }

  /** Such an arrow function cannot reach a signal, which costs as much as the rest of its job. */
  @JSBody(params = "fn", script = "return /^(async *)?\\(\\) *=>/.test(fn);")
  private static native boolean takesNothing(JSObject fn);
}
