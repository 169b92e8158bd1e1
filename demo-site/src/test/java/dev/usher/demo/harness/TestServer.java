package dev.usher.demo.harness;

import dev.usher.demo.http.Loopback;
import dev.usher.demo.site.Bundles;
import dev.usher.demo.site.Site;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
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

/** The JVM's one Jetty: the real site, with a port of its own for each {@link Origin}. */
public final class TestServer {
  private static TestServer shared;

  private final Server jetty = Loopback.server();
  private final Map<Connector, Origin> origins = new ConcurrentHashMap<>();
  private final Set<Integer> usedPorts = new HashSet<>();

  private TestServer() {
    Handler site = Site.handler(jetty, bundles(), request -> originOf(request).vendorUrl());
    jetty.setHandler(
        new Handler.Wrapper(site) {
          @Override
          public boolean handle(Request request, Response response, Callback callback)
              throws Exception {
            return originOf(request).handle(request, response, callback, site);
          }
        });
    jetty.setStopAtShutdown(true);
    LifeCycle.start(jetty);
  }

  /** Returns where the bundles come from: the WebJar, or browser/target/dist under -Ddist. */
  public static URI bundles() {
    if (System.getProperty("dist") != null) {
      Path dist = Requirements.ROOT.resolve("browser/target/dist");
      if (!Files.isDirectory(dist)) {
        throw new IllegalStateException(dist + " is absent; run mvn package -DskipTests first");
      }
      return dist.toUri();
    }
    try {
      return Bundles.fromWebJar();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static synchronized TestServer shared() {
    if (shared == null) {
      shared = new TestServer();
    }
    return shared;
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
