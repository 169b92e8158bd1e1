package dev.usher.demo.pages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.e2e.harness.Http;
import dev.usher.e2e.harness.Origins;
import dev.usher.standin.http.Resources;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class SlowLineTest {
  private static final String HERO = "/static/shop/hero.jpg";

  @Test
  void theSitesFilesShareTheLineWithTheVendors() {
    int bytes = Resources.bytes("site" + HERO).orElseThrow().length;
    try (Origins origins = new Origins()) {
      String line = "bandwidth=1600&delay=0";
      long start = System.nanoTime();

      CompletableFuture<?> vendor =
          CompletableFuture.runAsync(
              () -> Http.get(origins.vendor().url("/a.txt?size=" + bytes + "&" + line)));
      HttpResponse<String> hero = Http.get(origins.site().url(HERO + "?" + line));
      vendor.join();

      assertThat(Duration.ofNanos(System.nanoTime() - start))
          .isGreaterThanOrEqualTo(Duration.ofMillis(2 * bytes * 8 / 1600));
      assertThat(hero.body()).isEqualTo(Http.get(origins.site().url(HERO)).body());
      assertThat(Http.header(hero, "Cache-Control")).isEqualTo("no-store");
    }
  }

  @Test
  void refusesALineOutOfBounds() {
    try (Origins origins = new Origins()) {
      for (String path : List.of(HERO + "?bandwidth=1", "/shop/plain?delay=%22%3E")) {
        HttpResponse<String> response = Http.get(origins.site().url(path));

        assertThat(response.statusCode()).isEqualTo(400);
        assertThat(response.body()).contains("must be a whole number");
      }
    }
  }
}
