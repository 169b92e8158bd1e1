package dev.usher.browser.builtin.loader;

import dev.usher.browser.platform.dom.Dom;
import dev.usher.browser.platform.dom.DomElement;
import dev.usher.browser.platform.dom.Elements;
import dev.usher.browser.platform.dom.Roots;
import dev.usher.browser.platform.js.Functions;
import dev.usher.browser.platform.js.Js;
import dev.usher.browser.platform.js.Promises;
import dev.usher.core.text.Words;
import dev.usher.spi.Cancellation;
import dev.usher.spi.Request;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** The fetch phase of scripts and styles: a link whose request the later element takes over. */
final class Preload {
  /** If one of these differed between link and element, the browser would ask twice. */
  static final List<String> MATCHED =
      List.of("crossorigin", "integrity", "referrerpolicy", "fetchpriority", "nonce");

  private static final String MIXED = "mixed";

  private final Addresses addresses = new Addresses();
  private final Set<String> inFlight = new HashSet<>();

  /** The URLs that have been asked for, each with its {@code integrity} while that was the same. */
  private final Map<String, String> hashes = new HashMap<>();

  private final String rel;
  private final String as;

  Preload(String rel, String as) {
    this.rel = rel;
    this.as = as;
  }

  /**
   * Fetches the request's URL, and passes on the address that the element must use. Without a URL
   * or the browser's support that happens at once, and the element will do the fetching.
   */
  void fetch(Request request, Consumer<@Nullable String> onFetched) {
    String url = request.url();
    DomElement link = Dom.create("link");
    if (url == null || !supports(link, rel) || hasOwnCharset(request)) {
      onFetched.accept(url == null ? null : addresses.of(url));
      return;
    }
    // The engine asks twice at once only if the first request will not do, as after a timeout.
    if (inFlight.contains(addresses.of(url))) {
      addresses.spend(url, addresses.of(url));
    }
    String address = addresses.of(url);
    Elements.grantNonce(link, request);
    copyMatched(request, link);
    link.setAttribute("rel", rel);
    link.setAttribute("as", as);
    link.setAttribute("href", address);
    ElementLoad load = new ElementLoad(link, request, address);
    if (request.option("prefetch") == null) {
      inFlight.add(address);
      load.onCancel(() -> inFlight.remove(address));
    }
    keepInHead(link, load);
    String hash = request.attributes().getOrDefault("integrity", "");
    hashes.put(url, hash.equals(hashes.getOrDefault(url, hash)) ? hash : MIXED);
    load.await(
        () -> check(request, address, () -> onFetched.accept(address)),
        () -> addresses.spend(url, address));
  }

  /** Notes that an element has taken over the download of {@code address}. */
  void spend(Request request, @Nullable String address) {
    String url = request.url();
    if (url != null && address != null) {
      addresses.spend(url, address);
    }
  }

  static void copyMatched(Request request, DomElement element) {
    request
        .attributes()
        .forEach(
            (name, value) -> {
              if (MATCHED.contains(name)) {
                element.setAttribute(name, value);
              }
            });
  }

  /** Another caller's element may be the one that runs, and would not check this caller's hash. */
  private void check(Request request, String address, Runnable onMatch) {
    String hash = request.attributes().get("integrity");
    if (hash != null && MIXED.equals(hashes.get(request.url())) && Quirks.preloadsUnchecked()) {
      Promises.when(
          fetchChecked(address, hash),
          response -> onMatch.run(),
          error -> request.fail(ElementLoad.networkError("" + request.url(), error)));
    } else {
      onMatch.run();
    }
  }

  @JSBody(
      params = {"url", "hash"},
      script = "return fetch(url, {integrity: hash});")
  private static native JSObject fetchChecked(String url, String hash);

  /**
   * A router may take the link out, which silences it, or keep it to bring it back later. So it is
   * in a holder, which ends up empty, and whose content a parser takes for text.
   */
  private static void keepInHead(DomElement link, Cancellation load) {
    DomElement holder = Dom.create("noscript");
    holder.appendChild(link);
    Functions.Handler append =
        unused -> {
          if (!load.isCancelled() && !Dom.isAttached(holder)) {
            Dom.append(holder, "head");
          }
        };
    append.handle(Js.undefined());
    load.onCancel(Roots.watch(append));
    load.onCancel(link::remove);
    load.onCancel(holder::remove);
  }

  /** A preload is decoded as the page is, whatever the element says later. */
  private static boolean hasOwnCharset(Request request) {
    String charset = request.attributes().get("charset");
    return charset != null
        && !Words.normalize(charset).equals(Words.normalize(Js.text(Dom.property("characterSet"))));
  }

  @JSBody(
      params = {"link", "rel"},
      script = "return !!(link.relList && link.relList.supports && link.relList.supports(rel));")
  private static native boolean supports(DomElement link, String rel);
}
