package dev.usher.browser.addon.inspector;

/** What the browser has reported about one URL. */
final class Resource {
  int requests;
  boolean byScriptTag;
  double firstStart;

  /** Of the body as it was sent; 0 if its server hides that. */
  double bytes;

  /** The time that its code ran for within long animation frames. */
  double mainThread;
}
