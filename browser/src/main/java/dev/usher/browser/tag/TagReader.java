package dev.usher.browser.tag;

import dev.usher.browser.options.Option;
import dev.usher.browser.options.Options;
import dev.usher.browser.options.Scope;
import dev.usher.browser.platform.dom.Dom;
import dev.usher.browser.platform.dom.DomElement;
import dev.usher.browser.platform.dom.Filling;
import dev.usher.browser.platform.js.Js;
import dev.usher.core.text.Urls;
import dev.usher.core.text.Words;
import dev.usher.spi.ErrorCode;
import dev.usher.spi.UsherException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.teavm.jso.JSObject;

/** Turns the attributes of a tag or a placeholder into the options of a load. */
public final class TagReader {
  static final String STATE = "data-usher-state";

  /** Tells the copies of an inline tag without an id from other tags with the same code. */
  static final String KEY = "data-usher-key";

  /** The type that fills each kind of placeholder. */
  private static final Map<String, String> PLACEHOLDER_TYPES =
      Map.of(
          "img", "image", "iframe", "iframe", "video", "video", "audio", "audio", "link", "style");

  private TagReader() {}

  /**
   * Returns the {@code data-} and {@code data-usher-} attributes that are options in {@code scope}.
   * Any other is a vendor's, unless it is one slip away from a name: a misspelt {@code
   * data-consent} must not load a script unasked. Short names are exempt, being too like such words
   * as {@code lang}.
   */
  public static JSObject data(DomElement tag, Scope scope, Consumer<UsherException> onTypo) {
    JSObject values = Js.object();
    List<String> names = List.copyOf(Options.named(scope).keySet());
    String lent = Words.normalize("" + tag.getAttribute("data-attrs"));
    Dom.attributesOf(tag)
        .forEach(
            (attribute, value) -> {
              if (!attribute.startsWith("data-") && !attribute.equals("consent")) {
                return;
              }
              String given = TagTrust.optionOf(attribute);
              boolean isTypo = false;
              for (String name : names) {
                String normal = Words.normalize(name);
                if (given.equals(normal)) {
                  add(values, name, value);
                  return;
                }
                isTypo =
                    isTypo
                        || ((name.length() > 4 || name.equals("when"))
                            && Words.isTypo(given, normal));
              }
              if (isTypo && !lent.contains(attribute + "\"")) {
                onTypo.accept(
                    UsherException.invalid(
                        "option", attribute, "one of " + String.join(", ", names)));
              }
            });
    return values;
  }

  /** Returns the options of a {@code text/usher} tag; what is wrong goes to {@code onError}. */
  static JSObject readScript(DomElement tag, Consumer<UsherException> onError) {
    JSObject options = read(tag, Scope.TAG, onError);
    rename(options, Option.SRC, Option.URL);
    if (Js.get(options, Option.URL.key()) == null) {
      String content = tag.getTextContent();
      if (content.isBlank() || tag.hasAttribute("src")) {
        onError.accept(
            new UsherException(
                ErrorCode.INVALID, "A text/usher tag needs data-src or inline code"));
      }
      Js.setText(options, Option.CONTENT.key(), content);
    }
    if (Js.get(options, Option.TYPE.key()) == null) {
      Js.setText(options, Option.TYPE.key(), "script");
    }
    if (tag.hasAttribute("async")) {
      Js.set(options, Option.ASYNC.key(), Js.of(true));
    }
    JSObject attributes = Js.object();
    Dom.attributesOf(tag)
        .forEach(
            (name, value) -> {
              // Turbo would take a copy of its attributes for a change of the page's assets.
              if (!List.of("type", "nonce", "src", STATE, KEY).contains(name)
                  && !name.startsWith("data-turbo")) {
                Js.setText(attributes, name, value);
              }
            });
    try {
      Js.set(
          options,
          Option.ATTRS.key(),
          Js.merge(attributes, new Options(Scope.TAG, options).value(Option.ATTRS)));
    } catch (UsherException wrong) {
      onError.accept(wrong);
    }
    return options;
  }

  /** Returns the options of a placeholder, with those of its picture's sources. */
  static JSObject readPlaceholder(DomElement tag, Consumer<UsherException> onError) {
    String name = Words.normalize(Js.text(Dom.property(tag, "tagName")));
    String type = PLACEHOLDER_TYPES.get(name);
    if (type == null
        || (name.equals("link")
            && !Words.normalize("" + tag.getAttribute("rel")).contains("stylesheet"))) {
      onError.accept(
          UsherException.invalid(
              "placeholder", name, "img, iframe, video, audio or a stylesheet link"));
    }
    JSObject options = read(tag, Scope.PLACEHOLDER, onError);
    for (DomElement part : Filling.partsWithCandidates(tag)) {
      JSObject own = part == tag ? null : data(part, Scope.PLACEHOLDER, onError);
      Js.keys(own).forEach(option -> add(options, option, "" + Js.text(own, option)));
    }
    List<String> candidates = candidatesOf(tag);
    Js.setText(options, Option.TYPE.key(), type);
    Js.setText(
        options,
        Option.URL.key(),
        tag.hasAttribute(Filling.URL) || candidates.isEmpty()
            ? tag.getAttribute(Filling.URL)
            : candidates.get(0));
    JSObject attributes = Js.object();
    for (String matched : List.of("crossorigin", "integrity", "referrerpolicy")) {
      Js.setText(attributes, matched, tag.getAttribute(matched));
    }
    Js.set(options, Option.ATTRS.key(), attributes);
    return options;
  }

  /** Returns the URLs among which the browser may choose for an image. */
  static List<String> candidatesOf(DomElement image) {
    List<String> urls = new ArrayList<>();
    Filling.partsWithCandidates(image)
        .forEach(part -> urls.addAll(Urls.inSrcset(part.getAttribute(Filling.CANDIDATES))));
    return urls;
  }

  private static JSObject read(DomElement tag, Scope scope, Consumer<UsherException> onError) {
    JSObject options = data(tag, scope, onError);
    String id = tag.getAttribute("id");
    Js.setText(options, Option.ID.key(), id == null || id.isEmpty() ? null : id);
    return options;
  }

  /** Purposes add up. Of any other option the first counts. */
  private static void add(JSObject options, String name, String value) {
    String earlier = Js.text(options, name);
    if (earlier == null || name.equals(Option.CONSENT.key())) {
      Js.setText(options, name, earlier == null ? value : earlier + " " + value);
    }
  }

  private static void rename(JSObject options, Option from, Option to) {
    Js.set(options, to.key(), Js.get(options, from.key()));
    Js.set(options, from.key(), null);
  }
}
