package com.example.wasm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.usher.spi.ErrorCode;
import dev.usher.spi.UsherException;
import dev.usher.testkit.FakeHost;
import dev.usher.testkit.FakeWait;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScrolledTest implements Viewport {
  private final List<Runnable> watchers = new ArrayList<>();
  private double reach;

  @Test
  void firesAtItsMarkAndStopsWatching() {
    FakeWait wait = new FakeWait(new FakeHost());
    new Scrolled(this).create("50%").arm(wait);

    scrollTo(49);
    assertEquals(FakeWait.Answer.NONE, wait.answer());
    scrollTo(50);
    assertEquals(FakeWait.Answer.FIRED, wait.answer());
    assertEquals(List.of(), watchers);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "50", "101%", "-1%", "half"})
  void refusesWhatIsNoPercentage(String argument) {
    UsherException error =
        assertThrows(UsherException.class, () -> new Scrolled(this).create(argument));

    assertEquals(ErrorCode.INVALID, error.code());
  }

  private void scrollTo(double percent) {
    reach = percent;
    List.copyOf(watchers).forEach(Runnable::run);
  }

  @Override
  public double reach() {
    return reach;
  }

  @Override
  public Runnable watch(Runnable onChange) {
    watchers.add(onChange);
    return () -> watchers.remove(onChange);
  }
}
