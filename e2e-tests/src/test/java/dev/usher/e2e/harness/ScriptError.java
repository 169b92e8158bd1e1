package dev.usher.e2e.harness;

import java.util.Collections;
import java.util.Map;

/** What a script threw or rejected with. A value that is no object becomes the message. */
public record ScriptError(Map<?, ?> properties) {
  static ScriptError of(Object thrown) {
    return new ScriptError(
        thrown instanceof Map<?, ?> map
            ? map
            : Collections.singletonMap("message", String.valueOf(thrown)));
  }

  /** Returns a property such as {@code status}, {@code id}, {@code url} or {@code cause}. */
  public Object get(String property) {
    return properties.get(property);
  }

  /** Returns the error's {@code name}. */
  public String name() {
    return (String) get("name");
  }

  /** Returns the error's {@code message}. */
  public String message() {
    return (String) get("message");
  }

  /** Returns the error's {@code code}. */
  public String code() {
    return (String) get("code");
  }
}
