package dev.usher.core.order;

import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.core.Rig;
import dev.usher.core.job.JobSpec;
import dev.usher.core.job.LiveJob;
import dev.usher.spi.ErrorCode;
import dev.usher.spi.JobState;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class OrderTest {
  private final Rig rig = new Rig();
  private final Order order = new Order();

  private LiveJob ordered(String name, Consumer<JobSpec> change) {
    return rig.code(name, change.andThen(spec -> spec.order = order));
  }

  private void ordered(String... names) {
    for (String name : names) {
      ordered(name, spec -> {});
    }
  }

  @AfterEach
  void nothingIsLeft() {
    rig.engine.jobs().forEach(LiveJob::cancel);
    rig.assertAtRest();
  }

  @Test
  void takesTheWholeRoad() {
    List<JobState> states = new ArrayList<>();
    rig.engine.listen("test", event -> states.add(event.state()));
    LiveJob job = rig.code("a");
    rig.host.advance(40);
    rig.arrive("a");
    assertThat(states).containsExactlyElementsOf(List.of(JobState.values()).subList(0, 6));
    assertThat(rig.values).containsEntry("a", "body of a");
    assertThat(job.record().enteredAt(JobState.FETCHED)).isEqualTo(40);
    assertThat(job.record().enteredAt(JobState.FAILED)).isNegative();
  }

  @Test
  void fetchesTogetherAndAppliesInOrder() {
    ordered("a", "b", "c", "d", "e", "f");
    assertThat(rig.logged("fetch")).containsExactly("a", "b", "c", "d", "e", "f");
    rig.arrive("f", "e", "d", "c", "b");
    assertThat(rig.logged("apply")).isEmpty();
    assertThat(rig.engine.job("c").explain())
        .isEqualTo("Waiting for job \"a\", which is earlier in its order.");
    rig.arrive("a");
    assertThat(rig.logged("apply")).containsExactly("a", "b", "c", "d", "e", "f");
  }

  @Test
  void appliesOneATask() {
    Set<Long> tasks = new HashSet<>();
    for (String name : List.of("a", "b", "c")) {
      rig.code(name, spec -> spec.onEnd = (job, value) -> tasks.add(rig.host.tasksRun()));
    }
    rig.host.flush();
    rig.fetches.values().forEach(request -> request.done(null));
    rig.host.flush();
    assertThat(tasks).hasSize(3);
  }

  @Test
  void freesTheSlotWhenTheFetchEnds() {
    ordered("a", "b", "c", "d", "e", "f", "g");
    assertThat(rig.logged("fetch")).doesNotContain("g");
    rig.arrive("f");
    assertThat(rig.logged("fetch")).contains("g");
  }

  @Test
  void goesOnWhateverBecomesOfEarlierJobs() {
    ordered("failed", "cancelled");
    ordered("hung", spec -> spec.timeout = 100);
    ordered("last");
    rig.arrive("last");
    rig.breakOff("failed");
    rig.engine.job("cancelled").cancel();
    rig.host.advance(99);
    assertThat(rig.logged("apply")).isEmpty();
    rig.host.advance(1);
    assertThat(rig.logged("apply")).containsExactly("last");
    assertThat(rig.engine.job("hung").error().code()).isEqualTo(ErrorCode.TIMEOUT);
    assertThat(rig.logged("abort")).containsExactly("cancelled", "hung");
  }

  @Test
  void jobsWaitingForConsentOrDependencyHoldNoPlace() {
    ordered("gated", spec -> spec.consent = List.of("ads"));
    ordered("dependant", spec -> spec.after = List.of("library"));
    ordered("library", "last");
    rig.arrive("last", "dependant", "library");
    assertThat(rig.logged("apply")).containsExactly("library", "dependant", "last");
  }

  @Test
  void appliedJobHoldsNoPlaceWhileItBecomesReady() {
    LiveJob style = ordered("style", spec -> spec.ready = () -> rig.log.contains("apply script"));
    ordered("script");
    rig.arrive("style");
    assertThat(style.explain()).isEqualTo("Waiting for its ready check.");
    rig.arrive("script");
    rig.host.advance(50);
    assertThat(style.state()).isEqualTo(JobState.DONE);
  }

  @Test
  void readyThatNeverHoldsFailsAtTheTimeout() {
    LiveJob job =
        rig.code(
            "a",
            spec -> {
              spec.timeout = 1000;
              spec.ready =
                  () -> {
                    throw new IllegalStateException("a is not defined");
                  };
            });
    rig.arrive("a");
    rig.host.advance(999);
    assertThat(job.state()).isEqualTo(JobState.APPLYING);
    rig.host.advance(1);
    assertThat(job.error().code()).isEqualTo(ErrorCode.NOT_READY);
    assertThat(job.error().getCause()).hasMessage("a is not defined");
  }

  @Test
  void presentSkipsTheLoadOrTheExecution() {
    LiveJob early = rig.code("early", spec -> spec.present = () -> true);
    LiveJob late = rig.code("late", spec -> spec.present = () -> rig.log.contains("fetch late"));
    rig.arrive("late");
    assertThat(rig.log).containsExactly("fetch late");
    assertThat(List.of(early, late)).allMatch(job -> job.state() == JobState.DONE);
  }

  @Test
  void preloadFetchesAheadOfTheTrigger() {
    LiveJob job =
        rig.code(
            "a",
            spec -> {
              spec.preload = true;
              spec.gate = rig.gate("2s");
            });
    rig.arrive("a");
    assertThat(job.explain()).isEqualTo("Waiting for the trigger \"2s\".");
    rig.host.advance(2000);
    assertThat(rig.log).containsExactly("fetch a", "apply a");
  }

  @Test
  void prefetchAppliesNothing() {
    LiveJob job = rig.code("a", spec -> spec.prefetch = true);
    rig.arrive("a");
    assertThat(job.state()).isEqualTo(JobState.DONE);
    assertThat(rig.log).containsExactly("fetch a");
  }
}
