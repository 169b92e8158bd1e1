package dev.usher.demo.pages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.e2e.harness.ChromiumPage;
import dev.usher.e2e.harness.InBothBrowsers;
import dev.usher.e2e.harness.Page;

class ConsentPageTest {
  @InBothBrowsers
  void asksNothingOfAVendorUntilAllItsPurposesAreGranted(Page page) {
    Screen screen = Screen.visit(page, "/consent").awaitReason("stats", "consent");
    screen.awaitReason("store-map", "consent");
    Audit.check(page, "consent-before");
    assertThat(page.vendor().connections()).isZero();

    screen.click("#analytics").awaitJob("stats", "done").awaitReason("retargeting", "ads");
    assertThat(page.vendor().paths()).containsExactly("/stats.js");
    screen.click("#ads").awaitJob("retargeting", "done");
    screen.click("#ads").awaitText("#notice", "retargeting was withdrawn");
    assertThat(page.site().hits("/embed/map")).isZero();

    screen.click("#show-map").awaitJob("store-map", "done");

    assertThat(page.is("document.querySelector('#maps').checked")).isTrue();
    assertThat(page.text("getComputedStyle(document.querySelector('.facade')).display"))
        .isEqualTo("none");
    screen.awaitText("#requests", page instanceof ChromiumPage ? "3" : "cannot tell");
    Audit.check(page, "consent");
  }
}
