package dev.usher.browser.tag;

import dev.usher.browser.job.Draft;
import dev.usher.browser.job.JobReader;
import dev.usher.browser.options.Option;
import dev.usher.browser.options.PageSettings;
import dev.usher.browser.platform.dom.Dom;
import dev.usher.browser.platform.dom.DomElement;
import dev.usher.browser.platform.js.Events;
import dev.usher.browser.platform.js.Js;
import dev.usher.browser.platform.js.Props;
import dev.usher.browser.platform.js.WeakCache;
import dev.usher.browser.runtime.PageEngine;
import dev.usher.core.job.Engine;
import dev.usher.core.job.JobSpec;
import dev.usher.core.job.LiveJob;
import dev.usher.core.order.Order;
import dev.usher.core.plugin.UnknownNameException;
import dev.usher.core.text.Words;
import dev.usher.core.trigger.Gate;
import dev.usher.spi.ErrorCode;
import dev.usher.spi.JobState;
import dev.usher.spi.UsherException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** Finds tags and placeholders, now and as they are added, and makes a job of each. */
public final class TagScanner {
  private static final String CANDIDATES = "script[type],[" + TagReader.PLACEHOLDER_URL + "]";

  /** Reading a tag takes up to a millisecond on a slow phone, and the first ones far more. */
  private static final int TAGS_IN_SLICE = 5;

  private final Engine engine;
  private final PageSettings settings;
  private final JobReader reader;
  private final WeakCache<DomElement, DomElement> seen = new WeakCache<>();
  private final WeakCache<Gate, Order> orders = new WeakCache<>();
  private final Map<LiveJob, DomElement> unfinished = new LinkedHashMap<>();
  private boolean started;
  private boolean watching;
  private boolean catchingUp;

  /** Creates a scanner that does nothing until it is started. */
  public TagScanner(PageEngine page) {
    engine = page.engine;
    settings = page.settings;
    reader = page.newReader();
  }

  /**
   * Scans the document and keeps watching it, unless the setting {@code scan} is off.
   *
   * @param inSlices whether to yield to the page among the tags that are there already
   */
  public void start(boolean inSlices) {
    started = true;
    catchingUp = inSlices;
    Events.on(Js.global(), List.of("DOMContentLoaded", "load"), event -> scan());
    scan();
  }

  /** Makes jobs of the tags that have none yet. */
  public void scan() {
    if (!started || !settings.current().flag(Option.SCAN)) {
      return;
    }
    if (!watching) {
      watching = true;
      Dom.watchNodes(this::onMutations);
    }
    int taken = 0;
    for (DomElement tag : Dom.all(CANDIDATES)) {
      // A tag that is done and unseen is a copy, as innerHTML and page caches make them.
      if (seen.get(tag) == null
          && isTag(tag)
          && !"done".equals(tag.getAttribute(TagReader.STATE))) {
        if (!isWhole(tag)) {
          return;
        }
        take(tag);
        if (catchingUp && seen.get(tag) != null && ++taken == TAGS_IN_SLICE) {
          engine.host().afterYield(this::scan);
          return;
        }
      }
    }
    catchingUp = false;
  }

  private void onMutations(JSObject records) {
    new LinkedHashMap<>(unfinished)
        .forEach(
            (job, tag) -> {
              if (!Dom.isAttached(tag) && !job.state().isFinal()) {
                job.cancel();
                seen.remove(tag);
              }
            });
    if (!Dom.isParsed() || !Js.isArray(records) || addsCandidate(records)) {
      scan();
    }
  }

  private static boolean addsCandidate(JSObject records) {
    for (JSObject record : Js.items(records)) {
      for (JSObject node : Js.items(Props.object(record, "addedNodes"))) {
        DomElement element = (DomElement) node;
        if (Props.is(node, "matches")
            && (element.matches(CANDIDATES) || element.querySelector(CANDIDATES) != null)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isTag(DomElement element) {
    return !element.matches("script")
        || Words.normalize("" + element.getAttribute("type")).equals("text/usher");
  }

  /**
   * The parser may still be inside an inline tag. Text or another tag after it shows that it is
   * not; any other element might have been appended by a script.
   */
  private static boolean isWhole(DomElement tag) {
    if (Dom.isParsed() || !tag.matches("script") || tag.hasAttribute("data-src")) {
      return true;
    }
    DomElement next = tag;
    do {
      next = (DomElement) Js.get(next, "nextSibling");
    } while (next != null && Props.is(next, "matches") && !(next.matches("script") && isTag(next)));
    return next != null;
  }

  private void take(DomElement tag) {
    if (tag.matches("script") && !TagTrust.allows(tag, settings.trustedNonce(), settings.nonce())) {
      seen.put(tag, tag);
      mark(tag, JobState.FAILED);
      engine
          .host()
          .report(
              new UsherException(
                  ErrorCode.BLOCKED, "Ignored a text/usher tag without the page's nonce", tag));
      return;
    }
    List<UsherException> errors = new ArrayList<>();
    JSObject options =
        TagReader.read(tag, "" + settings.current().text(Option.DEFAULT_WHEN), errors::add);
    Draft draft =
        reader.load(
            options, gate -> orders.obtain(Objects.requireNonNull(gate), key -> new Order()));
    JobSpec spec = draft.spec;
    if (!errors.isEmpty()) {
      spec.refusal = errors.get(0);
    }
    // The plugin that knows this name may still be on its way.
    if (spec.refusal instanceof UnknownNameException && !Dom.isLoaded()) {
      return;
    }
    seen.put(tag, tag);
    mark(tag, JobState.WAITING);
    spec.listener = event -> mark(tag, Objects.requireNonNull(event.job()).state());
    unfinished.put(draft.submit((job, value) -> onEnd(job, (JSObject) value)), tag);
  }

  private void onEnd(LiveJob job, @Nullable JSObject value) {
    unfinished.remove(job);
    UsherException error = job.error();
    if (error != null && job.state() == JobState.FAILED) {
      engine.host().report(error);
    }
    // The inserted element has the tag's id too, and is the one that a look-up finds.
    if (value != null && Js.isInstance(value, "Element")) {
      mark((DomElement) value, job.state());
    }
  }

  private static void mark(DomElement element, JobState state) {
    element.setAttribute(TagReader.STATE, state.label());
  }
}
