package dev.usher.e2e.security;

import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.e2e.harness.InChromium;
import dev.usher.e2e.harness.Page;
import dev.usher.e2e.support.Scenes;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

/**
 * Seeded open tags, quotes and duplicate attributes ahead of a tag with the nonce. Whatever the
 * browser blocks as a real script must stay inert as a {@code text/usher} tag.
 */
class OpenTagFuzzTest {
  private static final int CASES = Integer.getInteger("usher.cases", 150);
  private static final List<String> PIECES =
      List.of(
          " x",
          " x x",
          " x=",
          " x x=",
          "\"",
          "'",
          " x=\"",
          " x x=\"",
          " x x='",
          " ",
          "/",
          "=",
          " src",
          " type",
          " href",
          " rel",
          " <script",
          " data-when=now",
          "\n");
  private static final List<String> VICTIMS =
      List.of(
          "<script src=\"/own.js\" nonce=\"r4nd0m\"></script>",
          "<script nonce=\"r4nd0m\" src=\"/own.js\"></script>",
          "<script src='/own.js' nonce='r4nd0m' defer></script>",
          "<script src=/own.js nonce=r4nd0m></script>",
          "<script type=\"module\" nonce=\"r4nd0m\">0</script>",
          "<script id=\"\" nonce=\"r4nd0m\">0</script>",
          "<script nonce=r4nd0m>0</script>",
          "<script type=\"text/usher\" data-src=\"/own.js\" nonce=\"r4nd0m\"></script>",
          "<link href=\"/own.css\" rel=\"stylesheet\" nonce=\"r4nd0m\"></script>",
          "<style media=\"all\" nonce=\"r4nd0m\">p {}</style></script>");

  /** Ends whatever quote, tag and script a case has left open. */
  private static final String END = "\"'></script>\"'></script>\n";

  @InChromium
  void whatTheBrowserBlocksStaysInert(Page page) {
    Random random = new Random(Integer.getInteger("usher.firstSeed", 1));
    List<String> cases = new ArrayList<>();
    while (cases.size() < CASES) {
      String open =
          " "
              + random
                  .ints(1 + random.nextInt(3), 0, PIECES.size())
                  .mapToObj(PIECES::get)
                  .collect(Collectors.joining());
      String victim = VICTIMS.get(random.nextInt(VICTIMS.size()));
      // The threat model names the one form that leaves no trace.
      if (!(victim.contains("text/usher") && open.matches("(?s).*=\\s*\\S*"))) {
        cases.add(open + victim + END);
      }
    }
    page.site().serve("/own.js", "");
    page.vendor()
        .handle(
            "/*",
            exchange ->
                exchange
                    .header("Content-Type", "text/javascript")
                    .send("ran.push(" + exchange.path().replaceAll("\\D", "") + ")"));

    List<Object> allowed = ran(page, cases, "<script src=");
    List<Object> ran = ran(page, cases, "<script type=text/usher data-when=now data-src=");

    assertThat(allowed).as("the control, which has the nonce").contains(CASES);
    assertThat(ran)
        .contains(CASES)
        .allSatisfy(
            number -> assertThat(allowed).as(() -> cases.get((Integer) number)).contains(number));
    assertThat(page.console())
        .as("tags that had stolen the nonce, or had none")
        .hasSizeGreaterThan(CASES / 2);
  }

  private static List<Object> ran(Page page, List<String> cases, String start) {
    StringBuilder html =
        new StringBuilder(Scenes.USHER + "<script nonce=r4nd0m>ran = []</script><body>");
    for (int number = 0; number < cases.size(); number++) {
      html.append(start)
          .append("{{vendor}}/")
          .append(number)
          .append(".js")
          .append(cases.get(number));
    }
    html.append(start).append("{{vendor}}/").append(CASES).append(".js nonce=r4nd0m></script>");
    return page.open(html.toString(), Scenes.CSP, Scenes.STRICT).settle().list("ran");
  }
}
