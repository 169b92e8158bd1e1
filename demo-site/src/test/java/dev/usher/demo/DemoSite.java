package dev.usher.demo;

import dev.usher.demo.site.Bundles;
import dev.usher.demo.site.Site;
import dev.usher.e2e.harness.TestServer;
import dev.usher.e2e.harness.TestSite;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.function.Function;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Server;

/** Puts the real site on the harness's origins. */
public final class DemoSite implements TestSite {
  /** Returns where the bundles come from: the WebJar, or browser/target/dist under -Ddist. */
  static URI bundles() {
    try {
      return System.getProperty("dist") == null
          ? Bundles.fromWebJar()
          : TestServer.bundles().toUri();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public Handler handler(Server server, Function<Request, String> vendorOrigin) {
    return Site.handler(server, bundles(), vendorOrigin);
  }
}
