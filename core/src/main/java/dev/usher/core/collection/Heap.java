package dev.usher.core.collection;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A binary min-heap. {@code PriorityQueue} would bring its iterators and arrays to the bundle. */
public final class Heap<T> {
  private final List<Entry<T>> entries = new ArrayList<>();

  /** Adds a value. Of two with one key, that with the lower {@code tie} comes first. */
  public void add(double key, double tie, T value) {
    Entry<T> added = new Entry<>(key, tie, value);
    int at = entries.size();
    entries.add(added);
    while (at > 0 && added.precedes(entries.get((at - 1) >> 1))) {
      entries.set(at, entries.get((at - 1) >> 1));
      at = (at - 1) >> 1;
    }
    entries.set(at, added);
  }

  /** Returns the first value's key; infinity when there is none. */
  public double firstKey() {
    return entries.isEmpty() ? Double.POSITIVE_INFINITY : entries.get(0).key;
  }

  /** Returns the first value, if there is one. */
  public @Nullable T first() {
    return entries.isEmpty() ? null : entries.get(0).value;
  }

  /** Takes out the first value, which must exist. */
  public T removeFirst() {
    T first = entries.get(0).value;
    Entry<T> last = entries.remove(entries.size() - 1);
    int at = 0;
    for (int child = 1; child < entries.size(); child = 2 * at + 1) {
      if (child + 1 < entries.size() && entries.get(child + 1).precedes(entries.get(child))) {
        child++;
      }
      if (last.precedes(entries.get(child))) {
        break;
      }
      entries.set(at, entries.get(child));
      at = child;
    }
    if (!entries.isEmpty()) {
      entries.set(at, last);
    }
    return first;
  }

  /** Takes out all values. */
  public void clear() {
    entries.clear();
  }

  private static final class Entry<T> {
    private final double key;
    private final double tie;
    private final T value;

    Entry(double key, double tie, T value) {
      this.key = key;
      this.tie = tie;
      this.value = value;
    }

    boolean precedes(Entry<T> other) {
      return key < other.key || (key == other.key && tie < other.tie);
    }
  }
}
