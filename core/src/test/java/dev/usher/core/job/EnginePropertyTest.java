package dev.usher.core.job;

import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.core.Rig;
import dev.usher.core.order.Order;
import dev.usher.core.retry.RetryPolicy;
import dev.usher.spi.ErrorCode;
import dev.usher.spi.Event;
import dev.usher.spi.JobState;
import dev.usher.spi.Loader;
import dev.usher.spi.Request;
import dev.usher.spi.UsherException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;

/**
 * Random graphs of jobs on a loader that delays, fails, hangs and throws, while callers cancel,
 * reprioritise and change consent, from listeners too. Each repetition's number is its seed.
 */
class EnginePropertyTest {
  private static final int JOBS = 50;
  private static final List<String> LANES = List.of("one", "two", "five");
  private static final List<Integer> LIMITS = List.of(1, 2, 5);

  private final Rig rig = new Rig();
  private final Map<LiveJob, Integer> ends = new HashMap<>();
  private final Map<LiveJob, Integer> finalEvents = new HashMap<>();
  private final Map<String, Integer> inFlight = new HashMap<>();
  private final Set<String> executed = new HashSet<>();
  private final Map<LiveJob, List<LiveJob>> earlierInOrder = new HashMap<>();
  private final Map<Order, List<LiveJob>> members = new HashMap<>();
  private final List<Order> orders = List.of(new Order(), new Order(), new Order());
  private final List<LiveJob> jobs = new ArrayList<>();
  private final List<String> violations = new ArrayList<>();
  private Random random;
  private boolean granted;
  private boolean meddling = true;

  @RepeatedTest(400)
  void everyJobEndsOnceWithinTheRules(RepetitionInfo repetition) {
    random = new Random(repetition.getCurrentRepetition());
    for (int at = 0; at < LANES.size(); at++) {
      int limit = LIMITS.get(at);
      rig.lane(
          LANES.get(at),
          settings -> {
            settings.concurrency = limit;
            settings.weighted = random.nextBoolean();
            settings.interval = random.nextInt(2) * 7;
          });
    }
    rig.install(
        "flaky",
        registry -> {
          registry.replaceLoader("code", new Flaky(true));
          registry.replaceLoader("data", new Flaky(false));
        });
    rig.engine.listen("test", this::onEvent);
    while (jobs.size() < JOBS) {
      submit();
      meddle();
      if (random.nextBoolean()) {
        rig.host.advance(random.nextInt(60));
      }
    }
    for (int step = 0; step < 30; step++) {
      meddle();
      rig.host.advance(random.nextInt(100));
    }
    setConsent(true);
    meddling = false;
    rig.host.advance(600_000);

    assertThat(violations).isEmpty();
    for (LiveJob job : jobs) {
      assertThat(ends.get(job)).as(job.id() + ": " + job.explain()).isOne();
      assertThat(finalEvents.get(job)).isOne();
      if (job.state() == JobState.DONE && job.type().equals("code")) {
        assertThat(executed).contains(job.url());
      }
    }
    assertThat(rig.engine.works().sharedCount()).isEqualTo(executed.size());
    rig.assertAtRest();
  }

  private void onEvent(Event event) {
    if (event.kind() == Event.Kind.STATE && event.state().isFinal()) {
      finalEvents.merge((LiveJob) event.job(), 1, Integer::sum);
    }
    if (meddling && random.nextInt(25) == 0) {
      meddle();
    }
  }

  private void submit() {
    int number = jobs.size();
    JobSpec spec = new JobSpec();
    spec.id = "j" + number;
    spec.lane = pick(LANES);
    spec.priority = random.nextInt(5);
    spec.timeout = pick(List.of(60, 300, 900));
    spec.requestKey = pick(List.of("", "", "cors"));
    spec.needsOwnRequest = random.nextInt(4) == 0;
    spec.type = pick(List.of("code", "code", "data", "task"));
    if (spec.type.equals("task")) {
      spec.task = request -> transfer(request, checkedStart(request));
    } else {
      spec.url = Rig.url(spec.type + random.nextInt(JOBS / 2));
      spec.fallback = random.nextInt(5) == 0 ? List.of("https://b.example/mirror") : List.of();
      spec.preload = random.nextInt(6) == 0;
      spec.order = random.nextBoolean() ? pick(orders) : null;
    }
    // Mostly backwards; a forward edge makes a wait for a missing id, and now and then a cycle.
    spec.after =
        random
            .ints(random.nextInt(3) / 2 * 2, 0, Math.min(JOBS, number + 3))
            .mapToObj(id -> "j" + id)
            .toList();
    spec.consent = random.nextInt(4) == 0 ? List.of("ads") : List.of();
    spec.gate = random.nextInt(3) == 0 ? rig.gate(random.nextInt(300) + "ms or 1s and 2s") : null;
    if (random.nextInt(3) == 0) {
      spec.retry = new RetryPolicy();
      spec.retry.count = 2;
      spec.retry.delay = 40;
    }
    spec.onEnd = (job, value) -> ends.merge(job, 1, Integer::sum);
    Order order = spec.type.equals("code") ? spec.order : null;
    LiveJob job = rig.engine.submit(spec);
    jobs.add(job);
    if (order != null) {
      List<LiveJob> earlier = members.computeIfAbsent(order, key -> new ArrayList<>());
      earlierInOrder.put(job, List.copyOf(earlier));
      earlier.add(job);
    }
  }

  private void meddle() {
    LiveJob job = pick(jobs);
    switch (random.nextInt(8)) {
      case 0 -> job.cancel();
      case 1 -> job.reprioritize(random.nextInt(5), random.nextBoolean());
      case 2 -> setConsent(!granted);
      case 3 -> rig.host.input();
      default -> check(job.explain().endsWith("."), "no sentence from " + job.id());
    }
  }

  private void setConsent(boolean grant) {
    granted = grant;
    rig.engine.consent().update(Map.of("ads", grant));
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private void check(boolean rule, String violation) {
    if (!rule) {
      violations.add(violation + " at " + rig.host.now());
    }
  }

  private LiveJob allowed(Request request) {
    LiveJob job = rig.engine.job(request.id());
    check(!job.state().isFinal(), job.id() + " went on after its end");
    check(granted || job.spec().consent.isEmpty(), job.id() + " went on without consent");
    return job;
  }

  private LiveJob checkedStart(Request request) {
    LiveJob job = allowed(request);
    if (!job.type().equals("code")) {
      checkDependencies(job);
    }
    return job;
  }

  private void checkDependencies(LiveJob job) {
    check(dependenciesDone(job), job.id() + " ran ahead of a dependency");
  }

  private boolean dependenciesDone(LiveJob job) {
    return job.spec().after.stream()
        .map(rig.engine::job)
        .allMatch(dependency -> dependency != null && dependency.state() == JobState.DONE);
  }

  private void transfer(Request request, LiveJob job) {
    String lane = job.spec().lane;
    int fate = random.nextInt(12);
    if (fate == 0) {
      throw new IllegalStateException("boom");
    }
    check(
        inFlight.merge(lane, 1, Integer::sum) <= LIMITS.get(LANES.indexOf(lane)),
        lane + " overran");
    request.onCancel(() -> inFlight.merge(lane, -1, Integer::sum));
    if (fate > 1) {
      Runnable answer =
          () -> {
            inFlight.merge(lane, -1, Integer::sum);
            switch (fate) {
              case 2 -> request.fail(new UsherException(ErrorCode.NETWORK, "reset"));
              case 3 -> request.fail(UsherException.http("url", 503, 100));
              default -> request.done("body");
            }
          };
      request.onCancel(rig.host.schedule(random.nextInt(120), answer));
    }
  }

  private final class Flaky implements Loader {
    private final boolean executes;

    Flaky(boolean executes) {
      this.executes = executes;
    }

    @Override
    public void fetch(Request request) {
      transfer(request, checkedStart(request));
    }

    @Override
    public void apply(Request request) {
      LiveJob job = allowed(request);
      checkDependencies(job);
      check("body".equals(request.fetched()), job.id() + " was applied unfetched");
      for (LiveJob earlier : earlierInOrder.getOrDefault(job, List.of())) {
        boolean isOut = earlier.state().isFinal() || executed.contains(earlier.url());
        boolean isHeld =
            !dependenciesDone(earlier) || (!granted && !earlier.spec().consent.isEmpty());
        check(isOut || isHeld, job.id() + " overtook " + earlier.id());
      }
      Runnable run =
          () -> {
            check(!executes || executed.add(job.url()), job.url() + " ran twice");
            request.done("element");
          };
      request.onCancel(rig.host.schedule(random.nextInt(20), run));
    }

    @Override
    public boolean executes() {
      return executes;
    }
  }
}
