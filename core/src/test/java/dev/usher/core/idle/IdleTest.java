package dev.usher.core.idle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.testkit.FakeHost;
import java.util.List;
import org.junit.jupiter.api.Test;

class IdleTest {
  private final IdleMeter meter = new IdleMeter(46.6, 0.9);
  private final FakeHost host = new FakeHost();
  private final RequestLog log = new RequestLog(host::now);

  @Test
  void threeIdleFramesAreEnough() {
    assertThat(List.of(meter.add(16, 16.7), meter.add(16, 16.7), meter.add(16, 16.7)))
        .containsExactly(false, false, true);
  }

  @Test
  void shortFramesCountInPairsOnAFastScreen() {
    for (int frame = 0; frame < 5; frame++) {
      assertThat(meter.add(8, 8.3)).isFalse();
    }
    assertThat(meter.add(8, 8.3)).isTrue();
  }

  @Test
  void busyFrameCountsForNothingAndPushesOldOnesOut() {
    assertThat(
            List.of(meter.add(30, 30), meter.add(50, 200), meter.add(50, 200), meter.add(30, 30)))
        .containsOnly(false);
  }

  @Test
  void requestCountsUntilItHasBeenQuiet() {
    Runnable end = log.begin("a");
    host.advance(3000);
    assertThat(log.recent(0, 5000)).containsExactly("a");
    end.run();
    assertThat(log.recent(0, 5000)).isEmpty();
    host.advance(199);
    end.run();
    assertThat(log.recent(200, 5000)).containsExactly("a");
    host.advance(1);
    assertThat(log.recent(200, 5000)).isEmpty();
  }

  @Test
  void longPollAgesOutAndItsEndDisturbsNobody() {
    Runnable end = log.begin("poll");
    host.advance(5000);
    assertThat(log.recent(200, 5000)).isEmpty();
    end.run();
    assertThat(log.recent(200, 5000)).isEmpty();
  }
}
