package dev.usher.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.usher.spi.ErrorCode;
import dev.usher.spi.Request;
import dev.usher.spi.UsherException;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** What Usher expects of every loader. Extend it among your tests, and JUnit runs these. */
public abstract class LoaderContract {
  /** How many steps, each a second apart, a phase may take. */
  private static final int STEPS = 14;

  private static final double STEP_MS = 1000;
  private static final List<ErrorCode> REMOTE =
      List.of(ErrorCode.NETWORK, ErrorCode.HTTP, ErrorCode.TIMEOUT);

  private final FakeHost host = new FakeHost();

  /** Creates the test. */
  protected LoaderContract() {}

  /** Returns a new loader in a new world, whose time is that of {@code host}. */
  protected abstract LoaderFixture newFixture(FakeHost host);

  /** A phase that stays silent times out, and one that answers twice fails its job. */
  @Test
  public void answersEachPhaseOnce() {
    load(newFixture(host));
  }

  /** A fetch runs ahead of the trigger and for prefetches, so nothing may show of it. */
  @Test
  public void changesNothingWhileFetching() {
    LoaderFixture world = newFixture(host);
    fetch(world);
    assertEquals(0, world.effects(), "Effects of the fetch phase");
  }

  /** The lane's slot is freed when the fetch phase answers. */
  @Test
  public void answersTheFetchOnlyWhenItsDownloadHasEnded() {
    LoaderFixture world = newFixture(host);
    FakeRequest request = start(world.newRequest(host), world.loader()::fetch);
    for (int step = 0; step < STEPS && request.answers() == 0; step++) {
      world.succeed();
      host.advance(STEP_MS);
    }
    assertEquals(0, world.openTransfers(), "Open transfers after the answer");
  }

  /** One job is one use of the resource. */
  @Test
  public void appliesOnce() {
    LoaderFixture world = newFixture(host);
    load(world);
    int least = world.loader().executes() ? 1 : 0;
    assertTrue(
        world.effects() >= least && world.effects() <= 1,
        "One job had " + world.effects() + " effects");
  }

  /** Only the codes network, http and timeout lead to a mirror or a retry. */
  @Test
  public void reportsAFailedDownloadAsRemote() {
    LoaderFixture world = newFixture(host);
    FakeRequest request = start(world.newRequest(host), world.loader()::fetch);
    if (request.isDone() && world.openTransfers() == 0) {
      // Like a frame, it downloads as it applies.
      request = start(request.next(), world.loader()::apply);
    }
    boolean downloads = world.openTransfers() > 0;
    repeat(world::fail);
    assertEquals(1, request.answers(), "Answers after a failed download");
    if (downloads) {
      UsherException error = request.error();
      if (error == null) {
        throw new AssertionError("A failed download was answered with success");
      }
      assertTrue(REMOTE.contains(error.code()), "A failed download got the code " + error.code());
    }
  }

  /** The second phase can fail too. */
  @Test
  public void answersOnceWhenApplyingFails() {
    LoaderFixture world = newFixture(host);
    FakeRequest request = start(fetch(world).next(), world.loader()::apply);
    repeat(world::fail);
    assertEquals(1, request.answers(), "Answers after a failure in the apply phase");
  }

  /** A retry must be a real one. */
  @Test
  public void forgetsAFailure() {
    LoaderFixture world = newFixture(host);
    start(world.newRequest(host), world.loader()::fetch);
    repeat(world::fail);
    load(world);
  }

  /** One loader serves all the jobs of its type at once. */
  @Test
  public void keepsJobsApart() {
    LoaderFixture world = newFixture(host);
    FakeRequest first = start(world.newRequest(host), world.loader()::fetch);
    FakeRequest second = start(world.newRequest(host), world.loader()::fetch);
    repeat(world::succeed);
    assertDone("first of two fetches", first);
    assertDone("second of two fetches", second);
  }

  /** A job that timed out or lost its consent must leave the network alone, and never run. */
  @Test
  public void stopsWhenCancelled() {
    LoaderFixture world = newFixture(host);
    start(world.newRequest(host), world.loader()::fetch).cancel();
    host.flush();
    assertEquals(0, world.openTransfers(), "Open transfers after cancellation");
    assertEquals(0, host.pending(), "Timers after cancellation");
    repeat(world::succeed);
    assertEquals(0, world.effects(), "Effects after cancellation");
    assertEquals(List.of(), host.reported(), "Logged errors");
  }

  /** What ran in spite of a cancellation must be reported, or it would be run again. */
  @Test
  public void ownsUpToRunningAfterCancellation() {
    LoaderFixture world = newFixture(host);
    FakeRequest request = start(fetch(world).next(), world.loader()::apply);
    request.cancel();
    repeat(world::succeed);
    if (world.loader().executes() && world.effects() > 0) {
      assertDone("cancelled apply phase that ran", request);
    }
  }

  /** A request is not cancelled after its answer, so {@code onCancel} alone cannot clean up. */
  @Test
  public void leavesNoTimers() {
    LoaderFixture world = newFixture(host);
    load(world);
    assertEquals(0, host.pending(), "Timers after the job");
  }

  /** A caller can give inline content to any type, and then there is no URL. */
  @Test
  public void loadsOrRefusesInlineContent() {
    LoaderFixture world = newFixture(host);
    FakeRequest request = start(FakeRequest.forContent(host, "inline"), world.loader()::fetch);
    repeat(world::succeed);
    assertEquals(1, request.answers(), "Answers to inline content");
    UsherException error = request.error();
    if (error != null) {
      assertEquals(ErrorCode.INVALID, error.code(), "The code that refuses inline content");
    }
  }

  private FakeRequest fetch(LoaderFixture world) {
    FakeRequest request = start(world.newRequest(host), world.loader()::fetch);
    repeat(world::succeed);
    assertDone("fetch phase", request);
    return request;
  }

  private void load(LoaderFixture world) {
    FakeRequest fetched = fetch(world);
    FakeRequest applied = start(fetched.next(), world.loader()::apply);
    repeat(world::succeed);
    assertDone("apply phase", applied);
    assertDone("fetch phase", fetched);
  }

  /**
   * The engine takes an UsherException for an answer; any other exception is the loader's fault.
   */
  private FakeRequest start(FakeRequest request, Consumer<Request> phase) {
    try {
      phase.accept(request);
    } catch (UsherException refusal) {
      request.fail(refusal);
    } catch (RuntimeException thrown) {
      throw new AssertionError("The loader threw " + thrown, thrown);
    }
    host.flush();
    return request;
  }

  private void repeat(Runnable step) {
    for (int done = 0; done < STEPS; done++) {
      step.run();
      host.advance(STEP_MS);
    }
  }

  private static void assertDone(String phase, FakeRequest request) {
    assertEquals(1, request.answers(), "Answers to the " + phase);
    if (request.error() != null) {
      throw new AssertionError("The " + phase + " failed", request.error());
    }
  }
}
