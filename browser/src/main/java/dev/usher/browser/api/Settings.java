package dev.usher.browser.api;

import dev.usher.browser.options.Option;
import dev.usher.spi.UsherException;
import org.teavm.jso.JSObject;

/** Changes to the page's settings, for {@link Usher#configure}. */
public final class Settings extends Builder<Settings> {
  /** Starts with no changes. */
  public Settings() {}

  /** Sets the CSP nonce. The default is that of the page's first script that has one. */
  public Settings nonce(String nonce) {
    return setText(Option.NONCE, nonce);
  }

  /** Allows loads only from these origins and the page's own. */
  public Settings allowedOrigins(String... origins) {
    return append(Option.ALLOWED_ORIGINS, origins);
  }

  /** Sets the page's own Trusted Types policy, to use instead of one named {@code usher}. */
  public Settings trustedTypes(JSObject policy) {
    return set(Option.TRUSTED_TYPES, policy);
  }

  /** Sets whether a {@linkplain Usher#publish published} engine looks for tags. */
  public Settings scan(boolean scan) {
    return setFlag(Option.SCAN, scan);
  }

  /** Sets the trigger of tags that name none. It must have a spelling in the grammar. */
  public Settings when(When when) {
    String text = Values.required("trigger", when).text();
    if (text == null) {
      throw UsherException.invalid("when", "(custom)", "a trigger of the grammar");
    }
    return setText(Option.DEFAULT_WHEN, text);
  }

  /** Sets the default timeout of loads. */
  public Settings timeout(double timeout) {
    return setNumber(Option.DEFAULT_TIMEOUT, timeout);
  }

  /** Sets the default retries of loads. */
  public Settings retry(Retry policy) {
    return set(Option.DEFAULT_RETRY, Values.required("retry", policy).toJs());
  }

  /** Sets the defaults of the trigger idle. */
  public Settings idle(IdleSettings settings) {
    return set(Option.IDLE, Values.required("idle", settings).toJs());
  }

  /** Sets the defaults of the trigger network-idle. */
  public Settings networkIdle(NetworkIdleSettings settings) {
    return set(Option.NETWORK_IDLE, Values.required("networkIdle", settings).toJs());
  }

  /** Sets whether {@code fetch} and XHR may be wrapped in order to count them. */
  public Settings countRequests(boolean countRequests) {
    return setFlag(Option.COUNT_REQUESTS, countRequests);
  }

  /** Registers usher-sw.js from this URL. */
  public Settings worker(String url) {
    return setText(Option.WORKER, url);
  }

  /** Sets the folder of Usher's add-ons. */
  public Settings addOnPath(String folder) {
    return setText(Option.ADD_ON_PATH, folder);
  }

  /**
   * Sets whether to open the inspector, which shows a {@linkplain Usher#publish published} engine.
   */
  public Settings inspector(boolean inspector) {
    return setFlag(Option.INSPECTOR, inspector);
  }

  /** Sets whether to log each state, and leave User Timing measures. */
  public Settings debug(boolean debug) {
    return setFlag(Option.DEBUG, debug);
  }
}
