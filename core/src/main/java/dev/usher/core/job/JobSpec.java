package dev.usher.core.job;

import dev.usher.spi.Listener;
import dev.usher.spi.UsherException;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** What a caller asks for. Whoever fills it in has checked the values; the engine then owns it. */
public final class JobSpec {
  /** The names of the first priorities, from 0 on. */
  public static final String PRIORITIES = "highest, high, normal, low, lowest";

  /** The default priority. */
  public static final int NORMAL = 2;

  /** The default {@link #timeout} of a load. */
  public static final double LOAD_TIMEOUT_MS = 15_000;

  /** The name for {@link #after} and for look-up. */
  public @Nullable String id;

  /** The loader's type; {@code task} if there is a {@link #task}. */
  public String type = "task";

  /** The absolute URL. */
  public @Nullable String url;

  /** The inline content. */
  public @Nullable String content;

  /** The work to do in place of a loader's. */
  public @Nullable Task task;

  /** The trigger; null to start now. */
  public @Nullable Gate gate;

  /** The jobs among which it keeps its place. */
  public @Nullable Order order;

  /** The ids of the jobs that must be done first. */
  public List<String> after = List.of();

  /** The purposes that must all be granted. */
  public List<String> consent = List.of();

  /** Absolute URLs to try when {@link #url} fails. */
  public List<String> fallback = List.of();

  /** The level: 0 is the highest. */
  public int priority = NORMAL;

  /** The name of its lane. */
  public String lane = Engine.TASKS;

  /** The time allowed for each phase, and for {@link #ready}; 0 for no limit. */
  public double timeout;

  /** When to try again. */
  public @Nullable RetryPolicy retry;

  /** Makes the job done without loading, if it holds. */
  public @Nullable BooleanSupplier present;

  /** Must hold before the job is done. */
  public @Nullable BooleanSupplier ready;

  /** Whether to fetch ahead of the trigger. */
  public boolean preload;

  /** Whether to stop after the fetch phase. */
  public boolean prefetch;

  /** Whether to load anew what has been loaded. Later jobs share the new load. */
  public boolean reload;

  /** Whether this request is like no other for its URL, and so cannot be shared. */
  public boolean exclusive;

  /** Attributes for the loader's element. */
  public @Nullable Map<String, String> attributes;

  /** Values for the loader to read. */
  public @Nullable Map<String, Object> options;

  /** Why the job fails at once. It is still a job, so that its dependants and listeners hear. */
  public @Nullable UsherException refusal;

  /** Hears this job's events. */
  public @Nullable Listener listener;

  /** Called once when the job has ended, with its value if it is done. */
  public @Nullable BiConsumer<LiveJob, @Nullable Object> onEnd;

  /** Drops all that could keep the caller's objects alive while the job is in the history. */
  void release() {
    content = null;
    task = null;
    present = null;
    ready = null;
    options = null;
    listener = null;
    onEnd = null;
    gate = null;
    order = null;
  }
}
