package dev.usher.core.idle;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;

/**
 * The requests of one page in the last minute. A request that stays open for longer than the
 * asker's {@code maxAge} is taken for a stream or a long poll, and no longer counts.
 */
public final class RequestLog {
  /** The usual {@code maxAge}: above a slow fetch, and well below the trigger's deadline. */
  public static final double MAX_AGE_MS = 5000;

  private static final double MEMORY_MS = 60_000;

  private final DoubleSupplier clock;
  private final List<Entry> entries = new ArrayList<>();

  /** Creates an empty log. */
  public RequestLog(DoubleSupplier clock) {
    this.clock = clock;
  }

  /** Notes a request, and returns the action that notes its end. Only its first run counts. */
  public Runnable begin(String url) {
    double now = clock.getAsDouble();
    while (!entries.isEmpty() && entries.get(0).start < now - MEMORY_MS) {
      entries.remove(0);
    }
    Entry entry = new Entry(url, now);
    entries.add(entry);
    return () -> entry.end = Math.min(entry.end, clock.getAsDouble());
  }

  /**
   * Returns the URL of each request that counts: it is open or ended in the last {@code quiet} ms,
   * and did not age out first.
   */
  public List<String> recent(double quiet, double maxAge) {
    double now = clock.getAsDouble();
    List<String> urls = new ArrayList<>();
    for (Entry entry : entries) {
      if (entry.end > now - quiet && Math.min(entry.end, now) - entry.start < maxAge) {
        urls.add(entry.url);
      }
    }
    return urls;
  }

  private static final class Entry {
    private final String url;
    private final double start;
    private double end = Double.POSITIVE_INFINITY;

    Entry(String url, double start) {
      this.url = url;
      this.start = start;
    }
  }
}
