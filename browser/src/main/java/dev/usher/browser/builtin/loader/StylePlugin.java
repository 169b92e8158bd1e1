package dev.usher.browser.builtin.loader;

import dev.usher.browser.platform.dom.DomElement;
import dev.usher.browser.platform.dom.Elements;
import dev.usher.spi.Loader;
import dev.usher.spi.Plugin;
import dev.usher.spi.Registry;
import dev.usher.spi.Request;

/** The type {@code style}. */
public final class StylePlugin implements Plugin {
  @Override
  public String name() {
    return "styles";
  }

  @Override
  public void install(Registry registry) {
    Registration.add(registry, "style", new StyleLoader(), "css");
  }

  private static final class StyleLoader implements Loader {
    private final Preload preload = new Preload("preload", "style");

    @Override
    public boolean executes() {
      return true;
    }

    @Override
    public void fetch(Request request) {
      preload.fetch(request, () -> request.done(null));
    }

    @Override
    public void apply(Request request) {
      String url = preload.address(request);
      if (url == null) {
        DomElement style = Elements.create("style", request);
        style.setTextContent(request.content());
        ElementLoad.watchInline(style, request, () -> request.done(style), style::remove);
        Elements.insert(style, request, "head");
        return;
      }
      DomElement link = Elements.obtain("link", request);
      // A placeholder that is rendered anew should find the stylesheet in the cache.
      if (link != Elements.given(request)) {
        preload.spend(request);
      }
      ElementLoad.awaitUrl(link, request, "href", () -> request.done(link));
      if (!link.hasAttribute("rel")) {
        link.setAttribute("rel", "stylesheet");
      }
      link.setAttribute("href", url);
      Elements.insert(link, request, "head");
    }
  }
}
