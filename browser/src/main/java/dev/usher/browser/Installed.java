package dev.usher.browser;

import dev.usher.browser.loader.AssetPlugin;
import dev.usher.browser.loader.DataPlugin;
import dev.usher.browser.loader.HintPlugin;
import dev.usher.browser.loader.ScriptPlugin;
import dev.usher.browser.loader.StylePlugin;
import dev.usher.browser.trigger.IdlePlugin;
import dev.usher.browser.trigger.InteractionPlugin;
import dev.usher.browser.trigger.NetworkIdlePlugin;
import dev.usher.browser.trigger.PagePlugin;
import dev.usher.browser.trigger.VisiblePlugin;
import dev.usher.spi.Plugin;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;

/** The plugins of a full build. */
public final class Installed {
  private Installed() {}

  /**
   * Returns the built-in plugins, then those in {@code META-INF/services}. The built-in ones are
   * not listed there, since they must come first for a vendor to replace their loaders, and must
   * stay out of a vendor's own script.
   */
  public static List<Plugin> plugins() {
    List<Plugin> plugins =
        new ArrayList<>(
            List.of(
                new ScriptPlugin(),
                new StylePlugin(),
                new AssetPlugin(),
                new DataPlugin(),
                new HintPlugin(),
                new PagePlugin(),
                new InteractionPlugin(),
                new VisiblePlugin(),
                new IdlePlugin(),
                new NetworkIdlePlugin()));
    for (Plugin listed : ServiceLoader.load(Plugin.class)) {
      plugins.add(listed);
    }
    return plugins;
  }
}
