package dev.usher.browser.addon.legacy;

import dev.usher.browser.platform.js.Descriptors;
import dev.usher.browser.platform.js.Functions;
import dev.usher.browser.platform.js.Js;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/**
 * An accessor in front of one property, which only legacy scripts notice. To reach the real
 * property it steps aside for a moment, so it works alike over values, accessors, inherited
 * properties and other libraries' patches.
 */
final class Patch {
  private final JSObject owner;
  private final String name;
  private final JSObject getter;
  private final JSObject setter;
  private @Nullable JSObject covered;

  /** Returns what a legacy script reads in place of the real value. */
  @FunctionalInterface
  interface Read {
    @Nullable JSObject read(LateScript caller, @Nullable JSObject real);
  }

  /** Hears what a legacy script assigns, and returns whether the real property gets it too. */
  @FunctionalInterface
  interface Write {
    boolean write(LateScript caller, @Nullable JSObject value);
  }

  Patch(JSObject owner, String name, Read read, Write write) {
    this.owner = owner;
    this.name = name;
    getter = Functions.variadic((self, none) -> get(read));
    setter = Functions.handler(value -> set(write, value));
    install();
  }

  /** Puts back what was there, unless a script has redefined the property meanwhile. */
  void remove() {
    if (Js.get(Descriptors.of(owner, name), "get") != getter) {
      return;
    }
    if (covered == null) {
      Descriptors.delete(owner, name);
    } else {
      Descriptors.define(owner, name, covered);
    }
  }

  private @Nullable JSObject get(Read read) {
    remove();
    JSObject real = Js.get(owner, name);
    install();
    LateScript caller = Illusion.caller();
    return caller == null ? real : read.read(caller, real);
  }

  private void set(Write write, JSObject value) {
    LateScript caller = Illusion.caller();
    if (caller == null || write.write(caller, value)) {
      remove();
      try {
        Js.set(owner, name, value);
      } finally {
        install();
      }
    }
  }

  private void install() {
    covered = Descriptors.of(owner, name);
    if (covered == null || Js.has(covered, "configurable")) {
      Descriptors.define(owner, name, Descriptors.accessor(getter, setter));
    }
  }
}
