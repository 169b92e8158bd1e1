package dev.usher.browser.addon.inspector;

import dev.usher.browser.platform.dom.Dom;
import dev.usher.browser.platform.dom.DomElement;
import dev.usher.browser.platform.js.Js;
import dev.usher.core.text.Words;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** Saves everything that the inspector knows as a JSON file, whatever the filter. */
final class Export {
  private static final String FILE = "usher-jobs.json";
  private static final List<String> JOB_FIELDS =
      Words.split(
          "id url type lane when after consent prefetch priority"
              + " state attempts waited loaded total timings");
  private static final List<String> LANE_FIELDS =
      List.of("name", "paused", "concurrency", "running", "queued", "queuedByPriority");
  private static final List<String> ERROR_FIELDS = List.of("code", "message", "status");

  /** A browser may begin to read the file well after the click. */
  private static final double KEEP_FILE_MS = 60_000;

  private final Worker worker = new Worker();
  private final UsherHandle usher;
  private final Measurements measurements;
  private final Retries retries;
  private String address = "";

  Export(UsherHandle usher, Measurements measurements, Retries retries) {
    this.usher = usher;
    this.measurements = measurements;
    this.retries = retries;
  }

  void start(List<JSObject> jobs) {
    stop();
    Warnings warnings = new Warnings(usher, measurements);
    List<String> lines = new ArrayList<>();
    worker.each(
        jobs,
        item -> {
          JobHandle job = (JobHandle) item;
          if (!InspectorMain.isOwn(Jobs.url(job))) {
            warnings.check(job, job.getState());
            lines.add(Json.write(describe(job)));
          }
        },
        () -> save(warnings, lines));
  }

  void stop() {
    worker.stop();
    revoke(address);
  }

  private void save(Warnings warnings, List<String> lines) {
    JSObject marks = Js.object();
    measurements.marks().forEach((name, time) -> Js.set(marks, name, Js.of((double) time)));
    JSObject page = Js.object("page", Js.get(Js.global("location"), "href"));
    Js.set(page, "time", Js.of(Worker.now()));
    Js.set(page, "marks", marks);
    Js.set(page, "consent", usher.consent());
    Js.set(page, "lanes", Js.array(Js.items(usher.lanes()), lane -> pick(lane, LANE_FIELDS)));
    Js.set(page, "warnings", Js.array(warnings.sentences(Integer.MAX_VALUE), Js::of));
    // The jobs were written one by one, so that no task is long. They go before the last brace.
    String head = Json.write(page);
    address =
        addressOf(
            head.substring(0, head.length() - 1)
                + ",\"jobs\":[\n"
                + String.join(",\n", lines)
                + "\n]}\n");
    DomElement link = Dom.create("a");
    link.setAttribute("href", address);
    link.setAttribute("download", FILE);
    Ui.call(link, "click");
    worker.after(KEEP_FILE_MS, this::stop);
  }

  private JSObject describe(JobHandle job) {
    JSObject copy = pick(job, JOB_FIELDS);
    Js.setText(copy, "explanation", job.explain());
    JSObject error = Js.get(job, "error");
    if (error != null) {
      JSObject plain = pick(error, ERROR_FIELDS);
      Js.set(plain, "causes", Js.array(Jobs.causes(error), Js::of));
      Js.set(copy, "error", plain);
    }
    Js.set(copy, "retries", Js.array(retries.of(job), failure -> Js.of(failure.error())));
    Js.set(copy, "bytes", known(measurements.bytes(job)));
    Js.set(copy, "mainThread", known(measurements.mainThread(job)));
    return copy;
  }

  private static JSObject pick(JSObject source, List<String> fields) {
    JSObject copy = Js.object();
    fields.forEach(field -> Js.set(copy, field, Js.get(source, field)));
    return copy;
  }

  private static @Nullable JSObject known(double figure) {
    return figure > 0 ? Js.of(figure) : null;
  }

  @JSBody(
      params = "text",
      script = "return URL.createObjectURL(new Blob([text], {type: 'application/json'}));")
  private static native String addressOf(String text);

  @JSBody(params = "address", script = "URL.revokeObjectURL(address);")
  private static native void revoke(String address);
}
