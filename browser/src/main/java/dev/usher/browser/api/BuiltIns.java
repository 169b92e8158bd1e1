package dev.usher.browser.api;

import dev.usher.browser.builtin.loader.AssetPlugin;
import dev.usher.browser.builtin.loader.DataPlugin;
import dev.usher.browser.builtin.loader.HintPlugin;
import dev.usher.browser.builtin.loader.ScriptPlugin;
import dev.usher.browser.builtin.loader.StylePlugin;
import dev.usher.browser.builtin.trigger.IdlePlugin;
import dev.usher.browser.builtin.trigger.InteractionPlugin;
import dev.usher.browser.builtin.trigger.NetworkIdlePlugin;
import dev.usher.browser.builtin.trigger.PagePlugin;
import dev.usher.browser.builtin.trigger.VisiblePlugin;
import dev.usher.spi.Plugin;

/** The built-in plugins, for {@link Usher#with}. A bundle holds only those that it asks for. */
public final class BuiltIns {
  private BuiltIns() {}

  /** Returns the loaders of scripts and modules. */
  public static Plugin scripts() {
    return new ScriptPlugin();
  }

  /** Returns the loader of styles. */
  public static Plugin styles() {
    return new StylePlugin();
  }

  /** Returns the loaders of images, fonts, audio, video and frames. */
  public static Plugin assets() {
    return new AssetPlugin();
  }

  /** Returns the loaders of JSON, text and bytes, which also prefetch what has no other type. */
  public static Plugin data() {
    return new DataPlugin();
  }

  /** Returns the loader of hints. */
  public static Plugin hints() {
    return new HintPlugin();
  }

  /** Returns the triggers now, dom, load, online, foreground, media, event and settled. */
  public static Plugin page() {
    return new PagePlugin();
  }

  /** Returns the trigger interaction. */
  public static Plugin interaction() {
    return new InteractionPlugin();
  }

  /** Returns the trigger visible. */
  public static Plugin visible() {
    return new VisiblePlugin();
  }

  /** Returns the trigger idle. */
  public static Plugin idle() {
    return new IdlePlugin();
  }

  /** Returns the trigger network-idle. */
  public static Plugin networkIdle() {
    return new NetworkIdlePlugin();
  }
}
