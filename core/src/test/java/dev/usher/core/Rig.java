package dev.usher.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.core.job.Engine;
import dev.usher.core.job.JobSpec;
import dev.usher.core.job.LiveJob;
import dev.usher.core.lane.Lane;
import dev.usher.core.lane.LaneSettings;
import dev.usher.core.text.Urls;
import dev.usher.core.trigger.Gate;
import dev.usher.spi.ErrorCode;
import dev.usher.spi.Loader;
import dev.usher.spi.Plugin;
import dev.usher.spi.Registry;
import dev.usher.spi.Request;
import dev.usher.spi.UsherException;
import dev.usher.spi.Wait;
import dev.usher.testkit.FakeHost;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * The real engine on a fake host, with loaders whose requests the test answers. The type "code"
 * executes, as a script does, and "data" does not. Jobs are named after their URL's path.
 */
public final class Rig {
  public final FakeHost host;
  public final Engine engine;
  public final List<String> log = new ArrayList<>();
  public final Map<String, Object> values = new HashMap<>();
  public final Map<String, Request> fetches = new HashMap<>();
  public final Map<String, Request> applies = new HashMap<>();
  public final Map<String, Wait> waits = new HashMap<>();
  public final Map<String, Object> settings = new HashMap<>();
  public boolean holdApplies;

  public Rig() {
    host = new FakeHost();
    engine = new Engine(host, settings::get);
    install(
        "rig",
        registry -> {
          registry.loader("code", new Scripted(true));
          registry.loader("data", new Scripted(false));
          registry.trigger("manual", name -> wait -> waits.put(name, wait));
          registry.trigger("now", none -> Wait::fireUrgently);
        });
  }

  public void install(String name, Consumer<Registry> body) {
    engine
        .plugins()
        .install(
            new Plugin() {
              @Override
              public String name() {
                return name;
              }

              @Override
              public void install(Registry registry) {
                body.accept(registry);
              }
            });
  }

  public Gate gate(String expression) {
    return new Gate(engine.plugins().parse(expression), expression);
  }

  public LiveJob code(String name) {
    return code(name, spec -> {});
  }

  public LiveJob code(String name, Consumer<JobSpec> change) {
    return load("code", name, change);
  }

  public LiveJob data(String name) {
    return data(name, spec -> {});
  }

  public LiveJob data(String name, Consumer<JobSpec> change) {
    return load("data", name, change);
  }

  public LiveJob load(String type, String name, Consumer<JobSpec> change) {
    JobSpec spec = new JobSpec();
    spec.id = name;
    spec.type = type;
    spec.url = url(name);
    spec.lane = Engine.NETWORK;
    return submit(spec, change);
  }

  /** Adds a task that logs its name and start time, and is done at once. */
  public LiveJob task(String name, Consumer<JobSpec> change) {
    JobSpec spec = new JobSpec();
    spec.id = name;
    spec.task =
        request -> {
          log.add(name + "@" + (int) host.now());
          request.done(name);
        };
    return submit(spec, change);
  }

  public Lane lane(String name, Consumer<LaneSettings> change) {
    LaneSettings settings = new LaneSettings();
    change.accept(settings);
    engine.lane(name).configure(settings);
    return engine.lane(name);
  }

  public static String url(String name) {
    return "https://a.example/" + name;
  }

  /** Answers the fetches of these names, in this order. */
  public void arrive(String... names) {
    for (String name : names) {
      host.flush();
      fetches.get(name).done("body of " + name);
      host.flush();
    }
  }

  public void breakOff(String name, UsherException error) {
    host.flush();
    fetches.get(name).fail(error);
    host.flush();
  }

  public void breakOff(String name) {
    breakOff(name, new UsherException(ErrorCode.NETWORK, "reset"));
  }

  public void consent(String purpose, boolean granted) {
    engine.consent().update(Map.of(purpose, granted));
    host.flush();
  }

  public List<String> logged(String verb) {
    host.flush();
    return log.stream()
        .filter(line -> line.startsWith(verb + " "))
        .map(line -> line.substring(verb.length() + 1))
        .toList();
  }

  public void assertAtRest() {
    host.flush();
    assertThat(host.pending()).as("scheduled").isZero();
    assertThat(host.reported()).as("reported").isEmpty();
    assertThat(engine.lanes()).allMatch(lane -> lane.running() == 0 && lane.queued() == 0);
  }

  private LiveJob submit(JobSpec spec, Consumer<JobSpec> change) {
    spec.onEnd = (job, value) -> values.put(job.id(), value);
    change.accept(spec);
    return engine.submit(spec);
  }

  private final class Scripted implements Loader {
    private final boolean executes;

    Scripted(boolean executes) {
      this.executes = executes;
    }

    @Override
    public void fetch(Request request) {
      String name = note("fetch", request);
      fetches.put(name, request);
      request.onCancel(() -> log.add("abort " + name));
    }

    @Override
    public void apply(Request request) {
      String name = note("apply", request);
      applies.put(name, request);
      if (!holdApplies) {
        request.done(request.fetched());
      }
    }

    @Override
    public boolean executes() {
      return executes;
    }

    private String note(String verb, Request request) {
      String name = Urls.fileName(request.url());
      log.add(verb + " " + name);
      return name;
    }
  }
}
