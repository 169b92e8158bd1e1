package dev.usher.browser.tag;

import dev.usher.browser.job.Draft;
import dev.usher.browser.job.JobReader;
import dev.usher.browser.options.Option;
import dev.usher.browser.platform.dom.Dom;
import dev.usher.browser.platform.dom.DomElement;
import dev.usher.browser.platform.dom.Elements;
import dev.usher.browser.platform.dom.Filling;
import dev.usher.browser.platform.dom.Roots;
import dev.usher.browser.platform.js.Events;
import dev.usher.browser.platform.js.Js;
import dev.usher.browser.platform.js.Props;
import dev.usher.browser.platform.js.WeakCache;
import dev.usher.browser.runtime.PageEngine;
import dev.usher.core.agenda.Faults;
import dev.usher.core.order.Order;
import dev.usher.core.trigger.Gate;
import dev.usher.spi.ErrorCode;
import dev.usher.spi.JobState;
import dev.usher.spi.UsherException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** Finds tags and placeholders, now and as they are added, and tells them when they have left. */
public final class TagScanner {
  private static final String CANDIDATES =
      "script,[" + Filling.URL + "],[" + Filling.CANDIDATES + "]";

  /** Reading a tag takes up to a millisecond on a slow phone, and the first ones far more. */
  private static final int TAGS_IN_SLICE = 5;

  private static final double SLICE_MS = 8;

  /** Beyond so many records, one query of the page costs less than reading them. */
  private static final int MAX_RECORDS = 50;

  final PageEngine page;
  private final JobReader reader;
  private final WeakCache<JSObject, Tag> tags = new WeakCache<>();

  /** The scripts with a nonce that were no tags when they were first seen. */
  private final WeakCache<JSObject, JSObject> otherScripts = new WeakCache<>();

  private final WeakCache<Gate, Order> orders = new WeakCache<>();

  /** The tags to which it matters whether they are in the page. */
  private final Set<Tag> watched = new LinkedHashSet<>();

  /** Until the tags that were there before the runtime have been read. */
  private @Nullable Starter starter;

  private int attachedRoots;
  private boolean started;
  private boolean watching;
  private boolean catchingUp;

  /** Creates a scanner that does nothing until it is started. */
  public TagScanner(PageEngine page, @Nullable Starter starter) {
    this.starter = starter;
    this.page = page;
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
    if (started && (!page.settings.current().flag(Option.SCAN) || takeTags()) && starter != null) {
      Starter done = starter;
      starter = null;
      done.passOnInput();
    }
  }

  /** Returns false if it has yielded to the page, and will go on. */
  private boolean takeTags() {
    if (!watching) {
      watching = true;
      Roots.watch(this::onMutations);
      Routers.listen(element -> tags.get(subjectOf(element)) != null);
    }
    int taken = 0;
    double sliceEnd = page.engine.host().now() + SLICE_MS;
    for (DomElement candidate : Roots.all(CANDIDATES)) {
      DomElement element = subjectOf(candidate);
      Tag known = tags.get(element);
      if (known != null && Roots.isPolling()) {
        known.refresh();
      } else if (known == null && asksForJob(element)) {
        if (!isWhole(element)) {
          return true;
        }
        Faults.guard(page.engine.host(), "Reading a tag", () -> take(element));
        if (catchingUp
            && tags.get(element) != null
            && (++taken == TAGS_IN_SLICE || page.engine.host().now() > sliceEnd)) {
          page.engine.host().afterYield(this::scan);
          return false;
        }
      }
    }
    catchingUp = false;
    return true;
  }

  /** Reads the options of a tag, which has the page's trigger unless it names one. */
  Draft read(JSObject options) {
    boolean isDefault = Js.get(options, Option.WHEN.key()) == null;
    if (isDefault) {
      Js.setText(options, Option.WHEN.key(), defaultWhen());
    }
    reader.headStart = headStart();
    Draft draft = reader.load(options);
    draft.spec.hasDefaultTrigger = isDefault;
    return draft;
  }

  double headStart() {
    return starter == null ? 0 : starter.headStart(page.engine.host());
  }

  String defaultWhen() {
    return "" + page.settings.current().text(Option.DEFAULT_WHEN);
  }

  @Nullable Order orderOf(@Nullable Gate gate) {
    return gate == null ? null : orders.obtain(gate, key -> new Order());
  }

  void watch(Tag tag) {
    watched.add(tag);
  }

  void unwatch(Tag tag) {
    watched.remove(tag);
  }

  void forget(Tag tag) {
    unwatch(tag);
    tags.remove(tag.element);
  }

  void refuse(DomElement tag) {
    Elements.claim(tag);
    tag.setAttribute(TagReader.STATE, JobState.FAILED.label());
    page.engine
        .host()
        .report(
            new UsherException(
                ErrorCode.BLOCKED, "Ignored a text/usher tag without the page's nonce", tag));
  }

  private void take(DomElement element) {
    if (otherScripts.get(element) != null) {
      // A morph has made a tag of another script, and left that one's nonce on it.
      refuse(element);
      return;
    }
    Tag tag =
        Dom.matches(element, "script")
            ? new ScriptTag(element, this)
            : new Placeholder(element, this);
    tags.put(element, tag);
    Routers.keepMarkup(element);
    tag.start();
  }

  private boolean asksForJob(DomElement element) {
    if (Dom.matches(element, "script") && !Elements.isTag(element)) {
      if (!Dom.nonceOf(element).isEmpty()) {
        otherScripts.put(element, element);
      }
      return false;
    }
    // The parser may not have reached a picture's image yet.
    return !Elements.isClaimed(element) && !Dom.matches(element, "picture>source");
  }

  private void onMutations(JSObject records) {
    int before = attachedRoots;
    attachedRoots = Roots.attachedCount();
    if (!Js.isArray(records) || attachedRoots != before || touchesCandidate(records)) {
      for (Tag tag : List.copyOf(watched)) {
        if (!Roots.holds(tag.element)) {
          tag.refresh();
        }
      }
      scan();
    } else if (!Dom.isParsed()) {
      scan();
    }
  }

  private static boolean touchesCandidate(JSObject records) {
    if (Props.number(records, "length") > MAX_RECORDS) {
      return true;
    }
    for (JSObject record : Js.items(records)) {
      if (Props.is(record, "attributeName")
          ? Dom.matches(Props.object(record, "target"), CANDIDATES)
          : hasCandidate(Props.object(record, "addedNodes"))
              || hasCandidate(Props.object(record, "removedNodes"))) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasCandidate(JSObject nodes) {
    for (JSObject node : Js.items(nodes)) {
      if (Dom.isElement(node)
          && (Dom.matches(node, CANDIDATES + ",picture>img")
              || (Props.is(node, "firstElementChild") && Dom.first(node, CANDIDATES) != null))) {
        return true;
      }
    }
    return false;
  }

  /** The job of a picture's sources is that of its image. */
  private static DomElement subjectOf(JSObject candidate) {
    DomElement element = (DomElement) candidate;
    DomElement image =
        Dom.matches(candidate, "picture>source") ? Dom.first(element.getParentNode(), "img") : null;
    return image == null ? element : image;
  }

  /**
   * The parser may still be inside a tag whose text matters: as its code, or to its trust. Text or
   * another tag after it shows that it is not; any other element might have been appended by a
   * script.
   */
  private static boolean isWhole(DomElement tag) {
    if (Dom.isParsed()
        || !Dom.matches(tag, "script")
        || (tag.hasAttribute("data-src") && Dom.nonceOf(tag).isEmpty())) {
      return true;
    }
    JSObject next = tag;
    do {
      next = Dom.property(next, "nextSibling");
    } while (next != null && Dom.isElement(next) && !Elements.isTag(next));
    return next != null;
  }
}
