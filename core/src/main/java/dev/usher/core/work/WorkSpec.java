package dev.usher.core.work;

import dev.usher.core.text.Urls;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The part of a job's spec that its loader sees, and by which it is shared. */
public class WorkSpec {
  /** The loader's type; {@code task} if there is a {@link #task}. */
  public String type = "task";

  /** The absolute URL. */
  public @Nullable String url;

  /** The inline content. */
  public @Nullable String content;

  /** The name under which inline content is shared, as other content is by its URL. */
  public @Nullable String inlineName;

  /** The work to do in place of a loader's. */
  public @Nullable Task task;

  /** The time allowed for each phase, and for the ready check; 0 for no limit. */
  public double timeout;

  /** Whether to stop after the fetch phase. */
  public boolean prefetch;

  /** Whether to load anew what has been loaded. Later jobs share the new load. */
  public boolean reload;

  /** Whether this request is like no other for its URL, and so cannot be shared. */
  public boolean exclusive;

  /** What makes its result differ from another for the same URL. Such jobs share nothing. */
  public String resultKey = "";

  /** What makes its request differ from another. Such jobs share a success, but no failure. */
  public String requestKey = "";

  /** Whether only a download with its own {@link #requestKey} will do. */
  public boolean needsOwnRequest;

  /** The hash that a download must match before the job accepts an execution as its own. */
  public @Nullable String hash;

  /** Attributes for the loader's element. */
  public @Nullable Map<String, String> attributes;

  /** Values for the loader to read. */
  public @Nullable Map<String, Object> options;

  /** Returns what it is shared by, if anything. */
  public final @Nullable String source() {
    return url == null ? inlineName : Urls.withoutFragment(url);
  }
}
