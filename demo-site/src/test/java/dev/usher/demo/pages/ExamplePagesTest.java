package dev.usher.demo.pages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.e2e.harness.InBothBrowsers;
import dev.usher.e2e.harness.InChromium;
import dev.usher.e2e.harness.InHtmlUnit;
import dev.usher.e2e.harness.Page;

class ExamplePagesTest {
  @InChromium
  void thePluginAddsATypeAndATrigger(Page page) {
    Screen screen = Screen.visit(page, "/plugin").awaitReason("comments", "scrolled(90%)");
    screen.awaitReason("adder", "interaction(#sum)");

    screen.set("#a", "100").click("#add").awaitText("#total", "123");
    Audit.check(page, "plugin");
    page.run("scrollTo(0, document.documentElement.scrollHeight)");

    screen.awaitJob("comments", "done");
  }

  @InHtmlUnit
  void thePluginInstalls(Page page) {
    Screen screen = Screen.visit(page, "/plugin").awaitJob("plugin", "done");

    screen.awaitReason("adder", "interaction(#sum)");

    Audit.check(page, "plugin");
  }

  @InBothBrowsers
  void theJavaModuleWorksWithoutUsherJs(Page page) {
    Screen screen = Screen.visit(page, "/java");
    page.waitFor("document.querySelectorAll('#java-log li').length >= 4");

    screen.click("#java-draw").awaitText("#java-chart", "▁");

    assertThat(page.site().hits("/usher/usher.js")).isZero();
    Audit.check(page, "java");
  }
}
