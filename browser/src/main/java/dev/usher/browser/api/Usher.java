package dev.usher.browser.api;

import dev.usher.browser.Main;
import dev.usher.browser.options.Require;
import dev.usher.browser.platform.js.Functions;
import dev.usher.browser.platform.js.Js;
import dev.usher.browser.platform.js.WeakCache;
import dev.usher.browser.runtime.PageEngine;
import dev.usher.core.job.Engine;
import dev.usher.core.job.LiveJob;
import dev.usher.core.lane.Lane;
import dev.usher.spi.ErrorCode;
import dev.usher.spi.Event;
import dev.usher.spi.Host;
import dev.usher.spi.JobState;
import dev.usher.spi.Listener;
import dev.usher.spi.Plugin;
import dev.usher.spi.UsherException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLLinkElement;

/** One engine, with its own jobs, lanes, consent and plugins. A page needs only one. */
public final class Usher {
  private final PageEngine page = new PageEngine();
  private final Engine engine = page.engine;
  private final Calls calls = new Calls(engine.host(), page);
  private final WeakCache<Lane, LaneHandle> lanes = new WeakCache<>();
  private @Nullable Consent consent;
  private @Nullable JSObject published;

  private Usher(List<Plugin> plugins) {
    plugins.forEach(this::use);
    page.settings.borrowNonce();
  }

  /** Returns an engine with these plugins; no others enter the bundle. See {@link BuiltIns}. */
  public static Usher with(Plugin... plugins) {
    return new Usher(Arrays.asList(Values.required("plugins", plugins)));
  }

  /** Returns an engine with all the plugins that {@code ServiceLoader} finds, built-in or not. */
  public static Usher withAllPlugins() {
    List<Plugin> plugins = new ArrayList<>();
    for (Plugin plugin : ServiceLoader.load(Plugin.class)) {
      plugins.add(plugin);
    }
    return new Usher(plugins);
  }

  /** Loads one resource. The value is null if its {@link LoadOptions#present} check held. */
  public <T> Pending<T> load(Load<T> load) {
    return calls.load(Values.required("load", load));
  }

  /** Loads a list. It fails with its first failure, and its other jobs go on. */
  public <T> Pending<List<T>> load(LoadList<T> list) {
    return calls.load(Values.required("list", list));
  }

  /** Warms the cache, and executes nothing. */
  public Pending<Void> prefetch(Prefetch prefetch) {
    return calls.prefetch(Values.required("prefetch", prefetch));
  }

  /** Schedules a task. */
  public <T> Pending<T> run(Task<T> task) {
    return calls.run(Values.required("task", task));
  }

  /** Adds a resource hint, unless the page has it. Needs {@link BuiltIns#hints}. */
  public Pending<HTMLLinkElement> hint(Hint hint) {
    return calls.hint(Values.required("hint", hint));
  }

  /** Waits for a trigger. Cancelling the result disarms it. */
  public Pending<WaitResult> await(When when) {
    return calls.await(Values.required("trigger", when));
  }

  /** Returns the lane of this name, creating it without limits if need be. */
  public LaneHandle lane(String name) {
    return handleOf(engine.lane(Require.text("lane", Values.text("lane", name))));
  }

  /** Returns the lane of this name, with these settings changed. */
  public LaneHandle lane(String name, LaneSettings settings) {
    return lane(name).configure(settings);
  }

  /** Returns the lanes, oldest first. */
  public List<LaneHandle> lanes() {
    List<LaneHandle> handles = new ArrayList<>();
    engine.lanes().forEach(lane -> handles.add(handleOf(lane)));
    return handles;
  }

  /** Returns what the visitor has agreed to. */
  public Consent consent() {
    if (consent == null) {
      consent = new Consent(page);
    }
    return consent;
  }

  /** Returns the latest job with this id, if it is still remembered. */
  public @Nullable JobHandle job(String id) {
    LiveJob job = engine.job(Require.text("id", Values.text("id", id)));
    return job == null ? null : JobHandle.of(job);
  }

  /** Returns the unfinished and the recently finished jobs, oldest first. */
  public List<JobHandle> jobs() {
    List<JobHandle> handles = new ArrayList<>();
    engine.jobs().forEach(job -> handles.add(JobHandle.of(job)));
    return handles;
  }

  /** Listens to every event, and returns the action that stops this. */
  public Runnable on(Listener listener) {
    return engine.listen("A listener", Values.required("listener", listener));
  }

  /** Listens to events of one kind, and returns the action that stops this. */
  public Runnable on(Event.Kind kind, Listener listener) {
    Values.required("kind", kind);
    return onlyIf(event -> event.kind() == kind, listener);
  }

  /** Listens for jobs that enter a state, and returns the action that stops this. */
  public Runnable on(JobState state, Listener listener) {
    Values.required("state", state);
    return onlyIf(event -> event.kind() == Event.Kind.STATE && event.state() == state, listener);
  }

  /**
   * Installs one more plugin.
   *
   * @throws UsherException if the plugin fails, or claims a name that is taken
   */
  public Usher use(Plugin plugin) {
    engine.plugins().install(Values.required("plugin", plugin));
    if (published != null) {
      // Tags that wait for an unknown name are read again whenever usher.use is called.
      JSObject use = Objects.requireNonNull(Js.get(published, "use"));
      Functions.call(use, Js.object("name", Js.of(plugin.name())));
    }
    return this;
  }

  /** Merges settings, or throws and changes nothing. */
  public Usher configure(Settings settings) {
    page.configure(Values.required("settings", settings).toJs());
    return this;
  }

  /** Returns a setting by its JavaScript name, if it is set. */
  public @Nullable JSObject setting(String name) {
    return (JSObject) engine.setting(Values.required("name", name));
  }

  /** Returns the clock and timers. */
  public Host host() {
    return engine.host();
  }

  /**
   * Lets this engine stand in for usher.js: it serves the global {@code usher}, {@code usherQueue}
   * and the page's tags. Needs {@link BuiltIns#page} and {@link BuiltIns#idle}.
   *
   * @throws UsherException if the page has an Usher already
   */
  public Usher publish() {
    if (Js.isFunction(Js.get(Js.global("usher"), "prefetch"))) {
      throw new UsherException(ErrorCode.INVALID, "The page already has an Usher");
    }
    published = Main.publish(page, null);
    return this;
  }

  private Runnable onlyIf(Predicate<Event> wanted, Listener listener) {
    Values.required("listener", listener);
    return on(
        event -> {
          if (wanted.test(event)) {
            listener.on(event);
          }
        });
  }

  private LaneHandle handleOf(Lane lane) {
    return lanes.obtain(lane, key -> new LaneHandle(engine, page, key));
  }
}
