package dev.usher.standin.http;

import java.io.IOException;

/** Answers a request, taking as long as it likes. */
@FunctionalInterface
public interface Responder {
  /**
   * Writes the answer, which is complete on return.
   *
   * @throws IOException when the client has gone away
   */
  void respond(Exchange exchange) throws IOException;
}
