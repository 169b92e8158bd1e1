package dev.usher.browser.builtin.loader;

import dev.usher.browser.builtin.BuiltIn;
import dev.usher.browser.platform.dom.Dom;
import dev.usher.browser.platform.dom.DomElement;
import dev.usher.browser.platform.dom.Elements;
import dev.usher.browser.platform.dom.Filling;
import dev.usher.spi.Loader;
import dev.usher.spi.Registry;
import dev.usher.spi.Request;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** The type {@code style}. */
public final class StylePlugin implements BuiltIn {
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
      preload.fetch(request, request::done);
    }

    @Override
    public boolean isInEffect(@Nullable Object element) {
      return Dom.isAttached((JSObject) Objects.requireNonNull(element));
    }

    @Override
    public void apply(Request request) {
      String url = (String) request.fetched();
      if (url == null) {
        DomElement style = Elements.create("style", request);
        style.setTextContent(request.content());
        new ElementLoad(style, request, null).watchInline(() -> request.done(style), style::remove);
        Elements.insert(style, request, "head");
        return;
      }
      DomElement link = Elements.obtain("link", request);
      // A placeholder that is rendered anew should find the stylesheet in the cache.
      if (link != Elements.given(request)) {
        preload.spend(request, url);
      }
      new ElementLoad(link, request, url).awaitFilled(() -> request.done(link));
      if (!link.hasAttribute("rel")) {
        link.setAttribute("rel", "stylesheet");
      }
      Filling.fill(link, url, Elements.isGated(request));
      Elements.insert(link, request, "head");
    }
  }
}
