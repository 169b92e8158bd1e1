package dev.usher.browser.bridge;

import dev.usher.browser.js.Functions;
import dev.usher.browser.js.Js;
import dev.usher.core.agenda.Faults;
import dev.usher.spi.Host;
import dev.usher.spi.Job;
import dev.usher.spi.Listener;
import dev.usher.spi.Loader;
import dev.usher.spi.Registry;
import dev.usher.spi.TriggerFactory;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/**
 * The registry of usher.js, seen from another bundle. Each part is its own call of {@code
 * usher.use}, so that a conflict is thrown where it would be in one bundle.
 */
final class RemoteRegistry implements Registry {
  private final String name;
  private final JSObject usher;
  private final Host host;

  RemoteRegistry(String name, JSObject usher, Host host) {
    this.name = name;
    this.usher = usher;
    this.host = host;
  }

  String owner() {
    return "Plugin \"" + name + "\"";
  }

  @Override
  public void loader(String type, Loader loader) {
    use("loaders", type, RemoteRequest.describe(loader, host));
  }

  @Override
  public void replaceLoader(String type, Loader loader) {
    JSObject description = RemoteRequest.describe(loader, host);
    Js.set(description, "replace", Js.of(true));
    use("loaders", type, description);
  }

  @Override
  public void extensions(String type, List<String> extensions) {
    use("loaders", type, Js.object("extensions", Js.array(extensions, Js::of)));
  }

  @Override
  public void trigger(String word, TriggerFactory factory) {
    use("triggers", word, RemoteWait.describe(factory, host));
  }

  @Override
  public Runnable listener(Listener listener) {
    JSObject heard =
        Functions.handler(
            event -> Faults.guard(host, owner(), () -> RemoteEvents.deliver(event, listener)));
    JSObject stop = Crossing.call(usher, "on", Js.of("*"), heard);
    return () -> Functions.call(stop, null);
  }

  @Override
  public @Nullable Job job(String id) {
    JSObject job = id.isBlank() ? null : Js.orNull(Crossing.call(usher, "job", Js.of(id), null));
    return job == null ? null : RemoteJob.of(job);
  }

  @Override
  public List<Job> jobs() {
    return RemoteJob.all(Crossing.call(usher, "jobs", null, null));
  }

  @Override
  public @Nullable Object setting(String setting) {
    return Js.get(Crossing.call(usher, "configure", null, null), setting);
  }

  private void use(String kind, String key, JSObject part) {
    JSObject plugin = Js.object(kind, Js.object(Map.of(key, part)));
    Js.setText(plugin, "name", name);
    Crossing.call(usher, "use", plugin, null);
  }
}
