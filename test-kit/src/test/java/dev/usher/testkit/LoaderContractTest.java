package dev.usher.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.spi.Loader;
import dev.usher.testkit.FaultyLoader.Fault;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Passes the contract with a sound loader, and shows which rule catches each fault. */
class LoaderContractTest extends LoaderContract {
  @Override
  protected LoaderFixture newFixture(FakeHost host) {
    return new FaultyLoader(Fault.NONE);
  }

  @ParameterizedTest
  @CsvSource({
    "THROWS, answersEachPhaseOnce",
    "NEVER_ANSWERS_FETCH, answersEachPhaseOnce",
    "NEVER_ANSWERS_APPLY, answersEachPhaseOnce",
    "ANSWERS_TWICE, answersEachPhaseOnce",
    "ANSWERS_AGAIN_LATER, answersEachPhaseOnce",
    "ANSWERS_EARLY, answersTheFetchOnlyWhenItsDownloadHasEnded",
    "RUNS_WHILE_FETCHING, changesNothingWhileFetching",
    "RUNS_TWICE, appliesOnce",
    "NEVER_RUNS, appliesOnce",
    "SWALLOWS_FAILURE, reportsAFailedDownloadAsRemote",
    "CALLS_FAILURE_SUCCESS, reportsAFailedDownloadAsRemote",
    "WRONG_CODE, reportsAFailedDownloadAsRemote",
    "SWALLOWS_APPLY_FAILURE, answersOnceWhenApplyingFails",
    "REMEMBERS_FAILURE, forgetsAFailure",
    "ONE_JOB_AT_A_TIME, keepsJobsApart",
    "IGNORES_CANCELLATION, stopsWhenCancelled",
    "CLEAN_UP_THROWS, stopsWhenCancelled",
    "HIDES_A_LATE_RUN, ownsUpToRunningAfterCancellation",
    "LEAKS_A_TIMER, leavesNoTimers",
    "NEEDS_A_URL, loadsOrRefusesInlineContent"
  })
  void catchesTheFault(Fault fault, String rule) throws ReflectiveOperationException {
    assertThat(brokenRules(() -> new FaultyLoader(fault))).contains(rule);
  }

  @Test
  void acceptsALoaderThatNeedsNoNetwork() throws ReflectiveOperationException {
    assertThat(brokenRules(Instant::new)).isEmpty();
  }

  private static List<String> brokenRules(Supplier<LoaderFixture> fixture)
      throws ReflectiveOperationException {
    List<String> broken = new ArrayList<>();
    for (Method rule : LoaderContract.class.getMethods()) {
      if (!rule.isAnnotationPresent(Test.class)) {
        continue;
      }
      try {
        rule.invoke(
            new LoaderContract() {
              @Override
              protected LoaderFixture newFixture(FakeHost host) {
                return fixture.get();
              }
            });
      } catch (InvocationTargetException failure) {
        assertThat(failure.getCause()).isInstanceOf(AssertionError.class);
        broken.add(rule.getName());
      }
    }
    return broken;
  }

  private static final class Instant implements LoaderFixture {
    private final Loader loader = request -> request.done(request.url());

    @Override
    public Loader loader() {
      return loader;
    }

    @Override
    public void succeed() {}

    @Override
    public void fail() {}

    @Override
    public int openTransfers() {
      return 0;
    }

    @Override
    public int effects() {
      return 0;
    }
  }
}
