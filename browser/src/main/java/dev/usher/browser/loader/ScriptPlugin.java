package dev.usher.browser.loader;

import dev.usher.spi.Plugin;
import dev.usher.spi.Registry;
import java.util.List;

/** The types {@code script} and {@code module}. */
public final class ScriptPlugin implements Plugin {
  @Override
  public String name() {
    return "scripts";
  }

  @Override
  public void install(Registry registry) {
    registry.loader("script", new ScriptLoader(false));
    registry.loader("module", new ScriptLoader(true));
    registry.extensions("script", List.of("js", "cjs"));
    registry.extensions("module", List.of("mjs"));
  }
}
