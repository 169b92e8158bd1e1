package dev.usher.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.usher.spi.ErrorCode;
import dev.usher.spi.Loader;
import dev.usher.spi.UsherException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FakesTest {
  private final FakeHost host = new FakeHost();
  private final FakeRegistry registry = new FakeRegistry(host);
  private final List<String> log = new ArrayList<>();

  @Test
  void aRequestKeepsItsFirstAnswerAndCountsTheRest() {
    FakeRequest request = FakeRequest.forUrl(host, "https://vendor.example/a");
    request.onCancel(() -> log.add("cancelled"));
    request.done("first");
    request.cancel();
    request.fail(new UsherException(ErrorCode.NETWORK, "late"));

    assertThat(request.value()).isEqualTo("first");
    assertThat(request.error()).isNull();
    assertThat(request.answers()).isEqualTo(2);
    assertThat(log).isEmpty();
    assertThatThrownBy(request::next).hasMessageContaining("has not succeeded");
  }

  @Test
  void theApplyPhaseBelongsToTheSameJob() {
    FakeRequest fetch =
        FakeRequest.forContent(host, "text")
            .withAttribute("Data-Key", "k")
            .withOption("nonce", "n");
    fetch.progress(3, 4);
    fetch.done("bytes");
    FakeRequest apply = fetch.next();

    assertThat(List.of(fetch.loaded(), fetch.total())).containsExactly(3.0, 4.0);
    assertThat(List.of(apply.content(), apply.fetched(), apply.option("nonce")))
        .containsExactly("text", "bytes", "n");
    assertThat(apply.attributes()).isEqualTo(Map.of("data-key", "k"));
    assertThat(apply.answers()).isZero();
  }

  @Test
  void aWaitIsCancelledByItsFirstAnswer() {
    registry.trigger(
        "Later",
        argument ->
            wait -> {
              wait.onCancel(() -> log.add("cleaned " + argument));
              wait.host().schedule(10, wait::timeOut);
              wait.host().schedule(20, wait::fire);
            });
    FakeWait wait = registry.arm("later", " x ");
    assertThat(wait.answer()).isEqualTo(FakeWait.Answer.NONE);
    host.advance(20);

    assertThat(wait.answer()).isEqualTo(FakeWait.Answer.TIMED_OUT);
    assertThat(log).containsExactly("cleaned x");
  }

  @Test
  void aNameIsClaimedOnceUnlessItIsReplaced() {
    Loader replacement = request -> request.done(2);
    registry.loader("csv", request -> request.done(1));
    registry.extensions("csv", List.of("CSV", "csv"));

    assertThatThrownBy(() -> registry.loader("CSV", replacement)).hasMessageContaining("taken");
    assertThatThrownBy(() -> registry.extensions("text", List.of("csv")))
        .hasMessageContaining("taken");
    assertThatThrownBy(() -> registry.extensions("csv", List.of(".tsv")))
        .hasMessageContaining("without a dot");
    assertThatThrownBy(() -> registry.loaderOf("tsv")).hasMessageContaining("one of [csv]");
    registry.replaceLoader("csv", replacement);
    assertThat(registry.loaderOf(registry.typeOf("csv"))).isSameAs(replacement);
  }

  @Test
  void listenersHearJobsUntilTheyAreRemoved() {
    Runnable stop = registry.listener(event -> log.add(event.job().id() + " " + event.state()));
    FakeJob job = registry.addJob("a", "script", null);
    FakeWait wait = new FakeWait(host, job);
    assertThat(wait.jobs()).containsExactly(job);
    registry.job("a").cancel();
    stop.run();
    registry.addJob("b", "script", null);

    assertThat(log).containsExactly("a WAITING", "a CANCELLED");
    assertThat(job.error().id()).isEqualTo("a");
    assertThat(wait.jobs()).isEmpty();
    assertThat(registry.listeners()).isZero();
  }
}
