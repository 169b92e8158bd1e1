package dev.usher.core.lane;

import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.core.Rig;
import dev.usher.core.collection.Heap;
import dev.usher.core.job.JobSpec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Random;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;

/** Each repetition's number is its seed. */
class LanePropertyTest {
  private final Rig rig = new Rig();

  @RepeatedTest(100)
  void noWindowExceedsItsLimitAndNobodyWaitsNeedlessly(RepetitionInfo repetition) {
    Random random = new Random(repetition.getCurrentRepetition());
    int limit = 1 + random.nextInt(5);
    int window = 1 + random.nextInt(1000);
    int interval = random.nextBoolean() ? 0 : random.nextInt(100);
    rig.lane(
        "api",
        settings -> {
          settings.limit = limit;
          settings.window = window;
          settings.interval = interval;
        });
    List<Double> arrivals = new ArrayList<>();
    List<Double> starts = new ArrayList<>();
    for (int count = 0; count < 60; count++) {
      arrivals.add(rig.host.now());
      add(random.nextInt(5), () -> starts.add(rig.host.now()));
      rig.host.advance(random.nextInt(3) * random.nextInt(200));
    }
    rig.host.advance(100_000);
    assertThat(starts).hasSize(60);
    for (int at = 0; at < starts.size(); at++) {
      double earliest = arrivals.get(at);
      earliest = at > 0 ? Math.max(earliest, starts.get(at - 1) + interval) : earliest;
      earliest = at >= limit ? Math.max(earliest, starts.get(at - limit) + window) : earliest;
      assertThat(starts.get(at)).isEqualTo(earliest);
    }
    rig.assertAtRest();
  }

  @RepeatedTest(30)
  void weightedLevelsGetTheirShareOfAnEndlessStream(RepetitionInfo repetition) {
    Random random = new Random(repetition.getCurrentRepetition());
    rig.lane(
        "api",
        settings -> {
          settings.weighted = true;
          settings.interval = 1;
        });
    Map<Integer, Integer> starts = new HashMap<>(Map.of(0, 0));
    random.ints(3, 1, 7).forEach(level -> starts.put(level, 0));
    starts.keySet().forEach(level -> refill(level, starts));
    rig.host.advance(1999);
    double weights = starts.keySet().stream().mapToDouble(level -> Math.pow(2, -level)).sum();
    starts.forEach(
        (level, count) -> {
          double share = 2000 * Math.pow(2, -level) / weights;
          assertThat((double) count).as("level " + level).isBetween(share - 3, share + 3);
        });
  }

  @RepeatedTest(30)
  void heapSortsByKeyThenTie(RepetitionInfo repetition) {
    Random random = new Random(repetition.getCurrentRepetition());
    Heap<Integer> heap = new Heap<>();
    PriorityQueue<Integer> model = new PriorityQueue<>();
    for (int step = 0; step < 500; step++) {
      if (model.isEmpty() || random.nextInt(5) < 3) {
        int value = random.nextInt(1000);
        heap.add(Math.floorDiv(value, 100), value % 100, value);
        model.add(value);
      } else {
        assertThat(heap.removeFirst()).isEqualTo(model.remove());
      }
    }
  }

  private void refill(int level, Map<Integer, Integer> starts) {
    add(
        level,
        () -> {
          starts.merge(level, 1, Integer::sum);
          refill(level, starts);
        });
  }

  private void add(int priority, Runnable body) {
    JobSpec spec = new JobSpec();
    spec.lane = "api";
    spec.priority = priority;
    spec.task =
        request -> {
          body.run();
          request.done(null);
        };
    rig.engine.submit(spec);
  }
}
