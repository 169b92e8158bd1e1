package dev.usher.browser.platform.dom;

import java.util.List;
import java.util.Locale;
import org.teavm.jso.JSBody;

/**
 * Puts a URL on an element, and takes it off. Routers copy elements and bring the copies back after
 * consent has gone, so a copy of a gated element must load nothing by itself:
 *
 * <ul>
 *   <li>For serialised copies, a twin in capitals stands ahead of the URL's attribute, with a value
 *       that is no URL. (Chromium's preload scanner would skip an empty one.) The element ignores
 *       it, but a parser keeps the first of two attributes with one name.
 *   <li>For clones, a frame or an image is made lazy once it has begun to load. A clone then waits
 *       for the next frame, and Usher empties it before that.
 * </ul>
 */
public final class Filling {
  /** The attribute that holds a placeholder's URL. */
  public static final String URL = "data-usher-src";

  /** The attribute that holds the {@code srcset} of a placeholder, or of one of its sources. */
  public static final String CANDIDATES = "data-usher-srcset";

  /** In capitals, to be told from the page's own {@code lazy}. */
  private static final String LAZY_FOR_CLONES = "LAZY";

  private static final String LOADING = "loading";

  private Filling() {}

  /** Sets the URL, and the {@code srcset} of a placeholder and of its picture's sources. */
  public static void fill(DomElement element, String url, boolean gated) {
    List<DomElement> parts = partsWithCandidates(element);
    parts.forEach(part -> set(part, "srcset", part.getAttribute(CANDIDATES), gated));
    if (parts.isEmpty() || element.hasAttribute(URL)) {
      set(element, urlAttribute(element), url, gated);
    }
  }

  /** Makes a frame or an image load at once, and returns the action to run when it has begun to. */
  public static Runnable makeEager(DomElement element, boolean gated) {
    String own = isLazy(element) ? "lazy" : null;
    element.removeAttribute(LOADING);
    return () -> {
      if (own != null || gated) {
        element.setAttribute(LOADING, own == null ? LAZY_FOR_CLONES : own);
      }
    };
  }

  /** Undoes {@link #fill}. */
  public static void empty(DomElement element) {
    List<DomElement> parts = partsWithCandidates(element);
    parts.forEach(part -> unset(part, "srcset"));
    boolean wasPlaying = element.matches("audio[src],video[src]");
    if (parts.isEmpty() || element.hasAttribute(URL)) {
      unset(element, urlAttribute(element));
    }
    if (LAZY_FOR_CLONES.equals(element.getAttribute(LOADING))) {
      element.removeAttribute(LOADING);
    }
    if (wasPlaying) {
      restart(element);
    }
  }

  /** Returns whether the page wants it to load only when it is near the viewport. */
  public static boolean isLazy(DomElement element) {
    return element.matches("img[loading=lazy],iframe[loading=lazy]")
        && !LAZY_FOR_CLONES.equals(element.getAttribute(LOADING));
  }

  /** Returns whether it was filled as a gated element. */
  public static boolean isGuarded(DomElement element) {
    return Dom.attributesOf(element).containsKey(urlAttribute(element).toUpperCase(Locale.ROOT));
  }

  /** Returns {@code href} or {@code src}. */
  public static String urlAttribute(DomElement element) {
    return element.matches("link") ? "href" : "src";
  }

  /** Returns the sources of an image's picture, and the image, as far as they have candidates. */
  public static List<DomElement> partsWithCandidates(DomElement element) {
    return Dom.matches(element, "picture>img")
        ? Dom.all(element.getParentNode(), "[" + CANDIDATES + "]")
        : Dom.matches(element, "img[" + CANDIDATES + "]") ? List.of(element) : List.of();
  }

  /** Sets one attribute, which a serialised copy will not have if it is {@code gated}. */
  public static void set(DomElement element, String name, String value, boolean gated) {
    if (gated) {
      unset(element, name);
      setExactly(element, name.toUpperCase(Locale.ROOT));
    }
    element.setAttribute(name, value);
  }

  /** Undoes {@link #set}. */
  public static void unset(DomElement element, String name) {
    element.removeAttribute(name);
    removeExactly(element, name.toUpperCase(Locale.ROOT));
  }

  @JSBody(
      params = {"element", "name"},
      script = "element.setAttributeNS(null, name, '//');")
  private static native void setExactly(DomElement element, String name);

  @JSBody(
      params = {"element", "name"},
      script = "element.removeAttributeNS(null, name);")
  private static native void removeExactly(DomElement element, String name);

  @JSBody(params = "media", script = "media.load();")
  private static native void restart(DomElement media);
}
