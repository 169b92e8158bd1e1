package dev.usher.browser.builtin.loader;

import dev.usher.browser.builtin.BuiltIn;
import dev.usher.browser.platform.js.Errors;
import dev.usher.browser.platform.js.Js;
import dev.usher.core.text.Amounts;
import dev.usher.core.text.Words;
import dev.usher.spi.ErrorCode;
import dev.usher.spi.Loader;
import dev.usher.spi.Registry;
import dev.usher.spi.Request;
import dev.usher.spi.UsherException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** The types {@code bytes}, {@code text} and {@code json}. */
public final class DataPlugin implements BuiltIn {
  @Override
  public String name() {
    return "data";
  }

  @Override
  public void install(Registry registry) {
    Registration.add(registry, "bytes", request -> download(request, false), "bin");
    Registration.add(
        registry, "text", request -> download(request, true), "txt", "csv", "md", "xml");
    Registration.add(registry, "json", new JsonLoader(), "json", "geojson");
  }

  private static void download(Request request, boolean asText) {
    String url = ElementLoad.requireUrl(request);
    Map<String, String> attributes = request.attributes();
    JSObject init = Js.object();
    Js.setText(init, "referrerPolicy", attributes.get("referrerpolicy"));
    Js.setText(init, "priority", attributes.get("fetchpriority"));
    if (Words.normalize("" + attributes.get("crossorigin")).equals("use-credentials")) {
      Js.setText(init, "credentials", "include");
    }
    init = Js.merge(init, (JSObject) request.option("request"));
    Js.setText(init, "integrity", attributes.get("integrity"));
    if (Js.global("fetch") == null) {
      XhrDownload.start(request, url, init, asText);
    } else {
      new FetchDownload(request, url, asText).start(init);
    }
  }

  /** Returns the error for a status, with the wait that {@code Retry-After} asks for. */
  static UsherException httpError(String url, int status, @Nullable String retryAfter) {
    double wait = 0;
    if (retryAfter != null && (status == 429 || status == 503)) {
      wait = Amounts.parse(retryAfter + "s");
      // Every form of date in HTTP is in GMT, but the oldest does not say so.
      String date = retryAfter.contains(",") ? retryAfter : retryAfter.replace(" GMT", "") + " GMT";
      wait = Double.isNaN(wait) ? millisUntil(date) : wait;
    }
    return UsherException.http(url, status, wait > 0 ? wait : 0);
  }

  @JSBody(params = "date", script = "return Date.parse(date) - Date.now();")
  private static native double millisUntil(String date);

  private static final class JsonLoader implements Loader {
    @Override
    public void fetch(Request request) {
      download(request, true);
    }

    @Override
    public void apply(Request request) {
      String text = Js.text((JSObject) request.fetched()).strip();
      JSObject value;
      try {
        value = text.isEmpty() ? null : Js.parseJson(text);
      } catch (RuntimeException malformed) {
        String problem = text.startsWith("<") ? " sent HTML, not JSON: " : " sent invalid JSON: ";
        throw Errors.caused(ErrorCode.INVALID, request.url() + problem, Errors.thrown(malformed));
      }
      request.done(value);
    }
  }
}
