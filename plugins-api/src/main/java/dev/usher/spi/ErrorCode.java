package dev.usher.spi;

import java.util.Locale;

/** Why a job or a call failed. */
public enum ErrorCode {
  /** A wrong option, trigger, type or URL. */
  INVALID,
  /** The request failed, or the browser refused the response. */
  NETWORK,
  /** The server answered with an error {@linkplain UsherException#status status}. */
  HTTP,
  /** The attempt took too long. */
  TIMEOUT,
  /** The caller gave up. */
  CANCELLED,
  /** A job or a promise that this one waited for failed. */
  DEPENDENCY,
  /** Jobs wait for each other. */
  CYCLE,
  /** The resource loaded, but its readiness check never held. */
  NOT_READY,
  /** A security rule forbids it. */
  BLOCKED,
  /** A queue is full. */
  LIMIT,
  /** A plugin, a task or another callback went wrong. */
  PLUGIN;

  /** Returns the code as JavaScript spells it, such as {@code not-ready}. */
  public String label() {
    return this == NOT_READY ? "not-ready" : name().toLowerCase(Locale.ROOT);
  }
}
