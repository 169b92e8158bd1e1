package dev.usher.core.order;

import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.core.Rig;
import dev.usher.core.job.JobSpec;
import dev.usher.core.job.LiveJob;
import dev.usher.spi.ErrorCode;
import dev.usher.spi.JobState;
import dev.usher.spi.UsherException;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class DependencyTest {
  private final Rig rig = new Rig();

  private static Consumer<JobSpec> after(String... ids) {
    return spec -> spec.after = List.of(ids);
  }

  @Test
  void scriptFetchesEarlyWhileDataAndTasksWait() {
    LiveJob script = rig.code("script", after("library"));
    rig.data("data", after("library"));
    rig.task("task", after("library"));
    assertThat(script.explain())
        .isEqualTo("Waiting for job \"library\", which does not exist yet.");
    rig.code("library");
    rig.arrive("script");
    assertThat(rig.log).containsExactly("fetch library", "fetch script");
    assertThat(script.explain()).isEqualTo("Waiting for job \"library\".");
    rig.arrive("library");
    assertThat(rig.log).contains("fetch data", "task@0", "apply script");
  }

  @Test
  void failureRunsDownTheChainWithItsReason() {
    rig.code("a");
    rig.code("b", after("a"));
    LiveJob last = rig.code("c", after("b"));
    rig.breakOff("a");
    assertThat(last.error().code()).isEqualTo(ErrorCode.DEPENDENCY);
    assertThat(last.error()).hasMessage("Dependency \"b\" failed: reset");
    assertThat(((UsherException) last.error().reason()).id()).isEqualTo("a");
    assertThat(rig.code("late", after("a")).error().code()).isEqualTo(ErrorCode.DEPENDENCY);
    assertThat(rig.logged("apply")).isEmpty();
    rig.assertAtRest();
  }

  @Test
  void refusedJobFailsItsDependants() {
    LiveJob dependant = rig.code("b", after("a"));
    rig.load("nonsense", "a", spec -> {});
    rig.host.flush();
    assertThat(dependant.error()).hasMessageContaining("Unknown type \"nonsense\"");
  }

  @Test
  void cycleFailsItsMembersWithThePath() {
    LiveJob outsider = rig.code("outsider", after("a"));
    rig.code("a", after("b"));
    rig.code("b", after("c"));
    rig.code("c", after("a"));
    rig.host.flush();
    for (String id : List.of("a", "b", "c")) {
      assertThat(rig.engine.job(id).error().code()).isEqualTo(ErrorCode.CYCLE);
      assertThat(rig.engine.job(id).error()).hasMessage("Dependency cycle: c -> a -> b -> c");
    }
    assertThat(outsider.error().code()).isEqualTo(ErrorCode.DEPENDENCY);
    assertThat(rig.code("self", after("self")).error()).hasMessageEndingWith("self -> self");
    rig.assertAtRest();
  }

  @Test
  void longChainNeedsNoStack() {
    for (int link = 20_000; link > 0; link--) {
      rig.task("t" + link, after("t" + (link - 1)));
    }
    LiveJob last = rig.engine.job("t20000");
    rig.task("t0", spec -> {}).cancel();
    rig.assertAtRest();
    assertThat(last.error()).hasMessage("Dependency \"t19999\" failed: Cancelled");
  }

  @Test
  void replacementTakesOverTheDependants() {
    LiveJob dependant = rig.task("task", after("a"));
    rig.code("a").cancel();
    rig.code("a");
    rig.arrive("a");
    assertThat(dependant.state()).isEqualTo(JobState.DONE);
  }

  @Test
  void jobWithoutANameCanBeFoundAndAwaitedByItsNumber() {
    LiveJob unnamed = rig.code("a", spec -> spec.id = null);
    LiveJob dependant = rig.task("task", after(unnamed.id()));
    assertThat(rig.engine.job("#1")).isSameAs(unnamed);
    assertThat(rig.engine.job("#2")).as("has a name").isNull();
    assertThat(rig.engine.job("#map")).isNull();
    rig.arrive("a");
    assertThat(dependant.state()).isEqualTo(JobState.DONE);
  }

  @Test
  void idOfAnUnfinishedJobIsTaken() {
    LiveJob first = rig.code("a");
    LiveJob second = rig.code("b", spec -> spec.id = "a");
    LiveJob dependant = rig.task("task", after("a"));
    assertThat(second.error().code()).isEqualTo(ErrorCode.INVALID);
    assertThat(rig.engine.job("a")).isSameAs(first);
    rig.arrive("a");
    assertThat(dependant.state()).isEqualTo(JobState.DONE);
  }

  @Test
  void survivorOfTwoCallersKeepsTheirId() {
    LiveJob first = rig.code("a");
    LiveJob dependant = rig.task("task", after("a"));
    rig.code("a").cancel();
    rig.arrive("a");
    assertThat(dependant.state()).isEqualTo(JobState.DONE);
    assertThat(rig.engine.job("a")).isSameAs(first);
  }

  @Test
  void historyIsBoundedButKeepsScriptsAndWhatIsAwaited() {
    rig.code("script");
    rig.arrive("script");
    rig.task("first", spec -> {});
    LiveJob dependant = rig.task("dependant", after("first", "last"));
    for (int count = 0; count < 12_000; count++) {
      rig.task("named" + count, spec -> {});
      rig.task("unnamed", spec -> spec.id = null);
    }
    rig.host.flush();
    assertThat(rig.engine.jobs()).hasSize(10_000 + 1000 + 2);
    assertThat(rig.engine.job("first")).isNull();
    assertThat(rig.engine.job("script")).isNotNull();
    rig.task("last", spec -> {});
    rig.assertAtRest();
    assertThat(dependant.state()).isEqualTo(JobState.DONE);
    assertThat(dependant.spec().task).isNull();
  }
}
