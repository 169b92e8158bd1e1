package dev.usher.e2e.legacy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.e2e.harness.ChromiumPage;
import dev.usher.e2e.harness.Gate;
import dev.usher.e2e.harness.InBothBrowsers;
import dev.usher.e2e.harness.InChromium;
import dev.usher.e2e.harness.Page;
import dev.usher.e2e.support.Scenes;

class DocumentWriteTest {
  private static final String SLOT =
      """
      <h1>Title</h1><div id="slot">[<script nonce="r4nd0m" type="text/usher" id="ad" data-legacy
        data-when="load" data-src="{{vendor}}/ad.js"></script>]</div><p id="end">End</p>""";

  private static final String VISIBLE_TEXT = "document.getElementById('slot').innerText";

  private static void show(Page page, String script, String... headers) {
    page.vendor().serve("/ad.js", "window.log = [];" + script);
    boolean hasNonce = String.join(" ", headers).contains("nonce");
    String html = Scenes.USHER + SLOT;
    page.open(hasNonce ? html : html.replaceAll("nonce=.r4nd0m.", ""), headers);
    Scenes.awaitState(page, "ad", "done");
  }

  @InChromium
  void piecesLandBesideTheTagAndCanBeFoundAtOnce(Page page) {
    show(
        page,
        """
        document.open();
        document.write(' one <b id="bo', 'ld" onclick="log.push(this.id)">tw');
        document.getElementById('bold').click();
        document.write('o</b> &am');
        document.writeln('p;');
        document.write('<i>three');
        document.close();""");

    assertThat(page.text(VISIBLE_TEXT)).isEqualTo("[ one two & three]");
    assertThat(page.text("bold.outerHTML")).endsWith(">two</b>");
    assertThat(page.list("log")).containsExactly("bold");
    assertThat(page.text("end.textContent")).isEqualTo("End");
    assertThat(page.problems()).isEmpty();
  }

  @InBothBrowsers
  void aPlainWriteWorksInBothBrowsers(Page page) {
    show(
        page,
        "document.write('<b>one'); document.write(' two</b><script src={{vendor}}/inner.js></script>')");

    assertThat(page.ran()).containsExactly("inner");
    assertThat(page.text("document.querySelector('#slot b').textContent")).isEqualTo("one two");
  }

  @InChromium
  void anInlineScriptWritesRowsIntoItsTable(Page page) {
    page.open(
        """
        {{usher}}<table><tr><td>1</td></tr>
        <script type="text/usher" id="rows" data-legacy>document.write('<tr><td>2</td></tr>')</script>
        <tr><td>3</td></tr></table>""");
    Scenes.awaitState(page, "rows", "done");

    assertThat(page.list("[...document.querySelector('table').rows].map((row) => row.innerText)"))
        .containsExactly("1", "2", "3");
  }

  @InChromium
  void outputFromTheHeadAndFromHandlersGoesToTheBody(Page page) {
    page.open("{{usher}}<body><p>page</p>");
    page.eval(
        """
        usher.load({type: 'script', legacy: true, content: `
          document.write('<p>script</p>');
          onload = () => document.write('<p>handler</p>');`})""");

    assertThat(page.list("[...document.body.children].map((p) => p.innerText)"))
        .containsExactly("page", "script", "handler");
  }

  @InChromium
  void nestedScriptsRunOnceInOrderAndWriteInTheirPlace(Page page) {
    page.vendor()
        .serve(
            "/inner.js",
            """
            log.push('inner ' + document.currentScript.dataset.zone);
            document.write('C<script src="{{vendor}}/deep.js"></script>');
            addEventListener('load', () => log.push('inner load'));""");
    page.vendor().serve("/deep.js", "log.push('deep'); document.write('D')");
    show(
        page,
        """
        document.write('A<span><scr' + 'ipt>var setUp = "ye');
        document.write('s"; log.push("first"); document.write("B")</scr');
        document.write('ipt></span>');
        log.push('set up ' + setUp);
        document.write('<script data-zone=7 onload="log.push(`loaded`)" src="{{vendor}}/inner.js">');
        document.write('</script>E<script>log.push("last"); document.write("F")</script>G');
        document.addEventListener('DOMContentLoaded', () => log.push('outer ready'));""");

    assertThat(page.text(VISIBLE_TEXT)).isEqualTo("[ABCDEFG]");
    assertThat(page.list("log"))
        .containsExactly(
            "first",
            "set up yes",
            "inner 7",
            "deep",
            "loaded",
            "last",
            "outer ready",
            "inner load");
    assertThat(page.vendor().hits("/inner.js")).isEqualTo(1);
    assertThat(page.problems()).isEmpty();
  }

  @InChromium
  void aFailedNestedScriptIsReportedAndTheRestGoesOn(Page page) {
    show(
        page,
        """
        document.write('<script src="{{vendor}}/gone.js?status=404"></script>'
          + '<script src="{{vendor}}/same.js"></script><script src="{{vendor}}/same.js"></script>'
          + '<script type="module" src="{{vendor}}/module.mjs"></script><!-- <script -->');""");

    assertThat(page.ran()).containsExactly("same", "same", "module");
    assertThat(page.problems()).singleElement().asString().contains("gone.js");
  }

  @InChromium
  void whatTheParserWouldNotRunOrFetchStaysThatWay(Page page) {
    show(
        page,
        """
        document.write('<div>');
        document.write('<noscript><img src="{{vendor}}/pixel.png"></noscript></div>');
        document.write('<script type="application/json" id="data">{"a":1}</script>');
        document.write('<script nomodule src="{{vendor}}/old.js"></script>');
        document.write('<img id="banner" src="{{vendor}}/banner.png">');""");
    page.waitFor("banner.naturalWidth");

    assertThat(page.vendor().paths()).containsExactly("/ad.js", "/banner.png");
    assertThat(page.text("data.type + data.text")).isEqualTo("application/json{\"a\":1}");
    assertThat(page.text(VISIBLE_TEXT)).isEqualToIgnoringWhitespace("[]");
  }

  @InChromium
  void withdrawalStopsWrittenScriptsAndTheWriterNeverRunsTwice(Page page) {
    page.vendor()
        .serve(
            "/ad.js",
            "log.push('ad'); document.write('<script src={{vendor}}/tracker.js></script>')");
    Gate tracker = page.vendor().hold("/tracker.js");
    page.open("{{usher}}<script>var log = []; usher.consent({ads: true})</script>");
    page.run("window.ad = usher.load('{{vendor}}/ad.js', {legacy: true, consent: 'ads'})");
    page.vendor().awaitHit("/tracker.js");

    page.run("usher.on('withdrawn', () => log.push('told')); usher.consent({ads: false})");
    tracker.release();
    Scenes.settle(page);
    page.run("usher.consent({ads: true}); return ad");

    assertThat(Scenes.ran(page)).isEmpty();
    assertThat(page.list("log")).containsExactly("ad", "told");
  }

  @InChromium
  void underANoncePolicyOnlyWrittenScriptsWithTheNonceRun(ChromiumPage page) {
    show(
        page,
        """
        const nonce = document.currentScript.nonce;
        document.write('<script>log.push("bare")</script><script src="{{vendor}}/bare.js"></script>');
        document.write('<div>');
        document.write('<script nonce=wrong>log.push("wrong")</script></div>');
        document.write('<p><template shadowrootmode=open><script>log.push("shadow")</script></template></p>');
        document.write('<svg><script>log.push("svg")</script></svg>');
        document.write('<b id=bold onclick="log.push(1)" style="color: red">text</b>');
        document.write(`<script nonce=${nonce}>log.push("own")</script>`);
        document.write(`<script nonce=${nonce} src="{{vendor}}/own.js"></script>`);""",
        Scenes.CSP,
        Scenes.STRICT);
    page.run("bold.click()");

    assertThat(page.list("log")).containsExactly("own");
    assertThat(page.vendor().paths()).containsExactly("/ad.js", "/own.js");
    assertThat(page.text("getComputedStyle(bold).color")).isEqualTo("rgb(0, 0, 0)");
    assertThat(page.console()).filteredOn(line -> line.contains("nonce")).hasSize(4);
  }

  @InChromium
  void withScanningOffAndNoNonceWrittenScriptsStayInert(Page page) {
    page.open("<script src='/usher/usher.js' data-scan='false'></script><body>");
    page.vendor().serve("/ad.js", "document.write('ad<script src={{vendor}}/inner.js></script>')");
    page.eval("usher.load('{{vendor}}/ad.js', {legacy: true})");

    assertThat(page.text("document.body.innerText")).isEqualTo("ad");
    assertThat(page.vendor().paths()).containsExactly("/ad.js");
  }

  @InChromium
  void trustedTypesStillRefuseAStringAndAcceptTrustedHtml(Page page) {
    show(
        page,
        """
        try { document.write('<b>string</b>') } catch (error) { log.push(error.name) }
        const html = trustedTypes.createPolicy('ad', { createHTML: (text) => text });
        document.write(html.createHTML('<b>trusted</b><script>log.push("nested")</script>'));""",
        Scenes.CSP,
        Scenes.TRUSTED_TYPES + "usher ad");

    assertThat(page.text(VISIBLE_TEXT)).isEqualTo("[trusted]");
    assertThat(page.list("log")).containsExactly("TypeError", "nested");
  }
}
