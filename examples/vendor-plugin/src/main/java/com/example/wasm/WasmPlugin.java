package com.example.wasm;

import dev.usher.spi.Plugin;
import dev.usher.spi.Registry;
import java.util.List;

/** Adds the type {@code wasm} and the trigger {@code scrolled(50%)}. */
public final class WasmPlugin implements Plugin {
  @Override
  public String name() {
    return "wasm";
  }

  @Override
  public void install(Registry registry) {
    registry.loader("wasm", new WasmLoader(new BrowserWasm()));
    registry.extensions("wasm", List.of("wasm"));
    registry.trigger("scrolled", new Scrolled(new BrowserViewport()));
  }
}
