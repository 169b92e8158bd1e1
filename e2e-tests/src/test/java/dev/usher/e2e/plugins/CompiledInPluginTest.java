package dev.usher.e2e.plugins;

import dev.usher.e2e.harness.Page;

/** The probe in one bundle with an engine, which a Java module publishes as the page's. */
class CompiledInPluginTest extends JavaPluginBehaviour {
  Fixtures fixtures() {
    return Fixtures.BUNDLED;
  }

  @Override
  String tags(Page page) {
    return fixtures().tag(page, "scenarios.js") + "<script>play('publish')</script>";
  }
}
