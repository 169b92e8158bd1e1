package dev.usher.core.plugin;

/** Something that a plugin registered, with the plugin to blame for it. */
public final class Claim<T> {
  private final String owner;
  private final T value;

  Claim(String owner, T value) {
    this.owner = owner;
    this.value = value;
  }

  /** Returns the plugin as a sentence names it. */
  public String owner() {
    return owner;
  }

  /** Returns what was registered. */
  public T value() {
    return value;
  }
}
