package dev.usher.browser.platform.js;

import dev.usher.spi.ErrorCode;
import dev.usher.spi.UsherException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** Reads the errors of plugins that live outside this bundle. */
public final class Failures {
  private Failures() {}

  /**
   * Returns the error for what was thrown: with its own {@code code} if that is one of Usher's, or
   * else {@code plugin}. An {@code UsherError} stays what it was, with its own cause.
   */
  public static UsherException read(@Nullable JSObject thrown) {
    ErrorCode code = ErrorCode.PLUGIN;
    for (ErrorCode known : ErrorCode.values()) {
      code = known.label().equals(Js.text(thrown, "code")) ? known : code;
    }
    UsherException error = Errors.caused(code, "", thrown);
    int status = (int) Js.number(Js.get(thrown, "status"));
    if (code == ErrorCode.HTTP && status > 0) {
      String url = Js.text(thrown, Js.has(thrown, "responseUrl") ? "responseUrl" : "url");
      return UsherException.http(
          Objects.requireNonNullElse(url, "the server"),
          status,
          Js.number(Js.get(thrown, "retryAfter")));
    }
    return "UsherError".equals(Js.text(thrown, "name"))
        ? new UsherException(code, error.message(), Js.get(thrown, "cause"))
        : error;
  }
}
