package dev.usher.testkit;

import dev.usher.spi.ErrorCode;
import dev.usher.spi.Loader;
import dev.usher.spi.Request;
import dev.usher.spi.UsherException;
import java.util.ArrayList;
import java.util.List;

/** A loader in its own small world, which is sound but for one fault. */
final class FaultyLoader implements Loader, LoaderFixture {
  enum Fault {
    NONE,
    THROWS,
    NEVER_ANSWERS_FETCH,
    NEVER_ANSWERS_APPLY,
    ANSWERS_TWICE,
    ANSWERS_AGAIN_LATER,
    ANSWERS_EARLY,
    RUNS_WHILE_FETCHING,
    RUNS_TWICE,
    NEVER_RUNS,
    SWALLOWS_FAILURE,
    CALLS_FAILURE_SUCCESS,
    WRONG_CODE,
    SWALLOWS_APPLY_FAILURE,
    REMEMBERS_FAILURE,
    ONE_JOB_AT_A_TIME,
    IGNORES_CANCELLATION,
    CLEAN_UP_THROWS,
    HIDES_A_LATE_RUN,
    LEAKS_A_TIMER,
    NEEDS_A_URL
  }

  private record Step(boolean transfer, Runnable success, Runnable failure) {}

  private final Fault fault;
  private final List<Step> steps = new ArrayList<>();
  private Request latest;
  private boolean failedBefore;
  private int effects;

  FaultyLoader(Fault fault) {
    this.fault = fault;
  }

  @Override
  public void fetch(Request request) {
    latest = request;
    if (request.url() == null && fault != Fault.NEEDS_A_URL) {
      throw UsherException.invalid("source", request.content(), "a URL");
    }
    String url = request.url().strip();
    switch (fault) {
      case THROWS -> throw new IllegalStateException("broken");
      case ANSWERS_EARLY -> request.done(url);
      case RUNS_WHILE_FETCHING -> effects++;
      case LEAKS_A_TIMER -> request.onCancel(request.host().schedule(60_000, () -> {}));
      case CLEAN_UP_THROWS -> request.onCancel(() -> List.of().get(0));
      default -> {}
    }
    Step download = new Step(true, () -> downloaded(request), () -> cutOff(request));
    steps.add(download);
    if (fault != Fault.IGNORES_CANCELLATION) {
      request.onCancel(() -> steps.remove(download));
    }
  }

  private void downloaded(Request request) {
    switch (fault) {
      case NEVER_ANSWERS_FETCH, ANSWERS_EARLY -> {}
      case ONE_JOB_AT_A_TIME -> latest.done("bytes");
      default -> {
        if (fault == Fault.REMEMBERS_FAILURE && failedBefore) {
          cutOff(request);
        } else {
          request.done("bytes");
        }
      }
    }
    if (fault == Fault.ANSWERS_TWICE) {
      request.done("bytes");
    } else if (fault == Fault.ANSWERS_AGAIN_LATER) {
      request.host().schedule(5000, () -> request.fail(error(ErrorCode.TIMEOUT)));
    }
  }

  private void cutOff(Request request) {
    failedBefore = true;
    switch (fault) {
      case SWALLOWS_FAILURE -> {}
      case CALLS_FAILURE_SUCCESS -> request.done(null);
      case WRONG_CODE -> request.fail(error(ErrorCode.PLUGIN));
      default -> request.fail(error(ErrorCode.NETWORK));
    }
  }

  @Override
  public void apply(Request request) {
    steps.add(
        new Step(
            false,
            () -> {
              effects += fault == Fault.RUNS_TWICE ? 2 : fault == Fault.NEVER_RUNS ? 0 : 1;
              boolean hides = fault == Fault.HIDES_A_LATE_RUN && request.isCancelled();
              if (!hides && fault != Fault.NEVER_ANSWERS_APPLY) {
                request.done(request.fetched());
              }
            },
            () -> {
              if (fault != Fault.SWALLOWS_APPLY_FAILURE) {
                request.fail(error(ErrorCode.INVALID));
              }
            }));
  }

  @Override
  public boolean executes() {
    return true;
  }

  @Override
  public Loader loader() {
    return this;
  }

  @Override
  public void succeed() {
    takeSteps().forEach(step -> step.success().run());
  }

  @Override
  public void fail() {
    takeSteps().forEach(step -> step.failure().run());
  }

  @Override
  public int openTransfers() {
    return (int) steps.stream().filter(Step::transfer).count();
  }

  @Override
  public int effects() {
    return effects;
  }

  private List<Step> takeSteps() {
    List<Step> taken = List.copyOf(steps);
    steps.clear();
    return taken;
  }

  private static UsherException error(ErrorCode code) {
    return new UsherException(code, "It went wrong");
  }
}
