package dev.usher.e2e.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;

/** What has been released, as frozen in docs/released. */
public final class Released {
  private Released() {}

  /** Returns the lines of one of its files. */
  public static List<String> lines(String file) {
    try {
      return Files.readAllLines(Requirements.ROOT.resolve("docs/released").resolve(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the names of a kind, of which there must be some. */
  public static List<String> names(String kind) {
    List<String> names =
        lines("names.txt").stream()
            .filter(line -> line.startsWith(kind + " "))
            .map(line -> line.substring(kind.length() + 1))
            .toList();
    assertThat(names).as(kind).isNotEmpty();
    return names;
  }
}
