package dev.usher.browser.tag;

import dev.usher.browser.builtin.trigger.InteractionPlugin;
import dev.usher.browser.builtin.trigger.VisiblePlugin;
import dev.usher.browser.job.Draft;
import dev.usher.browser.job.UrlPolicy;
import dev.usher.browser.options.Option;
import dev.usher.browser.platform.dom.Dom;
import dev.usher.browser.platform.dom.DomElement;
import dev.usher.browser.platform.dom.Filling;
import dev.usher.browser.platform.js.Js;
import dev.usher.core.job.JobSpec;
import dev.usher.core.job.LiveJob;
import dev.usher.core.plugin.Plugins;
import dev.usher.core.trigger.Gate;
import dev.usher.core.trigger.TriggerParser;
import dev.usher.core.trigger.Triggers;
import dev.usher.spi.JobState;
import dev.usher.spi.Trigger;
import dev.usher.spi.UsherException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/**
 * An element with {@code data-usher-src} or {@code data-usher-srcset}. A gated one is filled only
 * while it is in the page and has its consent, so that no router can bring it back without.
 */
final class Placeholder extends Tag {
  /** The URLs that its job was made from. */
  private String readFrom = "";

  private boolean wasGated;

  Placeholder(DomElement element, TagScanner scanner) {
    super(element, scanner);
  }

  /** Empties the gated placeholders that a router is about to bring back. */
  static void emptyGated(JSObject snapshot) {
    for (DomElement copy : Dom.all(snapshot, "[" + TagReader.STATE + "]")) {
      if (Filling.isGuarded(copy)) {
        Filling.empty(copy);
      }
    }
  }

  @Override
  JSObject read(Consumer<UsherException> onError) {
    return TagReader.readPlaceholder(element, onError);
  }

  @Override
  boolean isPresent() {
    return super.isPresent()
        && (element.hasAttribute(Filling.URL) || !Filling.partsWithCandidates(element).isEmpty());
  }

  @Override
  boolean stands(JSObject options, boolean changed) {
    boolean isDone = job != null && job.state() == JobState.DONE;
    return !changed && urls().equals(readFrom) && !(isDone && lacksUrl());
  }

  @Override
  void onDetached() {
    if (job != null && !job.spec().consent.isEmpty()) {
      job.spec().onWithdrawn = null;
      job.cancel();
      if (mayBeFilled()) {
        Filling.empty(element);
      }
      forget();
    } else {
      super.onDetached();
    }
  }

  @Override
  Draft draft(JSObject options) {
    String when = Js.text(options, Option.WHEN.key());
    UsherException wrongTrigger = null;
    Gate own = null;
    try {
      own = ownGate(when);
    } catch (UsherException wrong) {
      wrongTrigger = wrong;
    }
    if (own != null) {
      Js.setText(options, Option.WHEN.key(), "0ms");
    }
    Draft draft = scanner.read(options);
    JobSpec spec = draft.spec;
    spec.gate = own == null ? spec.gate : own;
    spec.refusal = wrongTrigger == null ? spec.refusal : wrongTrigger;
    try {
      TagReader.candidatesOf(element).forEach(url -> UrlPolicy.admit(scanner.page.settings, url));
    } catch (UsherException refused) {
      spec.refusal = refused;
    }
    boolean isGranted = scanner.page.engine.consent().missing(spec.consent) == null;
    if (isFilledWith(spec) && isGranted && (spec.consent.isEmpty() || wasGated)) {
      spec.gate = null;
      spec.present = () -> true;
    } else if (mayBeFilled()) {
      Filling.empty(element);
    }
    readFrom = urls();
    wasGated = !spec.consent.isEmpty();
    spec.onWithdrawn = this::onWithdrawn;
    return draft;
  }

  @Override
  void onEnd(LiveJob ended, @Nullable JSObject value) {
    if (ended.state() == JobState.DONE && wasGated) {
      scanner.watch(this);
    } else {
      ended.spec().onWithdrawn = null;
    }
  }

  /** A copy that needs no consent and shows its URL has begun to load, as a plain one would. */
  private boolean isFilledWith(JobSpec spec) {
    if (job != null) {
      return job.state() == JobState.DONE && urls().equals(readFrom) && !lacksUrl();
    }
    String shown = element.getAttribute(Filling.urlAttribute(element));
    return mayBeFilled()
        && !lacksUrl()
        && (!element.hasAttribute(Filling.URL) || (shown != null && shown.equals(spec.url)));
  }

  /** Until Usher has filled it, its {@code src} is the page's own, such as a blurred preview. */
  private boolean mayBeFilled() {
    return job == null
        ? element.hasAttribute(TagReader.STATE)
            && (Filling.isGuarded(element)
                || !"waiting".equals(element.getAttribute(TagReader.STATE)))
        : job.state() == JobState.DONE;
  }

  private void onWithdrawn() {
    Filling.empty(element);
    restart();
  }

  /** A morph takes off every attribute that the server's markup lacks. */
  private boolean lacksUrl() {
    boolean lacks =
        element.hasAttribute(Filling.URL) && !element.hasAttribute(Filling.urlAttribute(element));
    for (DomElement part : Filling.partsWithCandidates(element)) {
      lacks = lacks || !part.getAttribute(Filling.CANDIDATES).equals(part.getAttribute("srcset"));
    }
    return lacks;
  }

  private String urls() {
    String urls = "" + element.getAttribute(Filling.URL);
    for (DomElement part : Filling.partsWithCandidates(element)) {
      urls += " " + part.getAttribute(Filling.CANDIDATES);
    }
    return urls;
  }

  /**
   * Returns a gate for this element alone, if it needs one: a bare {@code visible} or {@code
   * interaction} means this element, and a lazy one also waits until it is near the viewport.
   */
  private @Nullable Gate ownGate(@Nullable String when) {
    Plugins plugins = scanner.page.engine.plugins();
    Map<String, Trigger> bound =
        Map.of("visible", VisiblePlugin.of(element), "interaction", InteractionPlugin.of(element));
    List<String> used = new ArrayList<>();
    String text = when == null ? scanner.defaultWhen() : when.strip();
    Trigger trigger =
        TriggerParser.parse(
            text,
            word ->
                argument -> {
                  Trigger own = when != null && argument.isEmpty() ? bound.get(word) : null;
                  if (own == null) {
                    return plugins.create(word, argument);
                  }
                  used.add(word);
                  return own;
                },
            scanner.headStart());
    if (Filling.isLazy(element)) {
      return new Gate(
          Triggers.series(List.of(trigger, VisiblePlugin.of(element))), text + " then visible");
    }
    return used.isEmpty() ? null : new Gate(trigger, text);
  }
}
