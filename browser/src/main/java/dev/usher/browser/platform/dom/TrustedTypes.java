package dev.usher.browser.platform.dom;

import dev.usher.browser.platform.js.Errors;
import dev.usher.browser.platform.js.Functions;
import dev.usher.browser.platform.js.Js;
import dev.usher.spi.ErrorCode;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** Passes script text and URLs through the page's Trusted Types policy, or one named usher. */
public final class TrustedTypes {
  private static @Nullable JSObject ownPolicy;

  private TrustedTypes() {}

  /**
   * Gives {@code sink} a value that it may accept.
   *
   * @param policy the {@code trustedTypes} setting
   * @param method {@code createScript} or {@code createScriptURL}
   * @throws dev.usher.spi.UsherException with code {@code blocked} if the policy or the sink
   *     refuses
   */
  public static void pass(
      @Nullable Object policy, String method, String value, Functions.Handler sink) {
    try {
      JSObject chosen = policy == null ? ownPolicy() : (JSObject) policy;
      sink.handle(Js.has(chosen, method) ? invoke(chosen, method, value) : Js.of(value));
    } catch (RuntimeException refusal) {
      throw Errors.caused(ErrorCode.BLOCKED, "Refused by Trusted Types: ", Errors.thrown(refusal));
    }
  }

  /** Uses the policy named usher that the starter has made, if it has. */
  public static void adopt(@Nullable JSObject policy) {
    ownPolicy = policy == null ? ownPolicy : policy;
  }

  /** A page may forbid the name and still not require a policy, so the sink has the last word. */
  private static JSObject ownPolicy() {
    if (ownPolicy == null) {
      try {
        ownPolicy = createPolicy(Functions.of((value, unused) -> value));
      } catch (RuntimeException missingOrForbidden) {
        ownPolicy = Js.object();
      }
    }
    return ownPolicy;
  }

  @JSBody(
      params = "same",
      script =
          "return trustedTypes.createPolicy('usher', {createScript: same, createScriptURL: same});")
  private static native JSObject createPolicy(JSObject same);

  @JSBody(
      params = {"policy", "method", "value"},
      script = "return policy[method](value);")
  private static native JSObject invoke(JSObject policy, String method, String value);
}
