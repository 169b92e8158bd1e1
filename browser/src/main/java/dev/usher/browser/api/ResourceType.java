package dev.usher.browser.api;

import dev.usher.browser.platform.js.Js;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLAudioElement;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLIFrameElement;
import org.teavm.jso.dom.html.HTMLImageElement;
import org.teavm.jso.dom.html.HTMLScriptElement;
import org.teavm.jso.dom.html.HTMLVideoElement;
import org.teavm.jso.typedarrays.ArrayBuffer;

/**
 * A loader's type, with the Java type of what it loads.
 *
 * @param <T> the type of the value
 */
public final class ResourceType<T> {
  /** A classic script. */
  public static final ResourceType<HTMLScriptElement> SCRIPT = named("script");

  /** A module. */
  public static final ResourceType<HTMLScriptElement> MODULE = named("module");

  /** A stylesheet: its link element, or its style element if it is inline. */
  public static final ResourceType<HTMLElement> STYLE = named("style");

  /** An image, decoded. */
  public static final ResourceType<HTMLImageElement> IMAGE = named("image");

  /** A font: its {@code FontFace}. The attributes are its {@code family} and descriptors. */
  public static final ResourceType<JSObject> FONT = named("font");

  /** Audio. */
  public static final ResourceType<HTMLAudioElement> AUDIO = named("audio");

  /** Video. */
  public static final ResourceType<HTMLVideoElement> VIDEO = named("video");

  /** A frame. */
  public static final ResourceType<HTMLIFrameElement> IFRAME = named("iframe");

  /** Parsed JSON. */
  public static final ResourceType<JSObject> JSON = named("json");

  /** Text. */
  public static final ResourceType<String> TEXT = new ResourceType<>("text", true);

  /** Bytes. */
  public static final ResourceType<ArrayBuffer> BYTES = named("bytes");

  private final String name;
  private final boolean isText;

  private ResourceType(String name, boolean isText) {
    this.name = name;
    this.isText = isText;
  }

  /** Returns a plugin's type. That its loader answers with a {@code T} is not checked. */
  public static <T> ResourceType<T> named(String name) {
    return new ResourceType<>(Values.required("type", name), false);
  }

  /** Returns the name under which its loader is registered. */
  public String name() {
    return name;
  }

  T read(@Nullable JSObject value) {
    return Values.cast(isText && Js.isText(value) ? Js.text(value) : Values.fromJs(value));
  }
}
