package dev.usher.browser.builtin.loader;

import dev.usher.browser.platform.js.Errors;
import dev.usher.browser.platform.js.Js;
import dev.usher.browser.platform.js.Promises;
import dev.usher.browser.platform.js.Props;
import dev.usher.browser.platform.js.Signals;
import dev.usher.core.text.Amounts;
import dev.usher.core.text.Words;
import dev.usher.spi.ErrorCode;
import dev.usher.spi.Request;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.typedarrays.Uint8Array;

/** One download through {@code fetch}, read in chunks for the sake of progress. */
final class FetchDownload {
  private final Request request;
  private final String url;
  private final boolean asText;
  private final List<Uint8Array> chunks = new ArrayList<>();
  private String contentType = "";
  private int loaded;
  private double total;

  FetchDownload(Request request, String url, boolean asText) {
    this.request = request;
    this.url = url;
    this.asText = asText;
  }

  void start(JSObject init) {
    Js.set(init, "signal", Signals.of(request));
    JSObject prepared;
    try {
      prepared = prepare(url, init);
    } catch (RuntimeException refused) {
      throw Errors.caused(ErrorCode.INVALID, "Invalid request: ", Errors.thrown(refused));
    }
    Promises.when(fetch(prepared), this::onResponse, this::onError);
  }

  private void onResponse(JSObject response) {
    int status = (int) Props.number(response, "status");
    JSObject body = Js.get(response, "body");
    // Status 0 is a response that CORS keeps opaque, and the caller asked for that.
    if (status >= 300) {
      if (body != null) {
        discard(body);
      }
      request.fail(DataPlugin.httpError(url, status, header(response, "retry-after")));
      return;
    }
    contentType = "" + header(response, "content-type");
    String length = header(response, "content-length");
    total =
        length == null || header(response, "content-encoding") != null ? 0 : Amounts.parse(length);
    if (body == null) {
      finish();
    } else {
      request.progress(0, total);
      read(readerOf(body));
    }
  }

  private void read(JSObject reader) {
    Promises.when(
        nextChunk(reader),
        result -> {
          Uint8Array chunk = (Uint8Array) Js.get(result, "value");
          if (chunk == null) {
            finish();
            return;
          }
          chunks.add(chunk);
          loaded += chunk.getLength();
          // Another origin hides Content-Encoding, so its length may be that of the packed body.
          total = loaded <= total ? total : 0;
          request.progress(loaded, total);
          read(reader);
        },
        this::onError);
  }

  private void finish() {
    if (total != loaded) {
      request.progress(loaded, loaded);
    }
    try {
      Uint8Array whole = new Uint8Array(loaded);
      int at = 0;
      for (Uint8Array chunk : chunks) {
        whole.set(chunk, at);
        at += chunk.getLength();
      }
      request.done(asText ? decode(whole) : whole.getBuffer());
    } catch (RuntimeException tooLarge) {
      onError(Errors.thrown(tooLarge));
    }
  }

  /** A byte-order mark beats the declared charset, and UTF-8 stands in for an unknown one. */
  private JSObject decode(Uint8Array bytes) {
    List<String> words = Words.split(Words.normalize(contentType), " ;=\"");
    int declared = words.indexOf("charset") + 1;
    String charset = declared > 0 && declared < words.size() ? words.get(declared) : "utf-8";
    int mark = loaded < 2 ? 0 : bytes.get(0) << 8 | bytes.get(1);
    if (mark == 0xFFFE) {
      charset = "utf-16le";
    } else if (mark == 0xFEFF) {
      charset = "utf-16be";
    } else if (mark == 0xEFBB) {
      charset = "utf-8";
    }
    try {
      return decode(bytes, charset);
    } catch (RuntimeException unknownCharset) {
      return decode(bytes, "utf-8");
    }
  }

  @JSBody(
      params = {"bytes", "charset"},
      script = "return new TextDecoder(charset).decode(bytes);")
  private static native JSObject decode(Uint8Array bytes, String charset);

  private void onError(JSObject cause) {
    request.fail(ElementLoad.networkError(url, cause));
  }

  @JSBody(
      params = {"url", "init"},
      script = "return new Request(url, init);")
  private static native JSObject prepare(String url, JSObject init);

  @JSBody(params = "request", script = "return fetch(request);")
  private static native JSObject fetch(JSObject request);

  @JSBody(
      params = {"response", "name"},
      script = "return response.headers.get(name);")
  private static native @Nullable String header(JSObject response, String name);

  @JSBody(params = "body", script = "body.cancel().catch(function() {});")
  private static native void discard(JSObject body);

  @JSBody(params = "body", script = "return body.getReader();")
  private static native JSObject readerOf(JSObject body);

  @JSBody(params = "reader", script = "return reader.read();")
  private static native JSObject nextChunk(JSObject reader);
}
