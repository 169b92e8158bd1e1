package dev.usher.demo.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.demo.harness.InBothBrowsers;
import dev.usher.demo.harness.Page;

class FrontPageTest {
  @InBothBrowsers
  void runsTheTagsThatItShows(Page page) {
    page.visit("/").waitFor("document.querySelector('output').textContent === 'Has run: tags'");

    assertThat(page.text("document.querySelector('pre').textContent"))
        .contains("<script type=\"text/usher\"", page.vendor().url("/tags.js"));
    assertThat(page.vendor().hits("/tags.js")).isEqualTo(1);
    assertThat(page.problems()).isEmpty();
  }
}
