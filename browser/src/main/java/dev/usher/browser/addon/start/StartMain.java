package dev.usher.browser.addon.start;

import dev.usher.browser.platform.dom.Clicks;
import dev.usher.browser.platform.dom.DomElement;
import dev.usher.browser.platform.dom.Handover;
import dev.usher.browser.platform.js.Js;
import dev.usher.browser.platform.js.Props;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/**
 * Starts usher-start.js: it keeps the visitor's input, and fetches the runtime when it is needed.
 */
public final class StartMain {
  private static final double LATEST_MS = 5000;
  private static final double RETRY_MS = 1000;

  /** These show intent on an element, but may come without the visitor's doing. */
  private static final List<String> HINTS = List.of("mouseover", "focusin");

  private static final List<String> INPUT =
      List.of(
          "mouseover",
          "focusin",
          "keydown",
          "pointerdown",
          "touchstart",
          "click",
          "wheel",
          "mousemove");

  private final DomElement tag;
  private final Handover handover;
  private @Nullable JSObject heldClick;
  private boolean summoned;

  /** Whether it has stopped keeping input: the runtime has taken over, or has failed to come. */
  private boolean released;

  private StartMain(DomElement tag) {
    this.tag = tag;
    handover = Page.handover(tag, this::release);
  }

  /** Starts, unless the runtime or another starter has. */
  public static void main(String[] args) {
    DomElement tag = Page.currentScript();
    if (!Page.hasOwn("usher")) {
      if (!Page.hasOwn(Handover.NAME)) {
        new StartMain(tag).start();
      }
      Stubs.install(tag, (Handover) Props.object(Js.global(), Handover.NAME));
    }
  }

  private void start() {
    Js.set(Js.global(), Handover.NAME, handover);
    INPUT.forEach(type -> Page.listen(type, this::onInput, handover));
    Page.after(this::summon, LATEST_MS);
    DueTags due = new DueTags(tag, this::summon);
    Action look =
        () -> {
          if (!summoned) {
            due.look();
            if (Page.readyState().equals("complete")) {
              Page.after(this::onLoad, 0);
            }
          }
        };
    Page.listen("readystatechange", event -> look.run(), handover);
    Page.onChange(look, handover);
    look.run();
  }

  private void onLoad() {
    if (!summoned) {
      summon();
      FirstDownloads.start(tag);
    }
  }

  private void onInput(JSObject event) {
    String type = Props.text(event, "type");
    JSObject target = Props.object(event, "target");
    Page.add(handover.getTargets(), target);
    if (!HINTS.contains(type)) {
      Js.set(handover, "active", Js.of(true));
      summon();
    }
    if (type.equals("click") && !released && DueTags.holdsClick(tag, target)) {
      Clicks.swallow(event);
      heldClick = event;
      Page.after(this::release, Clicks.MAX_HOLD_MS);
    }
  }

  private void summon() {
    if (!summoned) {
      summoned = true;
      fetchRuntime(() -> Page.after(() -> fetchRuntime(() -> {}), RETRY_MS));
    }
  }

  /** An answer that is not the runtime, such as a blocker's empty one, is a failure too. */
  private void fetchRuntime(Action onFailure) {
    Action onEnd =
        () -> {
          if (!Page.hasOwn("usher")) {
            Page.report("Usher did not load", tag);
            release();
            onFailure.run();
          }
        };
    try {
      if (!Page.hasOwn("usher")) {
        Page.runScript(tag, handover, onEnd);
      }
    } catch (RuntimeException refused) {
      onEnd.run();
    }
  }

  private void release() {
    JSObject click = heldClick;
    released = true;
    heldClick = null;
    if (click != null) {
      Clicks.replay(Props.object(click, "target"), click);
    }
  }
}
