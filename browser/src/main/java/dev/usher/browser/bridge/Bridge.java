package dev.usher.browser.bridge;

import dev.usher.browser.host.BrowserHost;
import dev.usher.browser.js.Functions;
import dev.usher.browser.js.Js;
import dev.usher.core.agenda.Faults;
import dev.usher.spi.Host;
import dev.usher.spi.Plugin;
import java.util.ServiceLoader;
import org.teavm.jso.JSObject;

/**
 * The entry class of a script that holds plugins and no engine. It registers them with the page's
 * usher.js, whichever of the two arrives first.
 */
public final class Bridge {
  private Bridge() {}

  /** Calls {@link #start}, for a bundle that stock TeaVM builds. */
  public static void main(String[] args) {
    start();
  }

  /** Registers the plugins that {@code META-INF/services/dev.usher.spi.Plugin} lists. */
  public static void start() {
    for (Plugin plugin : ServiceLoader.load(Plugin.class)) {
      register(plugin);
    }
  }

  /** Registers one plugin, for an entry class of your own. If it fails, that is logged. */
  public static void register(Plugin plugin) {
    JSObject queue = Js.global("usherQueue");
    // An element with that id is a global too.
    if (queue == null || !Js.isArray(queue)) {
      queue = Js.array();
      Js.set(Js.global(), "usherQueue", queue);
    }
    Host host = new BrowserHost();
    Js.push(
        queue,
        Functions.handler(
            usher -> install(plugin, new RemoteRegistry(plugin.name(), usher, host), host)));
  }

  private static void install(Plugin plugin, RemoteRegistry registry, Host host) {
    try {
      plugin.install(registry);
    } catch (RuntimeException thrown) {
      host.report(Faults.blame(registry.owner(), thrown));
    }
  }
}
