package dev.usher.core.plugin;

import dev.usher.spi.Job;
import dev.usher.spi.Listener;
import dev.usher.spi.Registry;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** As much of the engine as a plugin's {@link Registry} passes on. */
public interface EngineView {
  /** Adds a listener that errors call {@code owner}, and returns the action that removes it. */
  Runnable listen(String owner, Listener listener);

  /** Returns the latest job with this id, if it is still remembered. */
  @Nullable Job job(String id);

  /** Returns the unfinished jobs and the history, oldest first. */
  List<? extends Job> jobs();

  /** Returns a setting of the page, if it is set. */
  @Nullable Object setting(String name);
}
