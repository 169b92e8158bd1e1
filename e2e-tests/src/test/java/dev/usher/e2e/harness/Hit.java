package dev.usher.e2e.harness;

import org.eclipse.jetty.http.HttpFields;

/** A request as the server saw it; {@code millis} is its arrival, on a clock of no fixed start. */
public record Hit(String method, String path, String query, HttpFields headers, long millis) {
  /** Returns a request header, or null. */
  public String header(String name) {
    return headers.get(name);
  }

  @Override
  public String toString() {
    return method + " " + path + (query == null ? "" : "?" + query);
  }
}
