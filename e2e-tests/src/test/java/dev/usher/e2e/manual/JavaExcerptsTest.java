package dev.usher.e2e.manual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.e2e.harness.Requirements;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The Java in the manual is quoted from code that the build compiles and runs. */
class JavaExcerptsTest {
  private static final Pattern BLOCK = Pattern.compile("```java\\R(.*?)```", Pattern.DOTALL);
  private static final List<String> SOURCES =
      List.of("examples/src", "examples/vendor-plugin/src", "examples/java-module/src");

  @ParameterizedTest
  @ValueSource(strings = {"docs/plugins.md", "docs/java-api.md"})
  void everyJavaBlockIsAnExcerpt(String manual) throws IOException {
    List<String> sources = new ArrayList<>();
    for (String folder : SOURCES) {
      try (Stream<Path> files = Files.walk(Requirements.ROOT.resolve(folder))) {
        for (Path file : files.filter(path -> path.toString().endsWith(".java")).toList()) {
          sources.add(withoutSpace(Files.readString(file)));
        }
      }
    }
    List<String> blocks =
        BLOCK
            .matcher(Files.readString(Requirements.ROOT.resolve(manual)))
            .results()
            .map(block -> block.group(1))
            .toList();

    assertThat(blocks).isNotEmpty();
    assertThat(blocks)
        .filteredOn(
            block -> sources.stream().noneMatch(source -> source.contains(withoutSpace(block))))
        .as("Java blocks of %s that no file under %s holds", manual, SOURCES)
        .isEmpty();
  }

  private static String withoutSpace(String code) {
    return code.replaceAll("\\s+", "");
  }
}
