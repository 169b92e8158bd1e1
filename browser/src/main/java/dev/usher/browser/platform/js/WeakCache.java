package dev.usher.browser.platform.js;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** A JavaScript {@code WeakMap}: an entry lasts as long as its key. */
public final class WeakCache<K, V> {
  private final JSObject map = create();

  /** Returns the value for {@code key}, if any. */
  @SuppressWarnings("unchecked")
  public @Nullable V get(K key) {
    return (V) read(map, key);
  }

  /** Sets the value for {@code key}. */
  public void put(K key, V value) {
    write(map, key, value);
  }

  /** Forgets {@code key}. */
  public void remove(K key) {
    write(map, key, null);
  }

  /** Returns the value for {@code key}, making it the first time. */
  public V obtain(K key, Function<K, V> make) {
    V value = get(key);
    if (value == null) {
      value = make.apply(key);
      put(key, value);
    }
    return value;
  }

  @JSBody(script = "return new WeakMap();")
  private static native JSObject create();

  @JSBody(
      params = {"map", "key"},
      script = "return map.get(key) || null;")
  private static native @Nullable Object read(JSObject map, Object key);

  @JSBody(
      params = {"map", "key", "value"},
      script = "map.set(key, value);")
  private static native void write(JSObject map, Object key, @Nullable Object value);
}
