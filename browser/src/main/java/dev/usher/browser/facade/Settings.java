package dev.usher.browser.facade;

import dev.usher.browser.js.Errors;
import dev.usher.browser.js.Functions;
import dev.usher.browser.js.Js;
import dev.usher.browser.js.Promises;
import dev.usher.browser.network.WorkerMonitor;
import dev.usher.browser.option.Options;
import dev.usher.browser.page.AddOns;
import dev.usher.browser.page.UrlPolicy;
import dev.usher.core.job.Engine;
import dev.usher.core.text.Words;
import dev.usher.spi.ErrorCode;
import dev.usher.spi.UsherException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** {@code usher.configure}: checks the page's settings, keeps them, and acts on some. */
public final class Settings {
  /** Every setting, as Usher's own tag may carry it. */
  public static final String NAMES =
      "nonce allowedOrigins scan when timeout retry idle networkIdle countRequests worker"
          + " addOnPath inspector debug";

  private final Engine engine;
  private @Nullable Runnable stopDebugging;

  Settings(Engine engine) {
    this.engine = engine;
  }

  /** Merges {@code changes}, or throws and changes nothing. Returns all the settings. */
  public JSObject configure(@Nullable JSObject changes) {
    Map<String, Object> settings = engine.settings();
    Map<String, Object> before = new HashMap<>(settings);
    Options options = new Options("settings", changes);
    try {
      read(options);
      options.finish();
      // The triggers check their own settings. A Java module need not have them all.
      checkTrigger(options, "idle", "idle");
      checkTrigger(options, "networkIdle", "network-idle");
      checkTrigger(options, "when", when());
    } catch (UsherException wrong) {
      settings.clear();
      settings.putAll(before);
      throw wrong;
    }
    act(options);
    return Js.object(settings, value -> (JSObject) value);
  }

  /** Returns the trigger of tags that name none. */
  public String when() {
    JSObject when = (JSObject) engine.settings().get("when");
    return when == null ? "(load or 5s) then idle" : Js.asText(when);
  }

  private void checkTrigger(Options options, String setting, String trigger) {
    if (options.any(setting) != null) {
      engine.plugins().parse(trigger);
    }
  }

  private void read(Options options) {
    for (String name : Words.split("nonce when worker addOnPath")) {
      String text = options.text(name);
      if (text != null) {
        boolean lacksSlash = name.equals("addOnPath") && !text.endsWith("/");
        keep(options, name, Js.of(lacksSlash ? text + "/" : text));
      }
    }
    if (options.any("nonce") != null) {
      engine.settings().put("trustedNonce", engine.settings().get("nonce"));
    }
    for (String name : Words.split("scan countRequests inspector debug")) {
      keep(options, name, Js.of(options.flag(name, false)));
    }
    for (String name : Words.split("idle networkIdle trustedTypes")) {
      keep(options, name, options.object(name));
    }
    keep(options, "allowedOrigins", Js.array(options.list("allowedOrigins"), Js::of));
    keep(options, "timeout", Js.of(options.number("timeout", 0)));
    JobOptions.retry(options);
    keep(options, "retry", options.any("retry"));
  }

  private void keep(Options options, String name, @Nullable JSObject value) {
    if (value != null && options.any(name) != null) {
      engine.settings().put(name, value);
    }
  }

  private void act(Options options) {
    if (options.any("debug") != null && stopDebugging != null) {
      stopDebugging.run();
    }
    if (options.flag("debug", false)) {
      stopDebugging = engine.listen("The debug log", new DebugLog()::on);
    }
    if (options.flag("inspector", false)) {
      reportFailure("No inspector: ", () -> AddOns.load(engine, "usher-inspector.js"));
    }
    String worker = options.text("worker");
    if (worker != null) {
      reportFailure(
          "No worker: ",
          () ->
              WorkerMonitor.register(
                  UrlPolicy.resolve(worker), engine.settings().get("trustedTypes")));
    }
  }

  /** Deferred, since a nonce or a path may follow among the attributes of Usher's tag. */
  private void reportFailure(String prefix, Supplier<JSObject> start) {
    Promises.when(
        Promises.then(null, Functions.of((none, unused) -> start.get()), null),
        unused -> {},
        error -> engine.host().report(Errors.caused(ErrorCode.NETWORK, prefix, error)));
  }
}
