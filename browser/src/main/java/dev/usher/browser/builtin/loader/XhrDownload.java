package dev.usher.browser.builtin.loader;

import dev.usher.browser.platform.js.Events;
import dev.usher.browser.platform.js.Js;
import dev.usher.browser.platform.js.Props;
import dev.usher.spi.ErrorCode;
import dev.usher.spi.Request;
import dev.usher.spi.UsherException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.ajax.XMLHttpRequest;

/** One download where there is no {@code fetch}. It takes method, headers, body and credentials. */
final class XhrDownload {
  private XhrDownload() {}

  static void start(Request request, String url, JSObject init, boolean asText) {
    if (Props.is(init, "integrity")) {
      throw new UsherException(ErrorCode.BLOCKED, "Integrity cannot be checked without fetch");
    }
    XMLHttpRequest xhr = new XMLHttpRequest();
    xhr.open(Objects.requireNonNullElse(Js.text(init, "method"), "GET"), url);
    xhr.setResponseType(asText ? "text" : "arraybuffer");
    if ("include".equals(Js.text(init, "credentials"))) {
      Js.set(xhr, "withCredentials", Js.of(true));
    }
    for (JSObject header : Js.items(pairsOf(Js.get(init, "headers")))) {
      xhr.setRequestHeader(Js.text(Js.get(header, "0")), Js.text(Js.get(header, "1")));
    }
    Events.on(
        xhr,
        "progress",
        event -> request.progress(Props.number(event, "loaded"), Props.number(event, "total")));
    Events.on(
        xhr,
        "loadend",
        event -> {
          int status = xhr.getStatus();
          if (status == 0) {
            request.fail(ElementLoad.networkError(url, null));
          } else if (status >= 300) {
            request.fail(DataPlugin.httpError(url, status, xhr.getResponseHeader("retry-after")));
          } else {
            double loaded = Props.number(event, "loaded");
            request.progress(loaded, loaded);
            request.done(xhr.getResponse());
          }
        });
    request.onCancel(xhr::abort);
    xhr.send(Js.get(init, "body"));
  }

  @JSBody(
      params = "headers",
      script = "return Array.isArray(headers) ? headers : Object.entries(headers || {});")
  private static native JSObject pairsOf(@Nullable JSObject headers);
}
