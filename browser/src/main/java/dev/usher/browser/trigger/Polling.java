package dev.usher.browser.trigger;

import dev.usher.spi.Wait;
import java.util.function.BooleanSupplier;

/** Fires a wait once a condition holds, and leaves no timer behind. */
final class Polling {
  private Runnable stop = () -> {};

  private Polling() {}

  static void until(Wait wait, double interval, BooleanSupplier condition) {
    Polling polling = new Polling();
    wait.onCancel(() -> polling.stop.run());
    polling.check(wait, interval, condition);
  }

  private void check(Wait wait, double interval, BooleanSupplier condition) {
    if (condition.getAsBoolean()) {
      wait.fire();
    } else {
      stop = wait.host().schedule(interval, () -> check(wait, interval, condition));
    }
  }
}
