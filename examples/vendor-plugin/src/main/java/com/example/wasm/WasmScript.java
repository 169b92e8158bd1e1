package com.example.wasm;

import dev.usher.browser.bridge.Bridge;

/** The entry class of wasm-plugin.js, which works beside a stock usher.js. */
public final class WasmScript {
  private WasmScript() {}

  /** Runs when the script does. */
  public static void main(String[] args) {
    Bridge.register(new WasmPlugin());
  }
}
