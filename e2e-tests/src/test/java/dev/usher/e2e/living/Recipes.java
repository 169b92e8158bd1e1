package dev.usher.e2e.living;

import dev.usher.e2e.harness.Requirements;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;

/** The examples of the manual's page on routers and frameworks, which the tests here run. */
final class Recipes {
  private Recipes() {}

  /** Returns the first block of code under a heading, with its vendors on the test's origin. */
  static String under(String heading) {
    try {
      String manual = Files.readString(Requirements.ROOT.resolve("docs/frameworks.md"));
      String block = manual.split("(?m)^## " + heading + "$")[1].split("(?m)^```.*\\n")[1];
      return block.replaceAll("https://\\w+\\.example", "{{vendor}}");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
