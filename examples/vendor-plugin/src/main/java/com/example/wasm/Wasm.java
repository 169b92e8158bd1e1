package com.example.wasm;

import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** What the loader needs of the browser. On the JVM a test stands in for it. */
interface Wasm {
  /** Gives the HTTP status and the body, and returns the action that aborts the download. */
  Runnable download(
      String url,
      String integrity,
      BiConsumer<Integer, Object> onResponse,
      Consumer<Object> onError);

  /** Gives the module. */
  void compile(Object bytes, Consumer<Object> onModule, Consumer<Object> onError);

  /** Runs the module's start function, and gives its exports. */
  void instantiate(Object module, Consumer<Object> onExports, Consumer<Object> onError);
}
