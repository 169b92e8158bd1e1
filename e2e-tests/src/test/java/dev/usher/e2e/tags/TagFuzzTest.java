package dev.usher.e2e.tags;

import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.e2e.harness.InBothBrowsers;
import dev.usher.e2e.harness.Page;
import java.util.List;
import java.util.Random;

/** Any attributes give a job that waits, or an error that blames them. */
class TagFuzzTest {
  private static final long SEED = Long.getLong("usher.seed", 20_251);
  private static final int TAGS = 200;

  private static final List<String> NAMES =
      List.of(
          ("data-src data-when data-after data-priority data-lane data-timeout data-retry data-type"
                  + " data-fallback data-present data-ready data-preload data-async data-reload"
                  + " data-legacy data-stubs data-attrs data-wehn data-__proto__ data-constructor"
                  + " data- id src onload integrity async @click :x __proto__")
              .split(" "));

  private static final List<String> PIECES =
      List.of(
          ("| |\n|,|(|)|[|'|\"|\\|#|.|%|=|-1|0|2|1.5s|1e999|99999999999999999999|NaN|true|null|İ|😀"
                  + "|now|idle|idle(ratio=|visible(|interaction(a)|media(|event(a)| or | then |high"
                  + "|script|json|hint|task|/a.js|//|http://[|javascript:|__proto__|constructor|{}|[]"
                  + "|{\"count\":|{\"count\":{}}|{\"toString\":1}|{\"a b\":1}|{\"a\":{\"toString\":1}}"
                  + "|{\"__proto__\":{\"x\":1}}|{\"delay\":[[]]}|}")
              .split("\\|"));

  @InBothBrowsers
  void anyAttributesGiveAJobOrAnInvalidOrBlockedError(Page page) {
    Random random = new Random(SEED);
    StringBuilder html = new StringBuilder("<meta charset=utf-8>{{usher}}");
    for (int tag = 0; tag < TAGS; tag++) {
      html.append(tag(random));
    }

    // No consent is given, so no random URL is ever asked for.
    page.open(html.toString()).settle();
    assertThat(page.errors()).isEmpty();

    List<Object> outcomes =
        page.list(
            """
            usher.jobs().map((job) => !job.error ? job.state
              : ['invalid', 'blocked', 'dependency', 'cycle'].includes(job.error.code)
                ? job.error.code : job.error.code + ': ' + job.error.message)""");
    assertThat(outcomes.stream().distinct())
        .as("seed %d", SEED)
        .contains("waiting", "invalid", "blocked")
        .isSubsetOf("waiting", "invalid", "blocked", "dependency", "cycle");
    assertThat(outcomes).hasSize(TAGS);
    assertThat(page.list("Object.keys(Object.prototype)")).isEmpty();
  }

  private static String tag(Random random) {
    StringBuilder tag = new StringBuilder("<script type=text/usher data-consent=never");
    for (int attributes = 1 + random.nextInt(2); attributes > 0; attributes--) {
      StringBuilder value = new StringBuilder();
      for (int pieces = random.nextBoolean() ? 1 : random.nextInt(5); pieces > 0; pieces--) {
        value.append(pick(PIECES, random));
      }
      tag.append(
          " %s=\"%s\"".formatted(pick(NAMES, random), value.toString().replace("\"", "&quot;")));
    }
    return tag + ">1</script>\n";
  }

  private static String pick(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
