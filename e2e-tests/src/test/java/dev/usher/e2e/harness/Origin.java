package dev.usher.e2e.harness;

import dev.usher.standin.http.Exchange;
import dev.usher.standin.http.Loopback;
import dev.usher.standin.http.Responder;
import dev.usher.standin.vendor.Vendors;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.eclipse.jetty.io.Connection;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.Callback;

/**
 * A loopback origin that records what reaches it. It answers with the test's routes, else with the
 * real site ({@code /usher/} included), else with stand-in vendors. Paths here have no query.
 */
public final class Origin {
  private static final int DESCRIBED_HITS = 40;

  private final Map<String, Responder> routes = new ConcurrentHashMap<>();
  private final Map<String, Gate> gates = new ConcurrentHashMap<>();
  private final Queue<Hit> hits = new ConcurrentLinkedQueue<>();
  private final Queue<String> aborted = new ConcurrentLinkedQueue<>();
  private final AtomicInteger connections = new AtomicInteger();
  private final AtomicInteger stalled = new AtomicInteger();
  private final Vendors standIns = new Vendors();
  private final ServerConnector connector;
  private final Origins family;
  private final String standInPrefix;
  private final String url;

  Origin(ServerConnector connector, Origins family, String standInPrefix) {
    this.connector = connector;
    this.family = family;
    this.standInPrefix = standInPrefix;
    this.url = Loopback.origin(connector);
    connector.addEventListener(
        new Connection.Listener() {
          @Override
          public void onOpened(Connection connection) {
            connections.incrementAndGet();
          }
        });
  }

  /** Returns the origin, without a closing slash. */
  public String url() {
    return url;
  }

  /** Returns the absolute URL of a path. */
  public String url(String path) {
    return url + path;
  }

  /** Answers a path with a body, in place of any earlier answer. */
  public Route serve(String path, String body) {
    return route(path, new Route(path, family).send(body).end());
  }

  /** Answers a path with a body, in place of any earlier answer. */
  public Route serve(String path, byte[] body) {
    return route(path, new Route(path, family).send(body).end());
  }

  /** Answers a path with a file's content. */
  public Route serve(String path, Path file) {
    try {
      return serve(path, Files.readAllBytes(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Serves every file in a directory below a path that ends in a slash. */
  public void serveDirectory(String path, Path directory) {
    handle(
        path + "*",
        exchange -> {
          Path file = directory.resolve(exchange.path().substring(path.length()));
          if (Files.isRegularFile(file)) {
            new Route(exchange.path(), family)
                .send(Files.readAllBytes(file))
                .end()
                .respond(exchange);
          } else {
            exchange.refuse(404, "No file " + exchange.path());
          }
        });
  }

  /**
   * Serves the package that holds a file such as {@code jquery/dist/jquery.js}; returns its URL.
   */
  public String library(String file) {
    Requirements.nodeModule(file);
    serveDirectory("/node_modules/", Requirements.nodeModule(""));
    return url("/node_modules/" + file);
  }

  /** Answers a path piece by piece, as the test calls {@link Route#send} and {@link Route#end}. */
  public Route stream(String path) {
    return route(path, new Route(path, family));
  }

  /** Answers a path, or all that start with it if it ends in {@code *}, with code. */
  public void handle(String path, Responder responder) {
    routes.put(path, responder);
  }

  /** Holds back the answers for a path, whoever gives them, until the gate is released. */
  public Gate hold(String path) {
    Gate gate = new Gate();
    gates.put(path, gate);
    return gate;
  }

  /** Returns every request so far, in order of arrival. */
  public List<Hit> requests() {
    return List.copyOf(hits);
  }

  /** Returns the requests for a path so far. */
  public List<Hit> requests(String path) {
    return hits.stream().filter(hit -> hit.path().equals(path)).toList();
  }

  /** Returns the path of every request so far, in order of arrival. */
  public List<String> paths() {
    return hits.stream().map(Hit::path).toList();
  }

  /** Counts the requests for a path, answered or not. */
  public int hits(String path) {
    return requests(path).size();
  }

  /** Waits until each of the paths has been requested. */
  public void awaitHit(String... paths) {
    for (String path : paths) {
      awaitHits(path, 1);
    }
  }

  /** Waits until a path has been requested at least so often. */
  public void awaitHits(String path, int count) {
    Wait.until(
        Wait.DEADLINE, () -> hits(path) >= count, () -> count + " of " + path + "\n" + family);
  }

  /** Counts the requests for a route or stand-in that the client gave up before their end. */
  public int aborted(String path) {
    return Collections.frequency(aborted, path);
  }

  /** Waits until the client has given up a request for the path. */
  public void awaitAborted(String path) {
    Wait.until(Wait.DEADLINE, () -> aborted(path) > 0, () -> "an abort of " + path + "\n" + family);
  }

  /** Counts the TCP connections ever opened, with or without a request. */
  public int connections() {
    return connections.get();
  }

  @Override
  public String toString() {
    return url;
  }

  boolean handle(Request request, Response response, Callback callback, Handler site)
      throws Exception {
    Exchange exchange = new Exchange(request, response);
    String path = exchange.path();
    hits.add(
        new Hit(
            request.getMethod(),
            path,
            request.getHttpURI().getQuery(),
            request.getHeaders().asImmutable(),
            TimeUnit.NANOSECONDS.toMillis(request.getBeginNanoTime())));
    Gate gate = gates.get(path);
    if (gate != null
        && !whileStalled(() -> exchange.attempt(held -> held.await(gate::isOpen), callback))) {
      aborted.add(path);
      return true;
    }
    Responder responder = routeFor(path);
    if (responder == null) {
      if (site.handle(request, response, callback)) {
        return true;
      }
      responder = path.startsWith(standInPrefix) ? standIns : Origin::notFound;
    }
    Responder chosen = responder;
    BooleanSupplier answer = () -> exchange.answer(chosen, callback);
    if (!(request.getHttpURI().toString().contains("fault=hang")
        ? whileStalled(answer)
        : answer.getAsBoolean())) {
      aborted.add(path);
    }
    return true;
  }

  /** Counts the requests that a gate holds, or that hang. */
  int stalled() {
    return stalled.get();
  }

  private boolean whileStalled(BooleanSupplier waiting) {
    stalled.incrementAndGet();
    try {
      return waiting.getAsBoolean();
    } finally {
      stalled.decrementAndGet();
    }
  }

  String vendorUrl() {
    return family.vendor().url();
  }

  String describe() {
    List<Hit> all = requests();
    return "  "
        + url
        + " was asked for "
        + all.subList(Math.max(0, all.size() - DESCRIBED_HITS), all.size());
  }

  void close() {
    TestServer.shared().close(connector);
  }

  private Route route(String path, Route route) {
    handle(path, route::respond);
    return route;
  }

  private Responder routeFor(String path) {
    Responder route = routes.get(path);
    for (int end = path.length(); route == null && end >= 0; end--) {
      route = routes.get(path.substring(0, end) + "*");
    }
    return route;
  }

  private static void notFound(Exchange exchange) throws IOException {
    // Chromium asks for an icon by itself, and would log a 404 as an error.
    exchange.status(exchange.path().equals("/favicon.ico") ? 204 : 404).send("");
  }
}
