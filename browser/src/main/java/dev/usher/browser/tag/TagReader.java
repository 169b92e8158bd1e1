package dev.usher.browser.tag;

import dev.usher.browser.options.Option;
import dev.usher.browser.options.Options;
import dev.usher.browser.options.Scope;
import dev.usher.browser.platform.dom.Dom;
import dev.usher.browser.platform.dom.DomElement;
import dev.usher.browser.platform.js.Functions;
import dev.usher.browser.platform.js.Js;
import dev.usher.browser.platform.js.Props;
import dev.usher.core.text.Words;
import dev.usher.spi.ErrorCode;
import dev.usher.spi.UsherException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.teavm.jso.JSObject;

/** Turns a tag's attributes into an options object. */
public final class TagReader {
  static final String STATE = "data-usher-state";
  static final String PLACEHOLDER_URL = "data-usher-src";

  /** The type that fills each kind of placeholder. */
  private static final Map<String, String> PLACEHOLDER_TYPES =
      Map.of(
          "img", "image", "iframe", "iframe", "video", "video", "audio", "audio", "link", "style");

  private TagReader() {}

  /**
   * Returns the {@code data-} attributes that are options in {@code scope}. Any other is a
   * vendor's, unless it is one slip away from a name: a misspelt {@code data-consent} must not load
   * a script unasked. Short names are exempt, being too like such words as {@code lang}.
   */
  public static JSObject data(DomElement tag, Scope scope, Consumer<UsherException> onTypo) {
    JSObject values = Js.object();
    JSObject dataset = Js.get(tag, "dataset");
    List<String> known = new ArrayList<>(Options.named(scope).keySet());
    List<String> normal = new ArrayList<>();
    known.forEach(name -> normal.add(Words.normalize(name)));
    for (String key : Js.keys(dataset)) {
      String given = Words.normalize(key);
      if (normal.contains(given)) {
        Js.set(values, known.get(normal.indexOf(given)), Js.get(dataset, key));
        continue;
      }
      for (String name : normal) {
        if ((name.length() > 4 || name.equals("when")) && Words.isTypo(given, name)) {
          onTypo.accept(
              UsherException.invalid(
                  "option", "data-" + key, "one of " + String.join(", ", known)));
          break;
        }
      }
    }
    return values;
  }

  /** Returns the options of a tag or a placeholder; what is wrong goes to {@code onError}. */
  static JSObject read(DomElement tag, String defaultWhen, Consumer<UsherException> onError) {
    boolean isScript = tag.matches("script");
    JSObject options = data(tag, isScript ? Scope.TAG : Scope.PLACEHOLDER, onError);
    Js.set(options, "element", tag);
    if (Props.is(tag, "id")) {
      Js.set(options, "id", Js.of(Props.text(tag, "id")));
    }
    if (Js.get(options, "when") == null) {
      Js.setText(options, "when", defaultWhen);
    }
    try {
      if (isScript) {
        readScript(tag, options);
      } else {
        readPlaceholder(tag, options);
      }
    } catch (UsherException wrong) {
      onError.accept(wrong);
    }
    return options;
  }

  private static void readScript(DomElement tag, JSObject options) {
    Js.set(options, "url", Js.get(options, "src"));
    Js.set(options, "src", null);
    if (Js.get(options, "url") == null) {
      String content = Props.text(tag, "textContent");
      if (content.strip().isEmpty() || tag.hasAttribute("src")) {
        throw new UsherException(
            ErrorCode.INVALID, "A text/usher tag needs data-src or inline code");
      }
      Js.setText(options, "content", content);
    }
    if (Js.get(options, "type") == null) {
      Js.setText(options, "type", "script");
    }
    if (tag.hasAttribute("async")) {
      Js.set(options, "async", Js.of(true));
    }
    // A browser that knows modules skips such a script, and fires no event to say so.
    if (tag.hasAttribute("nomodule") && Props.is(tag, "noModule")) {
      Js.set(options, "present", Functions.of((none, unused) -> Js.of(true)));
    }
    JSObject attributes = Js.object();
    Dom.attributesOf(tag)
        .forEach(
            (name, value) -> {
              if (!List.of("type", "nonce", STATE).contains(name)) {
                Js.setText(attributes, name, value);
              }
            });
    if (!Dom.nonceOf(tag).isEmpty()) {
      Js.setText(attributes, "nonce", Dom.nonceOf(tag));
    }
    Js.set(
        options,
        "attrs",
        Js.merge(attributes, new Options(Scope.TAG, options).value(Option.ATTRS)));
  }

  private static void readPlaceholder(DomElement tag, JSObject options) {

    String name = Words.normalize(tag.getTagName());
    String type = PLACEHOLDER_TYPES.get(name);
    if (type == null
        || (tag.matches("link")
            && !Words.normalize("" + tag.getAttribute("rel")).contains("stylesheet"))) {
      throw UsherException.invalid(
          "placeholder", name, "img, iframe, video, audio or a stylesheet link");
    }
    Js.setText(options, "type", type);
    Js.setText(options, "url", tag.getAttribute(PLACEHOLDER_URL));
    JSObject attributes = Js.object();
    for (String matched : List.of("crossorigin", "integrity", "referrerpolicy")) {
      Js.setText(attributes, matched, tag.getAttribute(matched));
    }
    Js.set(options, "attrs", attributes);
  }
}
