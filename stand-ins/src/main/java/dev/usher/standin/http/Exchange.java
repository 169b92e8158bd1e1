package dev.usher.standin.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.EOFException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.NetworkChannel;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.eclipse.jetty.http.HttpException;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.io.EndPoint;
import org.eclipse.jetty.io.EofException;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.BufferUtil;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;

/** One request and its answer, in blocking style, with the means to stall and to break off. */
public final class Exchange {
  private static final long POLL_NANOS = MILLISECONDS.toNanos(5);
  private static final int MAX_BODY_BYTES = 8 << 20;

  private final Request request;
  private final Response response;
  private final EndPoint socket;
  private byte @Nullable [] body;
  private boolean dropped;

  /** Wraps what Jetty hands to a handler. */
  public Exchange(Request request, Response response) {
    this.request = request;
    this.response = response;
    this.socket = request.getConnectionMetaData().getConnection().getEndPoint();
  }

  /** Runs the responder and ends the exchange; returns false if the client went away first. */
  public boolean answer(Responder responder, Callback callback) {
    if (!attempt(responder, callback)) {
      return false;
    }
    if (dropped) {
      callback.failed(new EofException("dropped on purpose"));
    } else {
      callback.succeeded();
    }
    return true;
  }

  /** Runs one step of an answer. If the client goes away, ends the exchange and returns false. */
  public boolean attempt(Responder step, Callback callback) {
    try {
      step.respond(this);
      return true;
    } catch (IOException e) {
      socket.close();
      callback.failed(new EofException(e));
      return false;
    }
  }

  /** Returns Jetty's request. */
  public Request request() {
    return request;
  }

  /** Returns the request's path, without its query. */
  public String path() {
    return Request.getPathInContext(request);
  }

  /** Returns the request's body as text. */
  public String body() throws IOException {
    return new String(readBody(), UTF_8);
  }

  /** Sets the answer's status. */
  public Exchange status(int status) {
    response.setStatus(status);
    return this;
  }

  /** Sets a header of the answer. */
  public Exchange header(String name, Object value) {
    response.getHeaders().put(name, value.toString());
    return this;
  }

  /** Sends a whole body. */
  public void send(String text) throws IOException {
    send(text.getBytes(UTF_8));
  }

  /** Sends a whole body. */
  public void send(byte[] bytes) throws IOException {
    Content.Sink.write(response, true, ByteBuffer.wrap(bytes));
  }

  /** Answers with an error and its reason as plain text. */
  public void refuse(int status, String reason) throws IOException {
    status(status).header("Content-Type", ContentTypes.of(".txt")).send(reason + "\n");
  }

  /** Sends a piece of the body at once, and the headers if they have not gone yet. */
  public void write(String text) throws IOException {
    write(UTF_8.encode(text));
  }

  /** Sends a piece of the body at once, and the headers if they have not gone yet. */
  public void write(ByteBuffer piece) throws IOException {
    Content.Sink.write(response, false, piece);
  }

  /** Stays silent for a time, or throws as soon as the client hangs up. */
  public void pause(long millis) throws IOException {
    pauseUntil(System.nanoTime() + MILLISECONDS.toNanos(millis));
  }

  /** Stays silent until a {@link System#nanoTime} reading, or throws when the client hangs up. */
  public void pauseUntil(long nanoTime) throws IOException {
    await(() -> System.nanoTime() - nanoTime >= 0);
  }

  /** Stays silent until the condition holds, or throws as soon as the client hangs up. */
  public void await(BooleanSupplier condition) throws IOException {
    // Or watching the socket would eat it.
    readBody();
    // Jetty does not read an HTTP/1 socket while a request is handled, so it sees no hang-up.
    while (!condition.getAsBoolean()) {
      if (!socket.isOpen() || socket.fill(BufferUtil.allocate(1)) < 0) {
        throw new EOFException("the client hung up");
      }
      if (Thread.currentThread().isInterrupted()) {
        throw new InterruptedIOException("the server is stopping");
      }
      LockSupport.parkNanos(POLL_NANOS);
    }
  }

  /** Closes the connection in good order, however much of the answer is still owed. */
  public void drop() {
    dropped = true;
    socket.close();
  }

  /** Closes the connection with a TCP reset. */
  public void reset() throws IOException {
    ((NetworkChannel) socket.getTransport()).setOption(StandardSocketOptions.SO_LINGER, 0);
    drop();
  }

  private byte[] readBody() throws IOException {
    if (body == null) {
      body = Content.Source.asInputStream(request).readNBytes(MAX_BODY_BYTES + 1);
    }
    if (body.length > MAX_BODY_BYTES) {
      throw new HttpException.RuntimeException(
          HttpStatus.PAYLOAD_TOO_LARGE_413, "A body may have " + MAX_BODY_BYTES + " bytes at most");
    }
    return body;
  }
}
