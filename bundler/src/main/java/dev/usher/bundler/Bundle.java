package dev.usher.bundler;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * One line of the bundle list.
 *
 * @param budget the most bytes that the file may have after gzip
 * @param inline whether pages paste it in, so that it has no comments and gets a snippet
 */
record Bundle(String file, String entryClass, int budget, boolean inline) {
  static List<Bundle> read(Path list) throws IOException {
    List<Bundle> bundles = new ArrayList<>();
    for (String line : Files.readAllLines(list)) {
      String entry = line.replaceFirst("#.*", "").strip();
      if (entry.matches("[\\w.-]+\\.js\\s+\\S+\\s+\\d{1,9}(\\s+inline)?")) {
        String[] words = entry.split("\\s+", -1);
        bundles.add(new Bundle(words[0], words[1], Integer.parseInt(words[2]), words.length > 3));
      } else if (!entry.isEmpty()) {
        throw new BuildFailure(list + ": expected `name.js entry.Class budget`, not: " + entry);
      }
    }
    return bundles;
  }

  String moduleFile() {
    return file.replaceFirst("js$", "mjs");
  }
}
