package dev.usher.e2e.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.e2e.harness.InChromium;
import dev.usher.e2e.harness.Page;
import dev.usher.e2e.harness.Released;
import dev.usher.e2e.harness.Requirements;
import dev.usher.e2e.harness.TestServer;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.json.Json;

/** Nothing that was released may go. The demo site tests its own flags and routes. */
class ReleasedTest {
  @Test
  void theJavaApiHasEachReleasedLine() throws IOException {
    assertThat(JavaApiListingTest.qualified(JavaApiListingTest.listing()))
        .containsAll(
            JavaApiListingTest.qualified(String.join("\n", Released.lines("java-api.txt"))));
  }

  /** ExportsTest holds npm/exports.txt against the built files. */
  @Test
  void theJavaScriptApiHasEachReleasedLine() throws IOException {
    assertThat(Files.readAllLines(Requirements.ROOT.resolve("npm/exports.txt")))
        .containsAll(Released.lines("javascript-api.txt"));
    String declarations = shipped("usher.d.ts");
    Released.names("declared-type")
        .forEach(
            name ->
                assertThat(declarations)
                    .containsPattern("export (type|interface) " + name + "\\b"));
  }

  @ParameterizedTest
  @CsvSource({
    "tag-attribute, TAG",
    "placeholder-attribute, PLACEHOLDER",
    "own-tag-attribute, OWN_TAG",
    "setting, SETTINGS",
    "load-option, LOAD",
    "prefetch-option, PREFETCH",
    "task-option, TASK",
    "hint-option, HINT",
    "wait-option, WAIT",
    "retry-option, RETRY",
    "lane-setting, LANE",
    "idle-setting, IDLE",
    "network-idle-setting, NETWORK_IDLE",
    "plugin-member, PLUGIN",
    "loader-member, LOADER"
  })
  void theTableHasEachReleasedOption(String kind, String scope) {
    assertThat(Table.names(scope)).containsAll(Released.names(kind));
  }

  @Test
  void eachReleasedFileIsBuiltAndKnowsItsMarkup() throws IOException {
    Released.names("file")
        .forEach(file -> assertThat(TestServer.bundles().resolve(file)).isNotEmptyFile());
    assertThat(shipped("usher.js")).contains(Released.names("markup"));
    assertThat(shipped("usher-cmp.js")).contains(Released.names("cmp-attribute"));
  }

  @InChromium
  void theRuntimeKnowsEachReleasedWord(Page page) {
    page.open("{{usher}}")
        .run(
            """
        usher.use({ name: 'failing', loaders: { failing: { fetch: ({ content }) => Promise.reject({ code: content }) } } });
        window.codeOf = (promise) => promise.catch((error) => error.code);
        window.aborted = { signal: AbortSignal.abort() };""");

    assertThat(each(page, "error-code", "codeOf(usher.load({ type: 'failing', content: name }))"))
        .isEqualTo(Released.names("error-code"));
    assertThat(each(page, "event", "typeof usher.on(name, () => {})")).containsOnly("function");
    assertThat(each(page, "trigger", "codeOf(usher.wait(name, aborted))"))
        .containsOnly("cancelled");
    assertThat(
            each(
                page,
                "type",
                "(usher.load('/a', { type: name, id: name, consent: 'x' }), usher.job(name).state)"))
        .containsOnly("waiting");
  }

  private static List<Object> each(Page page, String kind, String expression) {
    return page.list(
        "Promise.all(%s.map((name) => %s))"
            .formatted(new Json().toJson(Released.names(kind)), expression));
  }

  private static String shipped(String file) throws IOException {
    return Files.readString(TestServer.bundles().resolve(file));
  }
}
