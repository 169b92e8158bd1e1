package dev.usher.e2e.contract;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.e2e.harness.Requirements;
import dev.usher.e2e.harness.TestServer;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds usher.d.ts and the manual's tables against the table of options. */
class OptionTableTest {
  private static final Pattern MEMBER =
      Pattern.compile("(?m)^  (\\w+)\\??(?:: (.*);|(: \\{|\\(.*))$");
  private static final Pattern CODE = Pattern.compile("`([^`]+)`");

  /** What the declared type of each kind must look like. */
  private static final Map<String, String> TYPES =
      Map.ofEntries(
          entry("TEXT", "string|ResourceType"),
          entry("FOLDER", "string"),
          entry("FLAG", "boolean"),
          entry("TIME", "Duration"),
          entry("NUMBER", "number"),
          entry("SHARE", "number"),
          entry("COUNT", "number"),
          entry("LIMIT", "number"),
          entry("PRIORITY", "Priority"),
          entry("LIST", "string \\| readonly string\\[]"),
          entry("URLS", "string \\| readonly string\\[]"),
          entry("OBJECT", "Attributes|RequestInit|\\w+Settings|Record<.*|: \\{"),
          entry("FUNCTION", "\\(.*"),
          entry("CHECK", "string \\| \\(\\(\\) => unknown\\)"),
          entry("TRIGGER", "Trigger"),
          entry("RETRY", "number \\| RetryPolicy"),
          entry("SIGNAL", "AbortSignal"),
          entry("ELEMENT", "Element"),
          entry("ATTRIBUTE", "string.*"),
          entry("REL", "'preconnect' .*"),
          entry("ORDER", "'strict' \\| 'weighted'"));

  /** A source's {@code url} and {@code content} are declared with it, and not as its options. */
  @ParameterizedTest
  @CsvSource({
    "LOAD, LoadOptions",
    "PREFETCH, PrefetchOptions",
    "TASK, RunOptions",
    "HINT, Hint",
    "RETRY, RetryPolicy",
    "LANE, LaneSettings",
    "SETTINGS, Settings",
    "IDLE, IdleSettings",
    "NETWORK_IDLE, NetworkIdleSettings",
    "PLUGIN, Plugin",
    "LOADER, Loader"
  })
  void theDeclarationsHaveEachOptionWithTheTypeOfItsKind(String scope, String type)
      throws IOException {
    Map<String, String> declared =
        members(Files.readString(TestServer.bundles().resolve("usher.d.ts")), type);
    List<Table.Row> rows =
        Table.of(scope).stream()
            .filter(row -> !List.of("url", "content").contains(row.name()))
            .toList();

    assertThat(declared.keySet())
        .containsExactlyInAnyOrderElementsOf(rows.stream().map(Table.Row::name).toList());
    rows.forEach(
        row -> assertThat(declared.get(row.name())).as(row.name()).matches(TYPES.get(row.kind())));
  }

  @ParameterizedTest
  @CsvSource({
    "LOAD, javascript-api.md, Options, ''",
    "SETTINGS, javascript-api.md, Settings, ''",
    "TAG, tags.md, Attributes, data-",
    "LANE, lanes.md, Settings, ''",
    "RETRY, lanes.md, The retry policy, ''",
    "IDLE, triggers.md, Idle, ''",
    "NETWORK_IDLE, network-idle.md, Settings, ''"
  })
  void theManualHasEachOptionWithItsDefault(
      String scope, String page, String heading, String prefix) throws IOException {
    Map<String, String> documented = rows(page, heading, prefix);

    assertThat(documented.keySet()).containsExactlyInAnyOrderElementsOf(Table.names(scope));
    for (Table.Row row : Table.of(scope)) {
      if (row.fallback() != null) {
        assertThat(documented.get(row.name())).contains("`" + row.fallback() + "`");
      }
    }
  }

  @Test
  void theManualSaysWhichTypesAnOptionAppliesTo() throws IOException {
    List<Table.Row> rows = Table.of("LOAD");
    int all = rows.get(0).types().size();
    Map<String, List<?>> limited = new HashMap<>();
    rows.stream()
        .filter(row -> row.types().size() < all)
        .forEach(row -> limited.put(row.name(), row.types()));
    Map<String, List<?>> documented = new HashMap<>();
    rows("javascript-api.md", "Options and types", "")
        .forEach((name, row) -> documented.put(name, names(row.split("\\|")[2])));

    assertThat(documented).isEqualTo(limited);
  }

  private static Map<String, String> members(String declarations, String type) {
    Matcher found =
        Pattern.compile("(?ms)^export interface " + type + "(?: extends (\\w+))? \\{(.*?)^}")
            .matcher(declarations);
    assertThat(found.find()).as(type).isTrue();
    Map<String, String> members =
        found.group(1) == null ? new HashMap<>() : members(declarations, found.group(1));
    MEMBER
        .matcher(found.group(2))
        .results()
        .forEach(
            member -> members.put(member.group(1), member.group(member.group(2) == null ? 3 : 2)));
    return members;
  }

  /** Returns the table rows under a heading, by each name in their first cell. */
  private static Map<String, String> rows(String page, String heading, String prefix)
      throws IOException {
    String text = Files.readString(Requirements.ROOT.resolve("docs").resolve(page));
    Map<String, String> rows = new HashMap<>();
    text.split("(?m)^#+ " + heading + "$")[1]
        .split("(?m)^#")[0]
        .lines()
        .filter(line -> line.startsWith("| `"))
        .forEach(
            line ->
                names(line.split("\\|")[1]).stream()
                    .filter(name -> name.startsWith(prefix))
                    .forEach(name -> rows.put(name.substring(prefix.length()), line)));
    return rows;
  }

  private static List<String> names(String cell) {
    return CODE.matcher(cell).results().map(code -> code.group(1)).toList();
  }
}
