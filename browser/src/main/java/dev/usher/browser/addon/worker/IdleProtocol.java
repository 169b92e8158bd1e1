package dev.usher.browser.addon.worker;

import dev.usher.browser.platform.js.Functions;
import dev.usher.browser.platform.js.Js;
import dev.usher.browser.platform.js.Promises;
import dev.usher.browser.platform.js.WeakCache;
import dev.usher.core.idle.RequestLog;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** {@code self.requestMonitor} and the messages of network-idle-callback, for each client apart. */
final class IdleProtocol {
  static final String ENQUIRY = "NETWORK_IDLE_ENQUIRY";

  private static final double POLL_MS = 25;

  private final JSObject monitor = Js.object("minIdleTime", Js.of(200));
  private final WeakCache<JSObject, Runnable> ends = new WeakCache<>();

  /** A worker that calls {@code listen} decides what counts. In any other, all requests do. */
  private boolean siteDeclares;

  JSObject monitor() {
    Js.set(monitor, "usher", Js.of(true));
    Js.set(monitor, "listen", Functions.handler(this::listen));
    Js.set(monitor, "unlisten", Functions.handler(this::unlisten));
    return monitor;
  }

  double minIdleTime() {
    return Js.number(Js.get(monitor, "minIdleTime"));
  }

  /** Returns the answer to an enquiry. A client that is busy is told when it no longer is. */
  String answer(JSObject event, String clientId) {
    if (isIdle(clientId)) {
      return ENQUIRY + "_RESULT_IDLE";
    }
    watch(event, clientId);
    return ENQUIRY + "_RESULT_NOT_IDLE";
  }

  private void listen(JSObject event) {
    siteDeclares = true;
    String clientId = Js.text(Js.get(event, "clientId"));
    ends.obtain(event, unused -> ClientRequests.of(clientId).declared.begin(""));
    watch(event, clientId);
  }

  private void unlisten(JSObject event) {
    Runnable end = ends.get(event);
    if (end != null) {
      end.run();
    }
  }

  private boolean isIdle(String clientId) {
    ClientRequests client = ClientRequests.of(clientId);
    RequestLog log = siteDeclares ? client.declared : client.seen;
    return log.recent(minIdleTime(), RequestLog.MAX_AGE_MS).isEmpty();
  }

  private void watch(JSObject event, String clientId) {
    ClientRequests client = ClientRequests.of(clientId);
    if (!client.watched) {
      client.watched = true;
      Promises.Deferred told = Promises.deferred();
      poll(clientId, told);
      keepAlive(event, told.getPromise());
    }
  }

  private void poll(String clientId, Promises.Deferred told) {
    if (isIdle(clientId)) {
      ClientRequests.of(clientId).watched = false;
      told.resolve(tell(clientId, "NETWORK_IDLE_CALLBACK"));
    } else {
      setTimeout(Functions.action(() -> poll(clientId, told)), POLL_MS);
    }
  }

  /** An event that is over can keep nothing alive, and says so by throwing. */
  @JSBody(
      params = {"event", "promise"},
      script = "try { event.waitUntil(promise); } catch (over) {}")
  private static native void keepAlive(JSObject event, JSObject promise);

  @JSBody(
      params = {"id", "message"},
      script = "return self.clients.get(id).then(function(c) { c && c.postMessage(message); });")
  private static native JSObject tell(String id, String message);

  @JSBody(
      params = {"action", "delay"},
      script = "setTimeout(action, delay);")
  private static native void setTimeout(JSObject action, double delay);
}
