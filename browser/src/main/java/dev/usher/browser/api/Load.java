package dev.usher.browser.api;

import dev.usher.browser.options.Option;
import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLImageElement;
import org.teavm.jso.dom.html.HTMLScriptElement;
import org.teavm.jso.typedarrays.ArrayBuffer;

/**
 * One resource to {@linkplain Usher#load(Load) load}.
 *
 * @param <T> the type of its value
 */
public final class Load<T> extends LoadOptions<Load<T>> {
  final ResourceType<T> type;

  private Load(ResourceType<T> type) {
    this.type = Values.required("type", type);
  }

  /** Returns the load of a URL as {@code type}. */
  public static <T> Load<T> of(ResourceType<T> type, String url) {
    return new Load<>(type).setText(Option.TYPE, type.name()).setText(Option.URL, url);
  }

  /** Returns the load of a URL as the type that its extension stands for. */
  public static Load<JSObject> of(String url) {
    return new Load<>(ResourceType.<JSObject>named("any")).setText(Option.URL, url);
  }

  /** Returns the load of inline code: a script, a module, a style, or a plugin's type. */
  public static <T> Load<T> inline(ResourceType<T> type, String content) {
    return new Load<>(type).setText(Option.TYPE, type.name()).setText(Option.CONTENT, content);
  }

  /** Returns the load of a classic script. */
  public static Load<HTMLScriptElement> script(String url) {
    return of(ResourceType.SCRIPT, url);
  }

  /** Returns the load of a module. */
  public static Load<HTMLScriptElement> module(String url) {
    return of(ResourceType.MODULE, url);
  }

  /** Returns the load of a stylesheet. */
  public static Load<HTMLElement> style(String url) {
    return of(ResourceType.STYLE, url);
  }

  /** Returns the load of an image. */
  public static Load<HTMLImageElement> image(String url) {
    return of(ResourceType.IMAGE, url);
  }

  /** Returns the load of text. */
  public static Load<String> text(String url) {
    return of(ResourceType.TEXT, url);
  }

  /** Returns the load of bytes. */
  public static Load<ArrayBuffer> bytes(String url) {
    return of(ResourceType.BYTES, url);
  }

  /** Returns the load of JSON, seen through your own interface {@code J}, which is not checked. */
  public static <J extends JSObject> Load<J> json(String url) {
    return of(ResourceType.<J>named("json"), url);
  }

  /** Returns a list, whose scripts and styles apply in this order. */
  @SafeVarargs
  public static <T> LoadList<T> all(Load<? extends T>... items) {
    List<Load<? extends T>> list = new ArrayList<>();
    for (Load<? extends T> item : items) {
      list.add(item);
    }
    return all(list);
  }

  /** Returns a list, whose scripts and styles apply in this order. */
  public static <T> LoadList<T> all(List<? extends Load<? extends T>> items) {
    return new LoadList<>(items);
  }
}
