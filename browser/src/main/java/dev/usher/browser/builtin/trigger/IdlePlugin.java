package dev.usher.browser.builtin.trigger;

import dev.usher.browser.builtin.BuiltIn;
import dev.usher.browser.options.Option;
import dev.usher.browser.options.Options;
import dev.usher.browser.options.Scope;
import dev.usher.browser.platform.js.Functions;
import dev.usher.browser.platform.js.Js;
import dev.usher.browser.platform.js.Props;
import dev.usher.core.idle.IdleMeter;
import dev.usher.spi.Registry;
import dev.usher.spi.Wait;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/**
 * The trigger {@code idle}, with the settings {@code duration}, {@code ratio} and {@code timeout}.
 */
public final class IdlePlugin implements BuiltIn {
  /** Without {@code requestIdleCallback}, a frame is a timer of this length: late means busy. */
  private static final double PROBE_MS = 30;

  /** How late a timer is even on an idle page. */
  private static final double PROBE_SLACK_MS = 4;

  /** A browser may grant no idle period although the page is idle. Timers then take over. */
  private static final double PATIENCE_MS = 500;

  @Override
  public String name() {
    return "idle";
  }

  @Override
  public void install(Registry registry) {
    registry.trigger(
        "idle",
        argument -> {
          Options settings = Arguments.settings(registry, Option.IDLE, Scope.IDLE, argument);
          double duration = settings.number(Option.IDLE_DURATION);
          double ratio = settings.number(Option.IDLE_RATIO);
          double timeout = settings.number(Option.IDLE_TIMEOUT);
          return wait -> {
            Arguments.setDeadline(wait, timeout);
            new Watch(wait, new IdleMeter(duration, ratio)).awaitFrame();
          };
        });
  }

  private static final class Watch {
    private final Wait wait;
    private final IdleMeter meter;
    private Runnable stop = () -> {};
    private double frameStart;
    private boolean probing = Js.global("requestIdleCallback") == null;

    Watch(Wait wait, IdleMeter meter) {
      this.wait = wait;
      this.meter = meter;
      frameStart = wait.host().now();
      wait.onCancel(() -> stop.run());
    }

    void awaitFrame() {
      if (probing) {
        stop = wait.host().schedule(PROBE_MS, this::onProbe);
      } else {
        JSObject callback = requestIdleCallback(Functions.handler(this::onIdlePeriod), PATIENCE_MS);
        stop = () -> cancelIdleCallback(callback);
      }
    }

    private void onProbe() {
      double now = wait.host().now();
      endFrame(Math.min(now - frameStart, PROBE_MS + PROBE_SLACK_MS), now);
    }

    private void onIdlePeriod(JSObject deadline) {
      probing = Props.is(deadline, "didTimeout");
      double idle = timeRemaining(deadline);
      endFrame(idle, wait.host().now() + idle);
    }

    private void endFrame(double idle, double end) {
      if (meter.add(idle, Math.max(idle, end - frameStart))) {
        wait.fire();
      } else {
        frameStart = end;
        awaitFrame();
      }
    }

    @JSBody(
        params = {"callback", "timeout"},
        script = "return requestIdleCallback(callback, {timeout: timeout});")
    private static native JSObject requestIdleCallback(JSObject callback, double timeout);

    @JSBody(params = "id", script = "cancelIdleCallback(id);")
    private static native void cancelIdleCallback(JSObject id);

    @JSBody(params = "deadline", script = "return deadline.timeRemaining();")
    private static native double timeRemaining(JSObject deadline);
  }
}
