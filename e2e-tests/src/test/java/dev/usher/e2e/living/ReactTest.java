package dev.usher.e2e.living;

import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.e2e.harness.Command;
import dev.usher.e2e.harness.InChromium;
import dev.usher.e2e.harness.Page;
import dev.usher.e2e.harness.Requirements;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;

class ReactTest {
  private static final String APP =
      """
      export * as React from 'react';
      export { hydrateRoot } from 'react-dom/client';
      export { renderToString } from 'react-dom/server';
      export const Page = ({ picture = 'a', shown = true }) => (
        <main>
          <input />
          {shown && <Chat />}
          <img suppressHydrationWarning data-usher-src={`/stand-in/${picture}.png`} />
          <p />
        </main>
      );
      """;
  private static final String TOOLS =
      Routed.USHER
          + """
          <script src="/app.js"></script>
          <script>
            var app = (props) => App.React.createElement(App.React.StrictMode, null, App.React.createElement(App.Page, props));
          </script>""";

  @TempDir private static Path work;

  @InChromium
  void react18(Page page) {
    assertAGuest(page, "-18");
  }

  @InChromium
  void react19(Page page) {
    assertAGuest(page, "");
  }

  /** Hydrates after the tags have run, then changes, unmounts and mounts them. */
  private static void assertAGuest(Page page, String suffix) {
    page.site().serve("/app.js", bundle(suffix));
    page.site().serve("/chat.js", "vendorLog.push('chat'); Chat = () => vendorLog.push('started')");
    String html = page.open(TOOLS).text("App.renderToString(app())");
    page.open(TOOLS + "<div id=root>" + html + "</div>").waitForRun("started");
    page.run(
        """
        window.field = document.querySelector('input');
        field.value = 'typed';
        window.react = App.hydrateRoot(root, app());""");
    page.waitFor("Object.keys(document.querySelector('p')).length");
    assertThat(page.settle().list("[field.isConnected, field.value]"))
        .containsExactly(true, "typed");

    page.run("react.render(app({ picture: 'b', shown: false }))");
    page.waitFor(
        "document.querySelector('img').currentSrc.endsWith('/b.png') && !root.querySelector('script')");
    page.run("react.render(app())");
    page.waitFor("root.querySelectorAll('[data-usher-state=done]').length === 3");

    assertThat(page.ran()).containsExactly("chat", "started");
    assertThat(page.site().hits("/chat.js")).isOne();
    assertThat(page.problems()).isEmpty();
  }

  private static Path bundle(String suffix) {
    try {
      Requirements.nodeModule("react" + suffix);
      Path folder = Files.createDirectories(work.resolve("react" + suffix));
      Path source = Files.writeString(folder.resolve("app.jsx"), Recipes.under("React") + APP);
      Command.run(
              Requirements.ROOT,
              "node",
              "e2e-tests/src/test/resources/living/bundle-react.mjs",
              suffix,
              source,
              folder.resolve("out"))
          .succeeded();
      return folder.resolve("out/app.iife.js");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
