package dev.usher.browser.facade;

import dev.usher.browser.dom.Dom;
import dev.usher.browser.dom.DomElement;
import dev.usher.browser.js.Errors;
import dev.usher.browser.js.Functions;
import dev.usher.browser.js.Js;
import dev.usher.browser.js.Promises;
import dev.usher.browser.js.Signals;
import dev.usher.browser.option.Options;
import dev.usher.browser.page.Draft;
import dev.usher.browser.page.Globals;
import dev.usher.browser.page.UrlPolicy;
import dev.usher.core.agenda.Faults;
import dev.usher.core.job.Engine;
import dev.usher.core.job.Gate;
import dev.usher.core.job.JobSpec;
import dev.usher.core.job.Known;
import dev.usher.core.job.Order;
import dev.usher.core.job.RetryPolicy;
import dev.usher.core.text.Words;
import dev.usher.core.trigger.TriggerParser;
import dev.usher.spi.ErrorCode;
import dev.usher.spi.Trigger;
import dev.usher.spi.UsherException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/**
 * Reads the options of a job into a {@link Draft}. It never throws: a wrong option becomes the
 * job's refusal, so that one bad job stops no other and its dependants hear why.
 */
public final class JobOptions {
  private static final String HINT_RELS =
      "preconnect, dns-prefetch, preload, modulepreload, prefetch, prerender";

  private static final List<String> PRIORITIES = Words.split(JobSpec.PRIORITIES);

  private final Engine engine;
  private final JsTriggers triggers;

  /** The jobs that one reader reads share a gate, if their trigger is the same. */
  private @Nullable Map<Object, Gate> gates;

  JobOptions(Engine engine, JsTriggers triggers) {
    this.engine = engine;
    this.triggers = triggers;
  }

  /** Reads a load, which keeps its place in the order that {@code orders} gives for its gate. */
  public Draft load(JSObject source, Function<@Nullable Gate, Order> orders) {
    return read(
        source,
        (options, draft) -> {
          resource(options, draft, Engine.NETWORK);
          JobSpec spec = draft.spec;
          JSObject content = options.any("content");
          Options.require(content == null || Js.isText(content), "content", content, "text");
          spec.content = spec.url == null && content != null ? Js.asText(content) : null;
          if (spec.url == null && spec.content == null) {
            throw UsherException.invalid("source", "", "a url or content");
          }
          String type = options.text("type");
          spec.type = type == null ? typeOf(spec.url) : Words.normalize(type);
          engine.plugins().loader(spec.type);
          spec.order = options.flag("async", false) ? null : orders.apply(spec.gate);
          effects(options, draft);
        });
  }

  Draft prefetch(JSObject source) {
    return read(
        source,
        (options, draft) -> {
          resource(options, draft, Engine.BACKGROUND);
          String url = Options.requireText("url", options.any("url"));
          String type = options.text("type");
          draft.setPrefetch(
              type == null
                  ? engine.plugins().guessType(UrlPolicy.resolve(url))
                  : Words.normalize(type),
              options.flag("ignoreSaveData", false));
        });
  }

  Draft hint(@Nullable JSObject source) {
    return read(
        source,
        (options, draft) -> {
          draft.spec.type = "hint";
          draft.spec.exclusive = true;
          draft.setUrl(Options.requireText("href", options.any("href")));
          setAttributes(draft, options.object("attrs"));
          JSObject attributes = Js.object("as", options.any("as"));
          Js.set(attributes, "crossorigin", options.any("crossorigin"));
          setAttributes(draft, attributes);
          String rel = Options.requireChoice("rel", options.any("rel"), HINT_RELS);
          draft.setAttribute("rel", rel);
          if (rel.equals("preload") && !Known.present(draft.spec.attributes).containsKey("as")) {
            throw UsherException.invalid("hint", rel, "an \"as\" with it");
          }
        });
  }

  Draft task(@Nullable JSObject function, @Nullable JSObject source) {
    return read(
        source,
        (options, draft) -> {
          JSObject body = Options.requireFunction("task", function);
          draft.spec.timeout = options.number("timeout", 0);
          draft.spec.retry = retry(options);
          draft.spec.task =
              request ->
                  Promises.when(
                      Promises.attempt(body, takesNothing(body) ? null : Signals.of(request)),
                      request::done,
                      error -> request.fail(Errors.caused(ErrorCode.PLUGIN, "", error)));
        });
  }

  static int priority(@Nullable JSObject value) {
    int named = Js.isText(value) ? PRIORITIES.indexOf(Words.normalize(Js.asText(value))) : -1;
    double level = named >= 0 ? named : Options.numberOf(value);
    Options.require(
        level >= 0 && level == (int) level,
        "priority",
        value,
        JobSpec.PRIORITIES + " or a whole number from 0 up");
    return (int) level;
  }

  static @Nullable JSObject signal(Options options) {
    JSObject signal = options.any("signal");
    Options.require(
        signal == null || Js.has(signal, "addEventListener"), "signal", signal, "an AbortSignal");
    return signal;
  }

  static @Nullable RetryPolicy retry(Options options) {
    JSObject value = options.any("retry");
    if (value == null) {
      return null;
    }
    RetryPolicy policy = new RetryPolicy();
    if (!Js.isObject(value) && !Errors.describe(value).contains("{")) {
      policy.count = options.count("retry", 0, 0);
      return policy;
    }
    Options parts = new Options("retry", options.object("retry"));
    policy.count = parts.count("count", 2, 0);
    policy.delay = parts.number("delay", policy.delay);
    policy.factor = parts.number("factor", policy.factor);
    policy.maxDelay = parts.number("maxDelay", policy.maxDelay);
    policy.jitter = parts.share("jitter", policy.jitter);
    parts.finish();
    return policy;
  }

  /** Such an arrow function cannot reach a signal, which costs as much as the rest of its job. */
  @JSBody(params = "fn", script = "return /^(async *)?\\(\\) *=>/.test(fn);")
  private static native boolean takesNothing(JSObject fn);

  private Draft read(@Nullable JSObject source, BiConsumer<Options, Draft> specifics) {
    Draft draft = new Draft(engine);
    try {
      Options options = new Options("options", source);
      scheduling(options, draft);
      specifics.accept(options, draft);
      options.finish();
    } catch (RuntimeException wrong) {
      draft.spec.refusal = Faults.blame("An option", wrong);
    }
    return draft;
  }

  private void scheduling(Options options, Draft draft) {
    JobSpec spec = draft.spec;
    spec.id = options.text("id");
    spec.after = options.list("after");
    spec.consent = options.list("consent");
    spec.lane = Objects.requireNonNullElse(options.text("lane"), spec.lane);
    JSObject priority = options.any("priority");
    spec.priority = priority == null ? spec.priority : priority(priority);
    draft.signal = signal(options);
    JSObject when = options.any("when");
    if (when != null) {
      boolean isText = Js.isText(when);
      Trigger trigger = triggers.read(when);
      Object key = isText ? TriggerParser.keyOf(Js.asText(when)) : when;
      String description = isText ? Js.asText(when).strip() : "(custom)";
      gates = gates == null ? new HashMap<>() : gates;
      spec.gate = gates.computeIfAbsent(key, unused -> new Gate(trigger, description));
    }
  }

  /** What loads and prefetches have in common. The page's settings give two of the defaults. */
  private void resource(Options options, Draft draft, String lane) {
    JobSpec spec = draft.spec;
    spec.type = "unknown";
    spec.lane = Objects.requireNonNullElse(options.text("lane"), lane);
    String url = options.text("url");
    if (url != null) {
      draft.setUrl(url);
    }
    JSObject timeout = (JSObject) engine.settings().get("timeout");
    spec.timeout =
        options.number("timeout", timeout == null ? JobSpec.LOAD_TIMEOUT_MS : Js.number(timeout));
    JSObject retry = (JSObject) engine.settings().get("retry");
    spec.retry =
        retry(options.any("retry") == null ? new Options("", Js.object("retry", retry)) : options);
    // A comma can be part of a URL, so in text only white space or ", " separates mirrors.
    JSObject mirrors = options.any("fallback");
    draft.setFallback(
        Js.isText(mirrors) ? Words.splitUrls(Js.asText(mirrors)) : options.list("fallback"));
    setAttributes(draft, options.object("attrs"));
    draft.setRequest(options.object("request"));
    options.function("onProgress");
  }

  private void effects(Options options, Draft draft) {
    draft.spec.preload = options.flag("preload", false);
    draft.spec.present = check(options, "present", false);
    draft.spec.ready = check(options, "ready", true);
    options.list("stubs").forEach(draft::addStub);
    if (options.flag("reload", false)) {
      draft.setReload();
    }
    if (options.flag("legacy", false)) {
      draft.setLegacy();
    }
    JSObject element = options.any("element");
    if (element != null) {
      Options.require(Js.isInstance(element, "Element"), "element", element, "an element");
      draft.setElement((DomElement) element);
    }
  }

  private String typeOf(@Nullable String url) {
    return engine.plugins().typeOf(url == null ? "inline content" : url);
  }

  private static @Nullable BooleanSupplier check(Options options, String name, boolean loaded) {
    JSObject value = options.any(name);
    if (value == null) {
      return null;
    }
    if (Js.isFunction(value)) {
      return () -> Js.isTruthy(Functions.call(value, null));
    }
    String path = Options.requireText(name, value);
    return () -> Globals.isDefined(path, loaded);
  }

  /** True makes an empty attribute; false, null and undefined make none. */
  private static void setAttributes(Draft draft, @Nullable JSObject attributes) {
    for (String name : Js.keys(attributes)) {
      if (!Dom.isAttributeName(name)) {
        throw UsherException.invalid("attribute", name, "a name that HTML allows");
      }
      JSObject value = Js.get(attributes, name);
      boolean isFlag =
          !Js.isText(value) && !Js.isNumber(value) && !Js.isObject(value) && !Js.isFunction(value);
      if (!isFlag || Js.isTruthy(value)) {
        draft.setAttribute(name, isFlag ? "" : Errors.describe(value));
      }
    }
  }
}
