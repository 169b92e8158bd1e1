package dev.usher.browser.bridge;

import dev.usher.browser.host.BrowserHost;
import dev.usher.browser.js.Functions;
import dev.usher.browser.js.Js;
import dev.usher.spi.Host;
import dev.usher.spi.Plugin;
import org.teavm.jso.JSObject;

/** Lets a script that holds plugins and no engine register them with the page's usher.js. */
public final class Bridge {
  private Bridge() {}

  /** Installs a plugin now, or when usher.js has arrived. If that fails, it is logged. */
  public static void register(Plugin plugin) {
    JSObject queue = Js.global("usherQueue");
    // An element with that id is a global too.
    if (queue == null || !Js.isArray(queue)) {
      queue = Js.array();
      Js.set(Js.global(), "usherQueue", queue);
    }
    Host host = new BrowserHost();
    Js.push(queue, Functions.handler(usher -> new RemoteRegistry(plugin, usher, host).install()));
  }
}
