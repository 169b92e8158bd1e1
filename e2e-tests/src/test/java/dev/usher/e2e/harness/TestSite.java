package dev.usher.e2e.harness;

import java.util.function.Function;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Server;

/** A site to serve in place of the bare bundles. A module names its own in META-INF/services. */
public interface TestSite {
  /**
   * Returns a handler that serves {@code /usher/}, and declines the paths that it does not have.
   */
  Handler handler(Server server, Function<Request, String> vendorOrigin);
}
