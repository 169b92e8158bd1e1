package dev.usher.core.trigger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.usher.core.Rig;
import dev.usher.spi.ErrorCode;
import dev.usher.spi.UsherException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TriggerTest {
  private final Rig rig = new Rig();
  private final List<Double> answeredAt = new ArrayList<>();

  private ArmedWait arm(String expression) {
    ArmedWait arming = new ArmedWait(rig.host, List::of, answer -> answeredAt.add(rig.host.now()));
    arming.start(rig.engine.plugins().parse(expression));
    return arming;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "now | 0",
        "250ms | 250",
        "1.5s | 1500",
        ".5s | 500",
        "2 s | 2000",
        "20 MS | 20",
        "1s or 2s | 1000",
        "1s and 2s | 2000",
        "1s then 2s | 3000",
        "1s or 2s and 3s | 1000",
        "(1s or 2s) and 3s | 3000",
        "4s or 1s then 2s or 5s | 3000",
        "4s or(1s then 2s)or 5s | 3000",
        "'\t NOW\n Then\u00a01S ' | 1000",
        "now or 5s | 0",
      })
  void firesOnceOnTimeAndLeavesNoTimer(String expression, double time) {
    arm(expression);
    rig.host.advance(time);
    assertThat(answeredAt).containsExactly(time);
    rig.assertAtRest();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"#a or .b", "li:not(:has(> a))", "[title=')']", "[a=\"it's(\"]", "#a\\)b"})
  void argumentIsKeptAsItIs(String argument) {
    arm("MANUAL ( " + argument + " ) or 1s");
    assertThat(rig.waits).containsOnlyKeys(argument);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'' | expected a trigger at character 1",
        "1s or | expected a trigger at character 6",
        "1s 2s | expected and, or, then at character 4",
        "(1s | or ) at character 4",
        "1s) | expected and, or, then at character 3",
        "manual(a | expected ) at character 9",
        "500 | a time such as 250ms or 2s",
        "5min | a time such as 250ms or 2s",
        "1.2.3s | a time such as 250ms or 2s",
        "idel | Unknown trigger \"idel\": expected one of manual, now",
      })
  void mistakeSaysWhatWasExpected(String expression, String message) {
    assertThatThrownBy(() -> arm(expression)).hasMessageContaining(message);
  }

  @Test
  void limitsAreStated() {
    arm("(".repeat(32) + "now" + ")".repeat(32));
    assertThatThrownBy(() -> arm("(".repeat(33) + "now" + ")".repeat(33)))
        .hasMessageContaining("at most 32 nested groups");
    assertThatThrownBy(() -> arm("now or ".repeat(300) + "now"))
        .hasMessageContaining("at most 2000 characters");
  }

  @Test
  void losersAreCancelledAndLaterPartsNeverArmed() {
    ArmedWait whole = arm("manual(a) or manual(b) then manual(c) then manual(d)");
    rig.waits.get("a").fire();
    assertThat(rig.waits.get("b").isCancelled()).isTrue();
    whole.cancel();
    assertThat(rig.waits).containsOnlyKeys("a", "b", "c");
    assertThat(rig.waits.get("c").isCancelled()).isTrue();
    assertThat(answeredAt).isEmpty();
  }

  @Test
  void deadlineOnTheWayIsReported() {
    ArmedWait whole = arm("manual(a) then 1s");
    rig.waits.get("a").timeOut();
    rig.host.advance(1000);
    assertThat(whole.didTimeout()).isTrue();
  }

  @Test
  void failedPartFailsTheWhole() {
    ArmedWait whole = arm("manual(a) and 1s then 1s");
    rig.waits.get("a").fail(new UsherException(ErrorCode.DEPENDENCY, "no"));
    assertThat(whole.error()).hasMessage("no");
    rig.assertAtRest();
  }

  @Test
  void gateStaysOpenForLaterJobsAndIsDisarmedWithoutAny() {
    Gate gate = rig.gate("manual(a)");
    rig.task("cancelled", spec -> spec.gate = gate).cancel();
    assertThat(rig.waits.get("a").isCancelled()).isTrue();
    rig.task("early", spec -> spec.gate = gate);
    rig.waits.get("a").fire();
    rig.host.advance(5);
    rig.task("late", spec -> spec.gate = gate);
    rig.host.flush();
    assertThat(rig.log).containsExactly("early@0", "late@5");
  }

  @Test
  void keyIgnoresSpellingButNotArguments() {
    assertThat(TriggerParser.keyOf(" Load\nOR 2 s ")).isEqualTo(TriggerParser.keyOf("load or 2s"));
    assertThat(TriggerParser.keyOf("visible(#A)")).isNotEqualTo(TriggerParser.keyOf("visible(#a)"));
  }

  @Test
  void anyTextGivesATriggerOrAnInvalidError() {
    List<String> pieces =
        List.of(
            "(", ")", " ", " or ", " and ", " then ", "now", "manual", "manual(", "1", ".", "s",
            "ms", "2s", "\\", "'", "\"", "\n", "\0", "İ", "\ud83d", ",");
    Random random = new Random(1);
    int parsed = 0;
    for (int round = 0; round < 50_000; round++) {
      StringBuilder text = new StringBuilder();
      random.ints(random.nextInt(9), 0, pieces.size()).forEach(at -> text.append(pieces.get(at)));
      try {
        arm(text.toString()).cancel();
        parsed++;
      } catch (UsherException error) {
        assertThat(error.code()).as(text.toString()).isEqualTo(ErrorCode.INVALID);
      }
    }
    assertThat(parsed).isGreaterThan(500);
    rig.assertAtRest();
  }

  @Test
  void aHeadStartShortensOnlyTheTimesThatRunFromTheStart() {
    Rig own = new Rig();
    own.task(
        "a",
        spec ->
            spec.gate =
                new Gate(
                    own.engine.plugins().parse("((100ms then 100ms) and 150ms) then 100ms", 60),
                    ""));
    own.host.advance(1000);

    assertThat(own.log).containsExactly("a@240");
  }
}
