package dev.usher.e2e.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.usher.standin.http.ContentTypes;
import dev.usher.standin.http.Exchange;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** A test's own answer. It starts as a 200, typed by its extension, uncacheable, open to CORS. */
public final class Route {
  private final Map<String, String> headers =
      new ConcurrentSkipListMap<>(String.CASE_INSENSITIVE_ORDER);
  private final List<byte[]> pieces = new CopyOnWriteArrayList<>();
  private final Origins origins;
  private volatile int status = 200;
  private volatile boolean ended;

  Route(String path, Origins origins) {
    this.origins = origins;
    header("Content-Type", ContentTypes.of(path.endsWith("/") ? ".html" : path));
    header("Cache-Control", "no-store");
    header("Access-Control-Allow-Origin", "*");
  }

  /** Sets the status. */
  public Route status(int code) {
    status = code;
    return this;
  }

  /** Sets a header, in which placeholders are filled in; null removes it. */
  public Route header(String name, String value) {
    headers.compute(name, (key, old) -> value == null ? null : origins.expand(value));
    return this;
  }

  /** Sends the next piece of a streamed body, with its placeholders filled in. */
  public Route send(String piece) {
    return send(origins.expand(piece).getBytes(UTF_8));
  }

  /** Sends the next piece of a streamed body. */
  public Route send(byte[] piece) {
    pieces.add(piece);
    return this;
  }

  /** Ends a streamed body. */
  public Route end() {
    ended = true;
    return this;
  }

  void respond(Exchange exchange) throws IOException {
    exchange.status(status);
    headers.forEach(exchange::header);
    if (ended && pieces.size() == 1) {
      exchange.send(pieces.get(0));
      return;
    }
    exchange.write("");
    for (int next = 0; awaitPiece(exchange, next); next++) {
      exchange.write(ByteBuffer.wrap(pieces.get(next)));
    }
  }

  private boolean awaitPiece(Exchange exchange, int index) throws IOException {
    exchange.await(() -> ended || index < pieces.size());
    return index < pieces.size();
  }
}
