package dev.usher.e2e.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.e2e.harness.InChromium;
import dev.usher.e2e.harness.Page;

class BridgedPluginTest extends JavaPluginBehaviour {
  Fixtures fixtures() {
    return Fixtures.BUNDLED;
  }

  @Override
  String tags(Page page) {
    return "{{usher}}" + fixtures().tag(page, "probe.js");
  }

  @InChromium
  void mayArriveAheadOfUsher(Page page) {
    page.open(
        "<p id=usherQueue></p>"
            + fixtures().tag(page, "probe.js")
            + "<script>install('probe')</script>{{usher}}");

    assertThat(page.text("usher.load('/a.probe')")).isEqualTo("a none null");
    assertThat(page.problems()).isEmpty();
  }
}
