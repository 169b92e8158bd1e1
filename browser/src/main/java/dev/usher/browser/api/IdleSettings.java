package dev.usher.browser.api;

import dev.usher.browser.options.Option;

/** The settings of {@link When#idle()}. */
public final class IdleSettings extends Builder<IdleSettings> {
  /** Starts with no changes. */
  public IdleSettings() {}

  /** Sets the idle time wanted in recent frames. The default is 46.6. */
  public IdleSettings duration(double duration) {
    return setNumber(Option.IDLE_DURATION, duration);
  }

  /** Sets the share of a frame that must be idle for it to count. The default is 0.9. */
  public IdleSettings ratio(double ratio) {
    return setNumber(Option.IDLE_RATIO, ratio);
  }

  /** Sets the deadline; 0 for none. The default is 10 s. */
  public IdleSettings timeout(double timeout) {
    return setNumber(Option.IDLE_TIMEOUT, timeout);
  }
}
