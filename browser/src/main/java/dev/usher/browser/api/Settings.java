package dev.usher.browser.api;

import dev.usher.spi.UsherException;
import org.teavm.jso.JSObject;

/** Changes to the page's settings, for {@link Usher#configure}. */
public final class Settings extends Builder<Settings> {
  /** Starts with no changes. */
  public Settings() {}

  /** Sets the CSP nonce. The default is that of the page's first script that has one. */
  public Settings nonce(String nonce) {
    return setText("nonce", nonce);
  }

  /** Allows loads only from these origins and the page's own. */
  public Settings allowedOrigins(String... origins) {
    return append("allowedOrigins", origins);
  }

  /** Sets the page's own Trusted Types policy, to use instead of one named {@code usher}. */
  public Settings trustedTypes(JSObject policy) {
    return set("trustedTypes", policy);
  }

  /** Sets whether a {@linkplain Usher#publish published} engine looks for tags. */
  public Settings scan(boolean scan) {
    return setFlag("scan", scan);
  }

  /** Sets the trigger of tags that name none. It must have a spelling in the grammar. */
  public Settings when(When when) {
    String text = Values.required("trigger", when).text();
    if (text == null) {
      throw UsherException.invalid("when", "(custom)", "a trigger of the grammar");
    }
    return setText("when", text);
  }

  /** Sets the default timeout of loads. */
  public Settings timeout(double timeout) {
    return setNumber("timeout", timeout);
  }

  /** Sets the default retries of loads. */
  public Settings retry(Retry policy) {
    return set("retry", Values.required("retry", policy).toJs());
  }

  /** Sets the defaults of the trigger idle. */
  public Settings idle(IdleSettings settings) {
    return set("idle", Values.required("idle", settings).toJs());
  }

  /** Sets the defaults of the trigger network-idle. */
  public Settings networkIdle(NetworkIdleSettings settings) {
    return set("networkIdle", Values.required("networkIdle", settings).toJs());
  }

  /** Sets whether {@code fetch} and XHR may be wrapped in order to count them. */
  public Settings countRequests(boolean countRequests) {
    return setFlag("countRequests", countRequests);
  }

  /** Registers usher-sw.js from this URL. */
  public Settings worker(String url) {
    return setText("worker", url);
  }

  /** Sets the folder of Usher's add-ons. */
  public Settings addOnPath(String folder) {
    return setText("addOnPath", folder);
  }

  /**
   * Sets whether to open the inspector, which shows a {@linkplain Usher#publish published} engine.
   */
  public Settings inspector(boolean inspector) {
    return setFlag("inspector", inspector);
  }

  /** Sets whether to log each state, and leave User Timing measures. */
  public Settings debug(boolean debug) {
    return setFlag("debug", debug);
  }
}
