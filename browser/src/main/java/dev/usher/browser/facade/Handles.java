package dev.usher.browser.facade;

import dev.usher.browser.js.Errors;
import dev.usher.browser.js.Functions;
import dev.usher.browser.js.Js;
import dev.usher.browser.js.Promises;
import dev.usher.browser.js.WeakCache;
import dev.usher.core.job.Engine;
import dev.usher.core.job.LiveJob;
import dev.usher.core.lane.Lane;
import dev.usher.core.text.Words;
import dev.usher.spi.Event;
import dev.usher.spi.Job;
import dev.usher.spi.JobState;
import dev.usher.spi.UsherException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** The JavaScript faces of jobs, lanes and events. A job or a lane always has the same one. */
final class Handles {
  static final String EVENT_TYPES =
      "waiting, queued, fetching, fetched, applying, done, failed, cancelled,"
          + " retry, progress, withdrawn, consent, *";

  /** Shared by all jobs: an object with getters of its own is slow to make, and large. */
  private final JSObject accessors = accessors();

  private final Engine engine;
  private final WeakCache<LiveJob, JSObject> jobs = new WeakCache<>();
  private final WeakCache<Lane, JSObject> lanes = new WeakCache<>();

  Handles(Engine engine) {
    this.engine = engine;
  }

  static String typeOf(Event event) {
    JobState state = event.state();
    return event.kind() == Event.Kind.STATE && state != null
        ? state.label()
        : event.kind().name().toLowerCase(Locale.ROOT);
  }

  JSObject event(Event event) {
    JSObject view = Js.object("time", Js.of(event.time()));
    Js.setText(view, "type", typeOf(event));
    Js.set(view, "error", errorOrUndefined(event.error()));
    Job job = event.job();
    if (job != null) {
      Js.setText(view, "id", job.id());
      Js.set(view, "job", job(job));
    }
    return view;
  }

  JSObject job(Job job) {
    return jobs.obtain((LiveJob) job, this::describeJob);
  }

  JSObject lane(Lane lane) {
    return lanes.obtain(lane, this::describeLane);
  }

  private JSObject describeJob(LiveJob job) {
    JSObject view = Js.object();
    Js.setText(view, "id", job.id());
    Js.setText(view, "url", job.url());
    Js.setText(view, "type", job.type());
    Js.setText(view, "lane", job.spec().lane);
    Js.setText(view, "when", job.when());
    Js.set(view, "after", Js.array(job.spec().after, Js::of));
    Js.set(view, "consent", Js.array(job.spec().consent, Js::of));
    Js.set(view, "prefetch", Js.of(job.spec().prefetch));
    attach(view, Functions.of((name, value) -> access(job, Js.asText(name), value)), accessors);
    Js.set(view, "moveToFront", Functions.action(() -> job.reprioritize(job.priority(), true)));
    Js.set(view, "cancel", Functions.action(job::cancel));
    Js.set(view, "explain", Functions.of((none, unused) -> Js.of(job.explain())));
    return view;
  }

  private JSObject access(LiveJob job, String name, @Nullable JSObject value) {
    if (name.equals("priority=")) {
      job.reprioritize(JobOptions.priority(value), false);
    }
    return switch (name) {
      case "state" -> Js.of(job.state().label());
      case "error" -> errorOrUndefined(job.error());
      case "attempts" -> Js.of(job.record().attempts());
      case "waited" -> Js.of(job.record().waited(engine.host().now()));
      case "loaded" -> Js.of(job.record().loaded());
      case "total" -> Js.of(job.record().total());
      case "timings" -> timings(job);
      default -> Js.of(job.priority());
    };
  }

  private static JSObject accessors() {
    JSObject all = Js.object();
    for (String name : Words.split("state error attempts waited loaded total timings priority")) {
      Js.set(all, name, accessor(name, name.equals("priority")));
    }
    return all;
  }

  @JSBody(
      params = {"name", "writable"},
      script =
          "return {enumerable: true, get: function() { return this[Symbol.for('usher')](name); },"
              + " set: writable ? function(v) { this[Symbol.for('usher')](name + '=', v); }"
              + " : undefined};")
  private static native JSObject accessor(String name, boolean writable);

  @JSBody(
      params = {"view", "access", "accessors"},
      script = "view[Symbol.for('usher')] = access; Object.defineProperties(view, accessors);")
  private static native void attach(JSObject view, JSObject access, JSObject accessors);

  private static JSObject timings(LiveJob job) {
    JSObject timings = Js.object();
    for (JobState state : JobState.values()) {
      if (job.record().enteredAt(state) >= 0) {
        Js.set(timings, state.label(), Js.of(job.record().enteredAt(state)));
      }
    }
    return timings;
  }

  private JSObject describeLane(Lane lane) {
    JSObject view = Js.object();
    Js.setText(view, "name", lane.name());
    Functions.property(view, "paused", () -> Js.of(lane.isPaused()));
    Functions.property(view, "queued", () -> Js.of(lane.queued()));
    Functions.property(view, "running", () -> Js.of(lane.running()));
    Functions.property(view, "concurrency", () -> Js.of(lane.settings().concurrency));
    Functions.property(
        view, "queuedByPriority", () -> Js.object(lane.queuedByPriority(), count -> Js.of(count)));
    Js.set(view, "pause", Functions.action(() -> lane.setPaused(true)));
    Js.set(view, "resume", Functions.action(() -> lane.setPaused(false)));
    Js.set(view, "clear", Functions.action(() -> engine.clear(lane)));
    Js.set(
        view,
        "drained",
        Functions.of(
            (none, unused) -> {
              Promises.Deferred drained = Promises.deferred();
              lane.whenDrained(() -> drained.resolve(Js.undefined()));
              return drained.getPromise();
            }));
    return view;
  }

  private static JSObject errorOrUndefined(@Nullable UsherException error) {
    return error == null ? Js.undefined() : Errors.toJs(error);
  }
}
