package dev.usher.demo.pages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.e2e.harness.InBothBrowsers;
import dev.usher.e2e.harness.InChromium;
import dev.usher.e2e.harness.Page;

class TriggersPageTest {
  @InBothBrowsers
  void releasesEachTagByItsOwnTrigger(Page page) {
    Screen screen = Screen.visit(page, "/triggers");
    screen.awaitReason("chat", "interaction(#help)").awaitReason("survey", "event(checkout)");
    assertThat(page.vendor().paths()).doesNotContain("/chat.js", "/survey.js");

    screen.click("#help").awaitJob("chat", "done");
    assertThat(page.ran()).doesNotContain("survey");
    screen.click("#checkout").awaitJob("survey", "done");

    screen.click("#typo").awaitJob("yours", "failed").awaitReason("yours", "visble");
    Audit.check(page, "triggers");
  }

  @InChromium
  void loadsTheMapWhenItIsScrolledTo(Page page) {
    Screen screen = Screen.visit(page, "/triggers").awaitReason("maps", "visible(#map)");
    assertThat(page.settle().vendor().hits("/maps.js")).isZero();

    page.run("document.querySelector('#map').scrollIntoView()");

    screen.awaitJob("maps", "done");
  }

  @InBothBrowsers
  void waitsForTheVisitorsExpressionAndShowsItAsText(Page page) {
    Screen screen = Screen.visit(page, "/triggers").awaitJob("chat", "waiting");

    screen.set("#expression", "event(<b>) or event(checkout)").click("#arm");
    screen.awaitReason("yours", "event(<b>)");
    screen.set("#expression", "event(checkout) then 10ms").click("#arm");
    screen.awaitReason("yours", "then 10ms").click("#checkout").awaitJob("yours", "done");

    assertThat(page.problems()).isEmpty();
  }
}
