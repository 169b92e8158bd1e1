package dev.usher.spi;

/** Hears events in order, after the change they report. If it throws, that is logged. */
@FunctionalInterface
public interface Listener {
  /** Receives one event. */
  void on(Event event);
}
