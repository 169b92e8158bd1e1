package dev.usher.e2e.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.Timeout.ThreadMode;

class OriginsTest {
  /** Among 600 free ports chosen at random, the system almost surely offers some twice. */
  @Test
  @Timeout(value = 120, threadMode = ThreadMode.SEPARATE_THREAD)
  void neverRepeatsAPort() {
    List<String> urls = new ArrayList<>();
    for (int test = 0; test < 300; test++) {
      try (Origins origins = new Origins()) {
        urls.add(origins.site().url());
        urls.add(origins.vendor().url());
      }
    }

    assertThat(urls).doesNotHaveDuplicates().allMatch(url -> url.matches(".*:\\d+"));
  }
}
