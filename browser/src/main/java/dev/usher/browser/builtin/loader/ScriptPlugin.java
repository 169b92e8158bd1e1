package dev.usher.browser.builtin.loader;

import dev.usher.browser.builtin.BuiltIn;
import dev.usher.spi.Registry;

/** The types {@code script} and {@code module}. */
public final class ScriptPlugin implements BuiltIn {
  @Override
  public String name() {
    return "scripts";
  }

  @Override
  public void install(Registry registry) {
    Registration.add(registry, "script", new ScriptLoader(false), "js", "cjs");
    Registration.add(registry, "module", new ScriptLoader(true), "mjs");
  }
}
