package dev.usher.browser.api;

import dev.usher.browser.options.Option;

/** A resource {@linkplain Usher#hint hint}. */
public final class Hint extends ScheduleOptions<Hint> {
  /** What a preloaded resource will be used as. */
  public enum As {
    /** A request of {@code fetch} or XHR. */
    FETCH,
    /** A font. */
    FONT,
    /** An image. */
    IMAGE,
    /** A classic script. */
    SCRIPT,
    /** A stylesheet. */
    STYLE,
    /** A text track. */
    TRACK
  }

  /** The CORS mode, which must match that of the later request. */
  public enum CrossOrigin {
    /** Without credentials. */
    ANONYMOUS,
    /** With credentials. */
    USE_CREDENTIALS
  }

  private Hint() {}

  /** Opens a connection to an origin. */
  public static Hint preconnect(String origin) {
    return of("preconnect", origin);
  }

  /** Looks up an origin's address. */
  public static Hint dnsPrefetch(String origin) {
    return of("dns-prefetch", origin);
  }

  /** Fetches a resource that this page will use. */
  public static Hint preload(String url, As as) {
    return of("preload", url).as(as);
  }

  /** Fetches and compiles a module that this page will use. */
  public static Hint modulePreload(String url) {
    return of("modulepreload", url);
  }

  /** Fetches a resource that a later page will use. */
  public static Hint prefetch(String url) {
    return of("prefetch", url);
  }

  /** Prepares a page that the visitor is likely to open. */
  public static Hint prerender(String url) {
    return of("prerender", url);
  }

  /** Sets what the resource will be used as. */
  public Hint as(As as) {
    return setText(Option.AS, Values.keyword(Values.required("as", as).name()));
  }

  /** Sets the CORS mode. */
  public Hint crossOrigin(CrossOrigin mode) {
    return setText(Option.CROSSORIGIN, Values.keyword(Values.required("crossorigin", mode).name()));
  }

  /** Sets any other attribute of the link. */
  public Hint attribute(String name, String value) {
    return putAttribute(name, value);
  }

  private static Hint of(String rel, String href) {
    return new Hint().setText(Option.REL, rel).setText(Option.HREF, href);
  }
}
