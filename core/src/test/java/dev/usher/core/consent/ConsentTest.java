package dev.usher.core.consent;

import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.core.Rig;
import dev.usher.core.job.JobSpec;
import dev.usher.core.job.LiveJob;
import dev.usher.core.retry.RetryPolicy;
import dev.usher.spi.ErrorCode;
import dev.usher.spi.Event;
import dev.usher.spi.JobState;
import dev.usher.spi.Request;
import dev.usher.spi.UsherException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ConsentTest {
  private static final Consumer<JobSpec> NEEDS_ADS = spec -> spec.consent = List.of("ads");

  private final Rig rig = new Rig();

  @AfterEach
  void nothingIsLeft() {
    rig.assertAtRest();
  }

  @Test
  void neitherTriggerNorPreloadOverridesIt() {
    LiveJob job =
        rig.code(
            "a",
            spec -> {
              spec.consent = List.of("Ads", "analytics");
              spec.preload = true;
              spec.gate = rig.gate("manual(x) or 5s");
            });
    rig.consent("ADS", true);
    rig.host.advance(60_000);
    assertThat(rig.log).isEmpty();
    assertThat(job.explain()).isEqualTo("Waiting for consent to \"analytics\".");
    rig.consent("analytics", true);
    rig.arrive("a");
    assertThat(job.state()).isEqualTo(JobState.DONE);
  }

  @Test
  void withdrawalSendsAJobBackFromEveryState() {
    rig.holdApplies = true;
    LiveJob job = rig.code("a", NEEDS_ADS);
    List<JobState> left = new ArrayList<>();
    List<Runnable> steps =
        List.of(
            () -> {},
            rig.host::flush,
            () -> {
              rig.host.flush();
              job.spec().gate = rig.gate("manual(never)");
              rig.arrive("a");
              job.spec().gate = null;
            },
            () -> rig.arrive("a"));
    for (Runnable step : steps) {
      rig.engine.consent().update(Map.of("ads", true));
      step.run();
      left.add(job.state());
      rig.consent("ads", false);
      assertThat(job.state()).isEqualTo(JobState.WAITING);
    }
    assertThat(left)
        .containsExactly(JobState.QUEUED, JobState.FETCHING, JobState.FETCHED, JobState.APPLYING);
    assertThat(rig.logged("abort")).containsExactly("a");
    assertThat(rig.applies.get("a").isCancelled()).isTrue();
  }

  @Test
  void whatHasRunRunsOnceAndItsWithdrawalIsReported() {
    List<String> withdrawn = new ArrayList<>();
    rig.engine.listen(
        "test",
        event -> {
          if (event.kind() == Event.Kind.WITHDRAWN) {
            withdrawn.add(event.job().id());
          }
        });
    rig.code("a", NEEDS_ADS);
    rig.code("other", spec -> spec.consent = List.of("maps"));
    rig.consent("ads", true);
    rig.consent("ads", true);
    rig.arrive("a");
    rig.consent("ads", false);
    rig.consent("ads", false);
    rig.consent("ads", true);
    assertThat(rig.log).containsExactly("fetch a", "apply a");
    assertThat(withdrawn).containsExactly("a");
  }

  @Test
  void scriptThatTogglesItsOwnConsentRunsOnce() {
    rig.holdApplies = true;
    LiveJob job = rig.code("a", NEEDS_ADS);
    rig.consent("ads", true);
    rig.arrive("a");
    rig.consent("ads", false);
    rig.consent("ads", true);
    rig.applies.get("a").done("element");
    assertThat(rig.logged("apply")).containsExactly("a");
    assertThat(job.state()).isEqualTo(JobState.DONE);
  }

  @Test
  void withdrawalThatComesTooLateIsReported() {
    List<Event.Kind> kinds = new ArrayList<>();
    rig.holdApplies = true;
    rig.code("a", NEEDS_ADS.andThen(spec -> spec.listener = event -> kinds.add(event.kind())));
    rig.consent("ads", true);
    rig.arrive("a");
    rig.consent("ads", false);
    rig.applies.get("a").done("element");
    rig.host.flush();
    assertThat(kinds).containsOnlyOnce(Event.Kind.WITHDRAWN);
  }

  @Test
  void anotherCallersLoadDoesNotStandInForConsent() {
    LiveJob gated = rig.code("a", NEEDS_ADS);
    rig.task("track", spec -> spec.after = List.of("a"));
    rig.code("a", spec -> spec.id = "free");
    rig.arrive("a");
    assertThat(gated.state()).isEqualTo(JobState.WAITING);
    rig.consent("ads", true);
    assertThat(rig.log).containsExactly("fetch a", "apply a", "track@0");
  }

  @Test
  void taskIsNotRetriedWithoutIt() {
    List<Request> runs = new ArrayList<>();
    rig.consent("ads", true);
    rig.task(
        "task",
        spec -> {
          spec.consent = List.of("ads");
          spec.retry = new RetryPolicy();
          spec.retry.count = 1;
          spec.task = runs::add;
        });
    rig.host.flush();
    rig.consent("ads", false);
    runs.get(0).fail(new UsherException(ErrorCode.PLUGIN, "boom"));
    rig.host.advance(60_000);
    assertThat(runs).hasSize(1);
    rig.consent("ads", true);
    runs.get(1).done(null);
  }

  @Test
  void suspensionHoldsGatedJobsOnly() {
    rig.consent("ads", true);
    rig.engine.consent().setSuspended(true);
    rig.task("gated", NEEDS_ADS);
    rig.task("free", spec -> {});
    rig.host.advance(10);
    rig.engine.consent().setSuspended(false);
    rig.host.flush();
    assertThat(rig.log).containsExactly("free@0", "gated@10");
  }
}
