package dev.usher.core.work;

import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.core.Rig;
import dev.usher.core.job.Engine;
import dev.usher.core.job.LiveJob;
import dev.usher.core.retry.RetryPolicy;
import dev.usher.core.text.Urls;
import dev.usher.spi.ErrorCode;
import dev.usher.spi.Loader;
import dev.usher.spi.Request;
import dev.usher.spi.UsherException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;

/**
 * Jobs with options of their own ask for a few URLs, on a server whose answer depends only on the
 * request. Each must end as it does alone, and no later. Each repetition's number is its seed.
 */
class AlonePropertyTest {
  private static final List<String> FILES = List.of("quick", "slow", "missing", "hanging");

  private record Ask(
      String type,
      String file,
      String mirror,
      int at,
      int timeout,
      int retries,
      String hash,
      int cancelAt) {}

  private record End(String outcome, double time) {}

  @RepeatedTest(300)
  void aJobEndsAsItWouldAloneOrSooner(RepetitionInfo repetition) {
    Random random = new Random(repetition.getCurrentRepetition());
    String type = random.nextBoolean() ? "code" : "data";
    List<Ask> asks =
        Stream.generate(
                () ->
                    new Ask(
                        type,
                        FILES.get(random.nextInt(FILES.size())),
                        random.nextInt(4) == 0 ? "quick" : null,
                        random.nextInt(150),
                        List.of(0, 35, 65, 500).get(random.nextInt(4)),
                        random.nextInt(2),
                        Arrays.asList(null, null, "right", "wrong").get(random.nextInt(4)),
                        random.nextInt(5) == 0 ? random.nextInt(100) : 100_000))
            .limit(8)
            .toList();

    List<End> together = play(asks);

    for (int at = 0; at < asks.size(); at++) {
      Ask ask = asks.get(at);
      End alone = play(List.of(ask)).get(0);
      End shared = together.get(at);
      assertThat(shared.time()).as(ask + " among " + asks).isLessThanOrEqualTo(alone.time());
      // Another's head start can bring an answer before this job's deadline or its cancellation.
      boolean wasSpared =
          List.of("timeout", "cancelled").contains(alone.outcome())
              && shared.time() < alone.time() + 1
              && !shared.outcome().equals("timeout");
      // A script that has run from another job's mirror has run for all who ask for its URL.
      boolean wasStoodIn =
          type.equals("code")
              && shared.outcome().equals("done")
              && asks.stream()
                  .anyMatch(other -> other.file().equals(ask.file()) && other.mirror() != null);
      if (!wasSpared && !wasStoodIn) {
        assertThat(shared.outcome()).as(ask + " among " + asks).isEqualTo(alone.outcome());
      }
      assertThat(shared.outcome().equals("done") && "wrong".equals(ask.hash()))
          .as("a wrong hash passed")
          .isFalse();
    }
  }

  private static List<End> play(List<Ask> asks) {
    Rig rig = new Rig();
    rig.lane(Engine.NETWORK, unlimited -> {});
    rig.install(
        "server",
        registry ->
            List.of("code", "data")
                .forEach(type -> registry.replaceLoader(type, new Server(type.equals("code")))));
    End[] ends = new End[asks.size()];
    for (int number = 0; number < asks.size(); number++) {
      Ask ask = asks.get(number);
      int own = number;
      rig.host.schedule(
          ask.at(),
          () -> {
            LiveJob job =
                rig.load(
                    ask.type(),
                    ask.file(),
                    spec -> {
                      spec.id = null;
                      spec.timeout = ask.timeout();
                      spec.fallback =
                          ask.mirror() == null ? List.of() : List.of(Rig.url(ask.mirror()));
                      spec.retry = new RetryPolicy();
                      spec.retry.count = ask.retries();
                      spec.retry.delay = 10;
                      spec.retry.jitter = 0;
                      spec.hash = ask.hash();
                      spec.requestKey = "" + ask.hash();
                      spec.resultKey = ask.type().equals("data") ? spec.requestKey : "";
                      spec.needsOwnRequest = ask.hash() != null;
                      spec.attributes =
                          ask.hash() == null ? Map.of() : Map.of("integrity", ask.hash());
                      spec.onEnd =
                          (ended, value) ->
                              ends[own] =
                                  new End(
                                      ended.error() == null ? "done" : ended.error().code().label(),
                                      rig.host.now());
                    });
            rig.host.schedule(ask.cancelAt(), job::cancel);
          });
    }
    rig.host.advance(200_000);
    rig.assertAtRest();
    return List.of(ends);
  }

  private record Server(boolean executes) implements Loader {
    @Override
    public void fetch(Request request) {
      String file = Urls.fileName(request.url());
      Runnable answer =
          () -> {
            if (file.equals("missing") || "wrong".equals(request.attributes().get("integrity"))) {
              request.fail(new UsherException(ErrorCode.NETWORK, "refused"));
            } else {
              request.done(file);
            }
          };
      if (!file.equals("hanging")) {
        request.onCancel(request.host().schedule(file.equals("slow") ? 100 : 20, answer));
      }
    }
  }
}
