package dev.usher.browser.api;

import dev.usher.browser.options.Option;

/** The settings of {@link When#networkIdle()}. */
public final class NetworkIdleSettings extends Builder<NetworkIdleSettings> {
  /** Starts with no changes. */
  public NetworkIdleSettings() {}

  /** Sets how long the network must be quiet. The default is 200. */
  public NetworkIdleSettings quiet(double quiet) {
    return setNumber(Option.QUIET, quiet);
  }

  /** Sets how many requests may be going on. The default is 0. */
  public NetworkIdleSettings tolerate(int requests) {
    return setNumber(Option.TOLERATE, requests);
  }

  /** Leaves out the requests whose URL contains one of {@code parts}. */
  public NetworkIdleSettings ignore(String... parts) {
    return append(Option.IGNORE, parts);
  }

  /** Sets the age at which an open request is taken for a long poll. The default is 5 s. */
  public NetworkIdleSettings stale(double stale) {
    return setNumber(Option.STALE, stale);
  }

  /** Sets the deadline; 0 for none. The default is 10 s. */
  public NetworkIdleSettings timeout(double timeout) {
    return setNumber(Option.NETWORK_IDLE_TIMEOUT, timeout);
  }
}
