package dev.usher.browser.facade;

import dev.usher.browser.js.Functions;
import dev.usher.browser.page.Draft;
import dev.usher.core.job.Engine;
import dev.usher.core.job.Order;
import dev.usher.core.job.Task;
import dev.usher.core.lane.Lane;
import dev.usher.core.plugin.UnknownNameException;
import dev.usher.spi.Trigger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/**
 * The facade's readers of options, for the Java API. Both APIs thereby have the same checks and
 * defaults, and a module carries only the readers that it uses.
 */
public final class Readers {
  private final Engine engine;
  private final JsTriggers triggers;
  private @Nullable Settings settings;

  /** Creates the readers of {@code engine}. */
  public Readers(Engine engine) {
    this.engine = engine;
    triggers = new JsTriggers(engine);
  }

  /** Submits a spec or a list of them, and returns the promise that JavaScript would get. */
  public JSObject load(JSObject source, @Nullable JSObject options, List<Draft> drafts) {
    JobOptions reader = newReader();
    Order order = new Order();
    return new Batch(engine)
        .submit(source, options, item -> keep(drafts, reader.load(item, gate -> order)));
  }

  /** Submits prefetches, as {@link #load} does. */
  public JSObject prefetch(JSObject urls, JSObject options, List<Draft> drafts) {
    JobOptions reader = newReader();
    return new Batch(engine).submit(urls, options, item -> keep(drafts, reader.prefetch(item)));
  }

  /** Reads a hint. */
  public Draft hint(JSObject options) {
    return newReader().hint(options);
  }

  /** Reads the options of a task whose body is Java. */
  public Draft task(Task body, JSObject options) {
    Draft draft = newReader().task(Functions.action(() -> {}), options);
    draft.spec.task = body;
    return draft;
  }

  /** Changes a lane's settings. */
  public void configure(Lane lane, JSObject changes) {
    LaneOptions.apply(engine, triggers, lane, changes);
  }

  /** Changes the page's settings, and returns them all. */
  public JSObject configure(JSObject changes) {
    if (settings == null) {
      settings = new Settings(engine);
    }
    return settings.configure(changes);
  }

  /** Reads a trigger: text, a promise or a function. */
  public Trigger trigger(JSObject value) {
    return triggers.read(value);
  }

  /** Returns the value that stands for {@code trigger} among options. */
  public JSObject valueOf(Trigger trigger) {
    return triggers.toFunction(trigger);
  }

  /** Returns what the background lane waits for; null without the plugins that this takes. */
  public @Nullable Trigger backgroundTrigger() {
    try {
      return engine.plugins().parse(Facade.BACKGROUND_WHEN);
    } catch (UnknownNameException missing) {
      return null;
    }
  }

  private JobOptions newReader() {
    return new JobOptions(engine, triggers);
  }

  private static Draft keep(List<Draft> drafts, Draft draft) {
    drafts.add(draft);
    return draft;
  }
}
