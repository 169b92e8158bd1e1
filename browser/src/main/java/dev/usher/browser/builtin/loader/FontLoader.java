package dev.usher.browser.builtin.loader;

import dev.usher.browser.platform.dom.Dom;
import dev.usher.browser.platform.js.Js;
import dev.usher.browser.platform.js.Promises;
import dev.usher.core.text.Urls;
import dev.usher.core.text.Words;
import dev.usher.spi.Loader;
import dev.usher.spi.Request;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** The attributes are the face's descriptors; its {@code family} is by default the file's name. */
final class FontLoader implements Loader {
  /** A font cannot be aborted, and a new request under the same address would join a hung one. */
  private final Addresses addresses = new Addresses();

  @Override
  public void fetch(Request request) {
    String url = ElementLoad.requireUrl(request);
    String stem = Words.split(Urls.fileName(url) + ".font", ".").get(0);
    JSObject descriptors = Js.object();
    request.attributes().forEach((name, value) -> Js.setText(descriptors, camelCase(name), value));
    double since = request.host().now();
    String address = addresses.of(url);
    request.onCancel(() -> addresses.spend(url, address));
    Promises.when(
        load(request.attributes().getOrDefault("family", stem), address, descriptors),
        request::done,
        error -> request.fail(ElementLoad.failure(request, address, since)));
  }

  @Override
  public void apply(Request request) {
    addFace(Dom.property("fonts"), (JSObject) request.fetched());
    request.done(request.fetched());
  }

  @JSBody(
      params = "name",
      script = "return name.replace(/-(.)/g, function(m, c) { return c.toUpperCase(); });")
  private static native String camelCase(String name);

  @JSBody(
      params = {"family", "url", "descriptors"},
      script =
          "return new FontFace(family, 'url(' + JSON.stringify(url) + ')', descriptors).load();")
  private static native JSObject load(String family, String url, JSObject descriptors);

  @JSBody(
      params = {"fonts", "face"},
      script = "fonts.add(face);")
  private static native void addFace(@Nullable JSObject fonts, @Nullable JSObject face);
}
