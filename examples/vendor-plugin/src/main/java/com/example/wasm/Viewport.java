package com.example.wasm;

/** What the trigger needs of the browser. On the JVM a test stands in for it. */
interface Viewport {
  /** Returns how far down the page the bottom of the viewport is, in percent. */
  double reach();

  /** Calls back whenever that may have changed, and returns the action that stops this. */
  Runnable watch(Runnable onChange);
}
