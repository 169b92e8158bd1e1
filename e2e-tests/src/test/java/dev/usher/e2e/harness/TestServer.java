package dev.usher.e2e.harness;

import dev.usher.standin.http.Loopback;
import dev.usher.standin.http.StaticFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jetty.server.Connector;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.component.LifeCycle;
import org.eclipse.jetty.util.resource.ResourceFactory;

/** The JVM's one Jetty: the real site, with a port of its own for each {@link Origin}. */
public final class TestServer {
  private static TestServer shared;

  private final Server jetty = Loopback.server();
  private final Map<Connector, Origin> origins = new ConcurrentHashMap<>();
  private final Set<Integer> usedPorts = new HashSet<>();

  private Origin neutral;

  private TestServer() {
    Handler site =
        ServiceLoader.load(TestSite.class)
            .findFirst()
            .map(own -> own.handler(jetty, request -> originOf(request).vendorUrl()))
            .orElseGet(
                () ->
                    StaticFiles.withHeaders(
                        StaticFiles.at(
                            "/usher", ResourceFactory.of(jetty).newResource(bundles()))));
    jetty.setHandler(
        new Handler.Wrapper(site) {
          /** A held answer blocks its thread, whatever the site says of itself. */
          @Override
          public InvocationType getInvocationType() {
            return InvocationType.BLOCKING;
          }

          @Override
          public boolean handle(Request request, Response response, Callback callback)
              throws Exception {
            return originOf(request).handle(request, response, callback, site);
          }
        });
    jetty.setStopAtShutdown(true);
    LifeCycle.start(jetty);
  }

  /** Returns the directory of the shipped files. */
  public static Path bundles() {
    Path dist = Requirements.ROOT.resolve("browser/target/dist");
    if (!Files.isDirectory(dist)) {
      throw new IllegalStateException(dist + " is absent; run mvn package -DskipTests first");
    }
    return dist;
  }

  static synchronized TestServer shared() {
    if (shared == null) {
      shared = new TestServer();
    }
    return shared;
  }

  /** Returns an empty page on an origin that belongs to no test. */
  synchronized String blankPage() {
    if (neutral == null) {
      neutral = open(new Origins(), "/stand-in/");
      neutral.serve("/blank.html", "<!doctype html><link rel=icon href=data:,>");
    }
    return neutral.url("/blank.html");
  }

  synchronized Origin open(Origins family, String standInPrefix) {
    try {
      ServerConnector connector = Loopback.listen(jetty, 0);
      // The browser may remember a port's cache, storage and worker from an earlier test.
      while (!usedPorts.add(connector.getLocalPort())) {
        jetty.removeConnector(connector);
        connector.close();
        connector = Loopback.listen(jetty, 0);
      }
      Origin origin = new Origin(connector, family, standInPrefix);
      origins.put(connector, origin);
      LifeCycle.start(connector);
      return origin;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  synchronized void close(ServerConnector connector) {
    LifeCycle.stop(connector);
    jetty.removeConnector(connector);
  }

  private Origin originOf(Request request) {
    return origins.get(request.getConnectionMetaData().getConnector());
  }
}
