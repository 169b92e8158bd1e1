package dev.usher.e2e.inspector;

import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.e2e.harness.ChromiumPage;
import dev.usher.e2e.harness.InChromium;
import dev.usher.e2e.harness.Page;
import java.util.List;

class WarningsTest {
  private static final String WARNINGS = "texts('.warnings li')";

  @InChromium
  void namesAnIdThatDoesNotExistUntilItDoes(ChromiumPage page) {
    Inspector.open(page, "");
    page.run(
        """
        usher.run(ignore, {id: 'jquery'});
        usher.run(ignore, {id: 'a', after: 'jqeury'});
        usher.run(ignore, {id: 'b', after: ['jquery', 'jqeury'], when: 'event(never)'});
        usher.run(ignore, {id: 'c', when: 'settled(other)'});""");

    assertThat(warnings(page))
        .containsExactly(
            "\"a\" and 1 more wait for job \"jqeury\", which does not exist. Did you mean \"jquery\"?",
            "\"c\" waits for job \"other\", which does not exist.");
    page.run("usher.run(ignore, {id: 'jqeury'}); usher.run(ignore, {id: 'other'})");
    assertThat(warnings(page)).isEmpty();
  }

  @InChromium
  void namesASelectorThatMatchesNothingUntilItDoes(ChromiumPage page) {
    Inspector.open(page, "<p id=\"there\" hidden></p>");
    page.run(
        """
        usher.run(ignore, {id: 'a', when: 'load then VISIBLE( #map )'});
        usher.run(ignore, {id: 'b', when: 'interaction(p:not([title=")"]).x) or visible(#there)'});
        usher.run(ignore, {id: 'c', when: 'interaction and media((min-width: 1px))'});
        usher.run(ignore, {id: 'd', when: new Promise(ignore)});""");

    assertThat(warnings(page))
        .containsExactly(
            "\"a\" waits for the selector \"#map\", which matches nothing.",
            "\"b\" waits for the selector \"p:not([title=\")\"]).x\", which matches nothing.");
    page.run("document.body.insertAdjacentHTML('beforeend', '<p id=map class=x hidden></p>')");
    assertThat(warnings(page)).isEmpty();
  }

  @InChromium
  void namesAPurposeThatNobodySetButNotOneThatWasDenied(ChromiumPage page) {
    Inspector.open(page, "");
    page.run(
        """
        usher.consent({analytics: true, Ads: false});
        usher.run(ignore, {id: 'a', consent: 'analytic'});
        usher.run(ignore, {id: 'b', consent: 'ADS'});""");

    assertThat(warnings(page))
        .containsExactly(
            "\"a\" waits for consent to \"analytic\", which nobody has set. Did you mean \"analytics\"?");
  }

  @InChromium
  void namesAScriptThatWasFetchedTwice(ChromiumPage page) {
    Inspector.open(page, "<script src=\"{{vendor}}/a.js\"></script>");
    page.run("await usher.load('{{vendor}}/a.js')");

    assertThat(page.vendor().hits("/a.js")).isEqualTo(2);
    assertThat(warnings(page))
        .containsExactly(
            page.vendor().url("/a.js")
                + " was fetched twice. Does another tag or script load it too?");
  }

  @InChromium
  void takesNoSharingRetryReloadOrPrefetchForAMistake(ChromiumPage page) {
    Inspector.open(page, "");
    page.run(
        """
        await Promise.all([usher.load('{{vendor}}/a.js'), usher.load('{{vendor}}/a.js')]);
        await usher.load('{{vendor}}/a.js', {reload: true});
        await usher.load('{{vendor}}/b.js?fail=2', {retry: {count: 2, delay: 10}});
        await usher.load('{{vendor}}/c.mjs?fail=1', {retry: {count: 1, delay: 10}});
        await usher.prefetch('{{vendor}}/d.js');
        await usher.load('{{vendor}}/d.js');
        await fetch('{{vendor}}/e.json');
        await fetch('{{vendor}}/e.json');""");

    assertThat(page.vendor().hits("/b.js")).isEqualTo(3);
    assertThat(warnings(page)).isEmpty();
  }

  @InChromium
  void showsOnlyTheFirstFew(ChromiumPage page) {
    Inspector.open(page, "");
    page.run("for (let n = 0; n < 500; n++) usher.run(ignore, {after: 'missing-' + n})");

    assertThat(warnings(page)).hasSize(9).endsWith("And 492 more, which the export lists.");
  }

  private static List<Object> warnings(Page page) {
    Inspector.awaitRedraw(page);
    return page.list(WARNINGS);
  }
}
