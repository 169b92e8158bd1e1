package dev.usher.browser.tag;

import dev.usher.browser.job.Globals;
import dev.usher.browser.platform.dom.DomElement;
import dev.usher.browser.platform.dom.Handover;
import dev.usher.browser.platform.dom.TrustedTypes;
import dev.usher.browser.platform.js.Descriptors;
import dev.usher.browser.platform.js.Events;
import dev.usher.browser.platform.js.Js;
import dev.usher.browser.platform.js.Props;
import dev.usher.spi.Host;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** Takes over from usher-start.js, if the page has it. */
public final class Starter {
  private final Handover handover;

  private Starter(Handover handover) {
    this.handover = handover;
  }

  /** Takes over the starter's stubs and its policy. Its input comes later. */
  public static @Nullable Starter meet(Host host) {
    if (Descriptors.of(Js.global(), Handover.NAME) == null) {
      return null;
    }
    Handover handover = (Handover) Props.object(Js.global(), Handover.NAME);
    Descriptors.delete(Js.global(), Handover.NAME);
    handover.getObserver().disconnect();
    TrustedTypes.adopt(Js.orNull(handover.getPolicy()));
    Globals.adopt(handover.getStubs(), handover.getCalls(), host);
    return new Starter(handover);
  }

  /** Returns the starter's tag, which has the settings and the nonce. */
  public DomElement tag() {
    return handover.getTag();
  }

  /** Returns how long the page's tags have been waiting already. */
  double headStart(Host host) {
    return host.now() - handover.getSince();
  }

  /** Lets the triggers, which are armed by now, hear of the input that came before them. */
  void passOnInput() {
    for (JSObject target : Js.items(listOf(handover.getTargets()))) {
      Events.fire(target, Handover.INTENT);
    }
    if (handover.isActive()) {
      Events.fire(Js.global(), Handover.ACTIVITY);
    }
    handover.getListening().abort();
    handover.release();
  }

  @JSBody(params = "set", script = "return Array.from(set);")
  private static native JSObject listOf(JSObject set);
}
