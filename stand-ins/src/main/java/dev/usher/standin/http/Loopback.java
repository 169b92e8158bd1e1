package dev.usher.standin.http;

import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.thread.QueuedThreadPool;

/** Sets Jetty up so that only this machine can reach it. */
public final class Loopback {
  /** The only address that is listened on. */
  public static final String HOST = "127.0.0.1";

  // A slow answer holds a thread, and a browser opens six connections to each origin.
  private static final int MAX_THREADS = 400;

  // Longer than any deliberate silence of a vendor, which Jetty would otherwise cut short.
  private static final Duration IDLE_TIMEOUT = Duration.ofMinutes(5);

  private Loopback() {}

  /** Returns a server that has no port yet. */
  public static Server server() {
    return new Server(new QueuedThreadPool(MAX_THREADS));
  }

  /** Binds a port, or a free one for 0, and adds it to the server. */
  public static ServerConnector listen(Server server, int port) throws IOException {
    HttpConfiguration http = new HttpConfiguration();
    http.setSendServerVersion(false);
    ServerConnector connector = new ServerConnector(server, 1, 1, new HttpConnectionFactory(http));
    connector.setHost(HOST);
    connector.setPort(port);
    connector.setIdleTimeout(IDLE_TIMEOUT.toMillis());
    try {
      connector.open();
    } catch (IOException e) {
      String reason = Objects.requireNonNullElse(e.getCause(), e).getMessage();
      throw new IOException("cannot listen on port " + port + " (" + reason + ")", e);
    }
    server.addConnector(connector);
    return connector;
  }

  /** Returns the connector's origin, without a closing slash. */
  public static String origin(ServerConnector connector) {
    return "http://" + HOST + ":" + connector.getLocalPort();
  }
}
