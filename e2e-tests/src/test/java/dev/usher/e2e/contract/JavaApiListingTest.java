package dev.usher.e2e.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.e2e.harness.Requirements;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the public Java API to its committed listing, so that a change to it shows in review. */
class JavaApiListingTest {
  private static final Path LISTING = Requirements.ROOT.resolve("docs/java-api.txt");
  private static final List<String> PACKAGES =
      List.of(
          "plugins-api/target/classes/dev/usher/spi",
          "test-kit/target/classes/dev/usher/testkit",
          "browser/target/classes/dev/usher/browser/api",
          "browser/target/classes/dev/usher/browser/bridge");

  @Test
  void theListingIsCurrent() throws IOException {
    String current = listing();
    if (Boolean.getBoolean("usher.updateApi")) {
      Files.writeString(LISTING, current);
    }
    String committed = String.join("\n", Files.readAllLines(LISTING)) + "\n";

    assertThat(changes(committed, current))
        .as(
            "The public Java API differs from docs/java-api.txt. If that is meant, run%n"
                + "  mvn test -Dtest=JavaApiListingTest"
                + " -Dusher.updateApi%nand commit the file. A line that goes breaks its users.")
        .isEmpty();
  }

  @Test
  void aMemberThatMovesToAnotherTypeIsAChange() {
    assertThat(
            changes(
                "class A {\n  void a();\n}\nclass B {\n}\n",
                "class A {\n}\nclass B {\n  void a();\n}\n"))
        .containsExactly("- class A {  void a();", "+ class B {  void a();");
  }

  @Test
  void noSignatureNamesAnInternalType() throws IOException {
    assertThat(listing())
        .contains("dev.usher.browser.api.Usher")
        .doesNotContainPattern(
            "dev\\.usher\\.(?!spi\\.|testkit\\.|browser\\.api\\.|browser\\.bridge\\.)");
  }

  static String listing() throws IOException {
    List<String> arguments = new ArrayList<>(List.of("-protected", "-constants"));
    for (String folder : PACKAGES) {
      try (Stream<Path> files = Files.list(Requirements.ROOT.resolve(folder))) {
        files.map(Path::toString).sorted().forEach(arguments::add);
      }
    }
    StringWriter output = new StringWriter();
    PrintWriter writer = new PrintWriter(output);
    int status =
        ToolProvider.findFirst("javap")
            .orElseThrow()
            .run(writer, writer, arguments.toArray(String[]::new));
    assertThat(status).as(output.toString()).isZero();

    StringBuilder listing = new StringBuilder();
    boolean isPublic = false;
    for (String line : output.toString().lines().toList()) {
      if (line.endsWith("{") || line.startsWith("Compiled from")) {
        isPublic = line.startsWith("public ");
      }
      if (isPublic) {
        listing.append(line.replace("java.lang.", "")).append('\n');
      }
    }
    return listing.toString();
  }

  private static List<String> changes(String before, String after) {
    List<String> old = qualified(before);
    List<String> now = qualified(after);
    return Stream.concat(
            old.stream().filter(line -> !now.contains(line)).map(line -> "- " + line),
            now.stream().filter(line -> !old.contains(line)).map(line -> "+ " + line))
        .toList();
  }

  /** Returns the lines, each member's behind that of its type. */
  static List<String> qualified(String listing) {
    List<String> lines = new ArrayList<>();
    String type = "";
    for (String line : listing.lines().toList()) {
      type = line.endsWith("{") ? line : type;
      lines.add(line.startsWith(" ") ? type + line : line);
    }
    return lines;
  }
}
