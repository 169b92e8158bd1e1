package dev.usher.browser.loader;

import dev.usher.browser.dom.DomElement;
import dev.usher.browser.dom.Elements;
import dev.usher.spi.Loader;
import dev.usher.spi.Plugin;
import dev.usher.spi.Registry;
import dev.usher.spi.Request;
import java.util.List;

/** The type {@code style}. */
public final class StylePlugin implements Plugin {
  @Override
  public String name() {
    return "styles";
  }

  @Override
  public void install(Registry registry) {
    registry.loader("style", new StyleLoader());
    registry.extensions("style", List.of("css"));
  }

  private static final class StyleLoader implements Loader {
    @Override
    public boolean executes() {
      return true;
    }

    @Override
    public void fetch(Request request) {
      Preload.fetch(request, request.url(), "preload", "style", () -> request.done(null), () -> {});
    }

    @Override
    public void apply(Request request) {
      String url = request.url();
      if (url == null) {
        DomElement style = Elements.create("style", request);
        style.setTextContent(request.content());
        Elements.insert(style, request, "head");
        request.done(style);
        return;
      }
      DomElement link = Elements.obtain("link", request);
      ElementLoad.await(
          link, request, () -> request.done(link), () -> ElementLoad.undo(link, request, "href"));
      if (!link.hasAttribute("rel")) {
        link.setAttribute("rel", "stylesheet");
      }
      link.setAttribute("href", url);
      Elements.insert(link, request, "head");
    }
  }
}
