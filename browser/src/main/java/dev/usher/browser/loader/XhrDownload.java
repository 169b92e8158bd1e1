package dev.usher.browser.loader;

import dev.usher.browser.js.Events;
import dev.usher.browser.js.Js;
import dev.usher.spi.ErrorCode;
import dev.usher.spi.Request;
import dev.usher.spi.UsherException;
import java.util.Objects;
import org.teavm.jso.JSObject;
import org.teavm.jso.ajax.XMLHttpRequest;

/** One download where there is no {@code fetch}. It takes method, headers, body and credentials. */
final class XhrDownload {
  private XhrDownload() {}

  static void start(Request request, String url, JSObject init, boolean asText) {
    if (Js.has(init, "integrity")) {
      throw new UsherException(ErrorCode.BLOCKED, "Integrity cannot be checked without fetch");
    }
    XMLHttpRequest xhr = new XMLHttpRequest();
    xhr.open(Objects.requireNonNullElse(Js.text(init, "method"), "GET"), url);
    xhr.setResponseType(asText ? "text" : "arraybuffer");
    if ("include".equals(Js.text(init, "credentials"))) {
      Js.set(xhr, "withCredentials", Js.of(true));
    }
    JSObject headers = Js.get(init, "headers");
    Js.keys(headers).forEach(name -> xhr.setRequestHeader(name, Js.text(Js.get(headers, name))));
    Events.on(
        xhr,
        "progress",
        event ->
            request.progress(
                Js.number(Js.get(event, "loaded")), Js.number(Js.get(event, "total"))));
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
            request.done(xhr.getResponse());
          }
        });
    request.onCancel(xhr::abort);
    xhr.send(Js.get(init, "body"));
  }
}
