package dev.usher.browser.facade;

import dev.usher.browser.js.Functions;
import dev.usher.browser.js.Js;
import dev.usher.browser.js.Promises;
import dev.usher.browser.option.Options;
import dev.usher.browser.page.ConsentSources;
import dev.usher.core.job.Engine;
import dev.usher.core.job.LiveJob;
import dev.usher.core.job.Order;
import dev.usher.core.lane.Lane;
import dev.usher.core.trigger.Triggers;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** The {@code usher} object. */
public final class Facade {
  static final String BACKGROUND_WHEN = "idle(duration=0, ratio=0.5, timeout=2s) then foreground";

  private final Engine engine;
  private final JsTriggers triggers;
  private final Handles handles;
  private final Settings settings;
  private final ConsentSources consentSources;

  /** Creates the facade of {@code engine}, whose plugins must include the built-in triggers. */
  public Facade(Engine engine) {
    this.engine = engine;
    triggers = new JsTriggers(engine);
    handles = new Handles(engine);
    settings = new Settings(engine);
    consentSources = new ConsentSources(engine);
    engine.lane(Engine.BACKGROUND).settings().when =
        wait -> engine.plugins().parse(BACKGROUND_WHEN).arm(wait);
  }

  /** Returns the page's settings. */
  public Settings settings() {
    return settings;
  }

  /** Returns a new reader of options, whose jobs share their gates. */
  public JobOptions newReader() {
    return new JobOptions(engine, triggers);
  }

  /** Builds the object. {@code onChange} runs after each {@code use} and {@code configure}. */
  public JSObject build(Runnable onChange) {
    JSObject usher = Js.object();
    promising(usher, "load", this::load);
    promising(
        usher,
        "prefetch",
        (urls, options) -> new Batch(engine).submit(urls, options, newReader()::prefetch));
    promising(usher, "run", (task, options) -> newReader().task(task, options).submitForPromise());
    promising(usher, "wait", this::await);
    promising(usher, "hint", (hints, unused) -> hint(hints));
    Js.set(usher, "any", triggers.combinator(Triggers::any));
    Js.set(usher, "all", triggers.combinator(Triggers::all));
    Js.set(usher, "series", triggers.combinator(Triggers::series));
    method(usher, "lane", this::lane);
    method(usher, "lanes", (none, unused) -> Js.array(engine.lanes(), handles::lane));
    method(usher, "consent", (changes, unused) -> consent(changes));
    method(usher, "job", (id, unused) -> job(id));
    method(usher, "jobs", (none, unused) -> Js.array(engine.jobs(), handles::job));
    method(usher, "on", this::on);
    method(
        usher,
        "configure",
        (changes, unused) -> {
          JSObject all = settings.configure(changes);
          onChange.run();
          return all;
        });
    method(
        usher,
        "use",
        (plugin, unused) -> {
          engine.plugins().install(new JsPlugins(handles, plugin));
          onChange.run();
          return Js.undefined();
        });
    return usher;
  }

  private JSObject load(@Nullable JSObject source, @Nullable JSObject options) {
    JobOptions reader = newReader();
    Order order = new Order();
    return new Batch(engine).submit(source, options, item -> reader.load(item, gate -> order));
  }

  private JSObject await(@Nullable JSObject trigger, @Nullable JSObject source) {
    Options options = new Options("options", source);
    JSObject signal = JobOptions.signal(options);
    options.finish();
    return triggers.await(triggers.read(trigger), signal);
  }

  private JSObject hint(@Nullable JSObject hints) {
    JobOptions reader = newReader();
    return Promises.all(
        Js.array(Js.oneOrMany(hints), hint -> reader.hint(Js.orNull(hint)).submitForPromise()));
  }

  private JSObject lane(@Nullable JSObject name, @Nullable JSObject changes) {
    Lane lane = engine.lane(Options.requireText("lane", name));
    if (changes != null) {
      LaneOptions.apply(engine, triggers, lane, changes);
    }
    return handles.lane(lane);
  }

  private JSObject consent(@Nullable JSObject changes) {
    if (changes != null && Js.isFunction(changes)) {
      consentSources.add(changes);
    } else if (changes != null) {
      consentSources.update(changes);
    }
    return Js.object(engine.consent().state(), granted -> Js.of(granted));
  }

  private JSObject job(@Nullable JSObject id) {
    LiveJob job = engine.job(Options.requireText("id", id));
    return job == null ? Js.undefined() : handles.job(job);
  }

  private JSObject on(@Nullable JSObject type, @Nullable JSObject listener) {
    String wanted = Options.requireChoice("event", type, Handles.EVENT_TYPES);
    JSObject function = Options.requireFunction("listener", listener);
    return Functions.action(
        engine.listen(
            "The " + wanted + " listener " + Js.text(function, "name"),
            event -> {
              if (wanted.equals("*") || wanted.equals(Handles.typeOf(event))) {
                Functions.call(function, handles.event(event));
              }
            }));
  }

  private static void method(JSObject usher, String name, Functions.Body body) {
    Js.set(usher, name, Functions.of(body));
  }

  /** A call that returns a promise rejects, and never throws. */
  private static void promising(JSObject usher, String name, Functions.Body body) {
    JSObject throwing = Functions.of(body);
    method(usher, name, (first, second) -> Promises.attempt(throwing, first, second, null));
  }
}
