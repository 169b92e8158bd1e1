package dev.usher.core.lane;

import dev.usher.core.collection.Heap;
import dev.usher.core.collection.Link;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A lane's tickets in the order they will start: a list for each priority level, and a heap of the
 * levels. Every operation costs O(log levels).
 *
 * <p>In strict order a level's key is its priority. In weighted order it is a virtual time that
 * advances by 2^priority with each start, which gives level i a share of 2^-i and starves none.
 */
final class Backlog {
  /** Lower levels share this one's weight, which keeps virtual time exact in a double. */
  private static final int LAST_WEIGHT = 30;

  private final Map<Integer, Level> levels = new HashMap<>();
  private final Heap<Level> heap = new Heap<>();
  private boolean weighted;
  private double virtualTime;

  void setWeighted(boolean weighted) {
    if (this.weighted != weighted) {
      this.weighted = weighted;
      virtualTime = 0;
      heap.clear();
      levels.values().forEach(this::schedule);
    }
  }

  void add(Ticket ticket, boolean atFront) {
    Level level = levels.get(ticket.priority);
    if (level == null) {
      level = new Level(ticket.priority);
      levels.put(ticket.priority, level);
      schedule(level);
    }
    ticket.insertBefore(atFront ? level.next() : level);
  }

  /** Returns the ticket that is next, dropping the levels that have run empty. */
  @Nullable Ticket first() {
    for (Level level = heap.first(); level != null; level = heap.first()) {
      if (level.next() != level) {
        return (Ticket) level.next();
      }
      levels.remove(heap.removeFirst().priority);
    }
    virtualTime = 0;
    return null;
  }

  /** Charges a start to the level of the {@link #first} ticket. */
  void charge() {
    if (weighted) {
      virtualTime = heap.firstKey();
      schedule(heap.removeFirst());
    }
  }

  private void schedule(Level level) {
    double stride = 1 << Math.min(level.priority, LAST_WEIGHT);
    heap.add(weighted ? virtualTime + stride : 0, level.priority, level);
  }

  private static final class Level extends Link {
    private final int priority;

    Level(int priority) {
      this.priority = priority;
    }
  }
}
