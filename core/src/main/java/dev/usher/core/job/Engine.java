package dev.usher.core.job;

import dev.usher.core.agenda.Agenda;
import dev.usher.core.lane.Lane;
import dev.usher.core.plugin.Claim;
import dev.usher.core.plugin.Plugins;
import dev.usher.core.text.Urls;
import dev.usher.spi.Host;
import dev.usher.spi.JobState;
import dev.usher.spi.Listener;
import dev.usher.spi.Loader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The one engine behind every script, download, queue and wait of a page. */
public final class Engine {
  /** The default lane of loads: six at once. */
  public static final String NETWORK = "network";

  /** The default lane of tasks: no limit. */
  public static final String TASKS = "tasks";

  /** The default lane of prefetches: one at a time, when no other lane is using the network. */
  public static final String BACKGROUND = "background";

  final Host host;
  final Agenda agenda;
  final Events events;
  final Applier applier;
  final JobTable table = new JobTable();
  final Dependencies dependencies;
  final Map<String, Work> shared = new HashMap<>();
  private final Map<String, Lane> lanes = new LinkedHashMap<>();
  private final Map<String, Object> settings = new HashMap<>();
  private final Plugins plugins;
  private final Consent consent;
  private int jobCount;

  /** Creates an engine with the three default lanes and no plugins. */
  public Engine(Host host) {
    this.host = host;
    agenda = new Agenda(host);
    events = new Events(host, agenda);
    applier = new Applier(host);
    dependencies = new Dependencies(table, agenda);
    plugins = new Plugins(this);
    consent = new Consent(this);
    lane(NETWORK).settings().concurrency = 6;
    lane(TASKS);
    lane(BACKGROUND).settings().concurrency = 1;
    lane(BACKGROUND).settings().yields = true;
  }

  /** Returns the clock and timers. */
  public Host host() {
    return host;
  }

  /** Returns the loaders and triggers. */
  public Plugins plugins() {
    return plugins;
  }

  /** Returns what the visitor has agreed to. */
  public Consent consent() {
    return consent;
  }

  /** Returns the page's settings, for plugins to read. The map is live. */
  public Map<String, Object> settings() {
    return settings;
  }

  /** Adds a job. It never throws: a job that cannot be done fails. */
  public LiveJob submit(JobSpec spec) {
    LiveJob job = new LiveJob(this, spec, ++jobCount);
    job.begin();
    return job;
  }

  /** Returns the latest job with this id, if it is still remembered. */
  public @Nullable LiveJob job(String id) {
    return table.find(id);
  }

  /** Returns the unfinished jobs and the history, oldest first. */
  public List<LiveJob> jobs() {
    return new ArrayList<>(table.all.values());
  }

  /** Returns the lane of this name, creating it without limits if need be. */
  public Lane lane(String name) {
    return lanes.computeIfAbsent(name, key -> new Lane(key, host, agenda, lanes));
  }

  /** Returns the lanes, oldest first. */
  public List<Lane> lanes() {
    return new ArrayList<>(lanes.values());
  }

  /** Cancels the jobs that are queued in {@code lane}. */
  public void clear(Lane lane) {
    for (LiveJob job : jobs()) {
      if (job.lane == lane && job.state() == JobState.QUEUED) {
        job.cancel();
      }
    }
  }

  /** Adds a listener that errors call {@code owner}, and returns the action that removes it. */
  public Runnable listen(String owner, Listener listener) {
    return events.listen(owner, listener);
  }

  /** Returns the work that a job asks for: that of an earlier job, where it can be shared. */
  Work workFor(LiveJob job) {
    JobSpec spec = job.spec;
    if (spec.task != null) {
      return new Work(this, "The task", null, null);
    }
    Claim<Loader> loader = plugins.loader(spec.type);
    job.executes = !spec.prefetch && loader.value().executes();
    if (spec.url == null || spec.exclusive) {
      return new Work(this, loader.owner(), loader.value(), null);
    }
    String resource = spec.type + " " + Urls.withoutFragment(spec.url);
    // A prefetch may join a load, but a load never joins a prefetch, which runs in a slow lane.
    String key = spec.prefetch && !shared.containsKey(resource) ? "prefetch " + resource : resource;
    if (spec.reload) {
      shared.remove(key);
    }
    return shared.computeIfAbsent(key, any -> new Work(this, loader.owner(), loader.value(), key));
  }
}
