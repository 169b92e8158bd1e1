package dev.usher.browser.tag;

import dev.usher.browser.job.Draft;
import dev.usher.browser.options.Option;
import dev.usher.browser.options.PageSettings;
import dev.usher.browser.options.Types;
import dev.usher.browser.platform.dom.Dom;
import dev.usher.browser.platform.dom.DomElement;
import dev.usher.browser.platform.dom.Elements;
import dev.usher.browser.platform.dom.TrustedTypes;
import dev.usher.browser.platform.js.Js;
import dev.usher.core.job.JobSpec;
import dev.usher.core.job.LiveJob;
import dev.usher.spi.JobState;
import dev.usher.spi.UsherException;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/**
 * A {@code text/usher} tag. It shares its one run with its copies: by its URL, or if it is inline
 * by its code and its id, or else a key that it is given.
 */
final class ScriptTag extends Tag {
  private static int keys;

  /** What says which code runs, as it was last read. */
  private @Nullable String code;

  private String key = "";
  private String nonce = "";
  private boolean showsSource;

  ScriptTag(DomElement element, TagScanner scanner) {
    super(element, scanner);
  }

  @Override
  JSObject read(Consumer<UsherException> onError) {
    return TagReader.readScript(element, onError);
  }

  @Override
  boolean isPresent() {
    return super.isPresent() && Elements.isTag(element);
  }

  /** A script may change its own tag, or overwrite the box that holds it. Only new code runs. */
  @Override
  boolean stands(JSObject options, boolean changed) {
    boolean isEmpty =
        !Js.has(options, Option.URL.key())
            && (element.hasAttribute("src") || element.getTextContent().isBlank());
    return !changed || isRunning() || (hasRun() && (isEmpty || codeOf(options).equals(code)));
  }

  @Override
  void onDetached() {
    if (!isRunning()) {
      super.onDetached();
    }
  }

  @Override
  @Nullable Draft draft(JSObject options) {
    boolean isFirst = code == null;
    // Only Usher writes the state, so a tag that comes with one is a copy.
    String shown = isFirst ? element.getAttribute(TagReader.STATE) : null;
    boolean isSpent = "done".equals(shown) || "applying".equals(shown);
    if (!isTrusted(options)) {
      if (!isSpent) {
        scanner.refuse(element);
      }
      job = null;
      Elements.claim(element);
      forget();
      return null;
    }
    if (!isFirst && Js.has(options, Option.URL.key())) {
      element.removeAttribute("src");
    }
    code = codeOf(options);
    nonce = isFirst ? Dom.nonceOf(element) : nonce;
    if (!nonce.isEmpty()) {
      Js.set(
          options,
          Option.ATTRS.key(),
          Js.merge(Js.object("nonce", Js.of(nonce)), Js.get(options, Option.ATTRS.key())));
    }
    Draft draft = scanner.read(options);
    JobSpec spec = draft.spec;
    if (isSpent && !Types.CODE.contains(spec.type)) {
      return null;
    }
    spec.reload = spec.reload && !isSpent;
    if (spec.url == null) {
      spec.inlineName = (spec.id == null ? key() : "#" + spec.id) + " " + spec.content;
    }
    // A stylesheet in a shadow root is of no use to any other.
    spec.exclusive = spec.type.equals("style") && Dom.rootOf(element) != Dom.document();
    return draft;
  }

  /** A copy that shares the run of another tag must be found by its {@code src} as well. */
  @Override
  void onState(LiveJob current) {
    String url = current.url();
    if (url == null || !List.of("script", "module").contains(current.type())) {
      return;
    }
    boolean isShared =
        current.record().enteredAt(JobState.APPLYING) >= 0 && (isRunning() || hasRun());
    if (isShared && !element.hasAttribute("src")) {
      showSource(url);
    } else if (!isShared && showsSource) {
      showsSource = false;
      element.removeAttribute("src");
    }
  }

  private void showSource(String url) {
    try {
      TrustedTypes.pass(
          scanner.page.settings.find(Option.TRUSTED_TYPES.key()),
          "createScriptURL",
          url,
          value -> Js.set(element, "src", value));
      showsSource = true;
    } catch (UsherException refused) {
      // The run itself meets the same refusal, and reports it.
      showsSource = false;
    }
  }

  @Override
  void onEnd(LiveJob ended, @Nullable JSObject value) {
    if (value != null && Dom.isElement(value) && !Elements.isTag(value)) {
      ((DomElement) value).setAttribute(TagReader.STATE, ended.state().label());
    }
  }

  /**
   * A morph can give a trusted element the attributes of an injected one, and leave its nonce. So
   * where there is a nonce, a tag's code cannot change.
   */
  private boolean isTrusted(JSObject options) {
    PageSettings settings = scanner.page.settings;
    return code == null
        ? TagTrust.allows(element, settings.trustedNonce(), settings.nonce())
        : nonce.isEmpty() || codeOf(options).equals(code);
  }

  private boolean isRunning() {
    return job != null && job.state() == JobState.APPLYING;
  }

  private boolean hasRun() {
    return job != null && job.state() == JobState.DONE;
  }

  private String key() {
    if (key.isEmpty()) {
      key = element.hasAttribute(TagReader.KEY) ? element.getAttribute(TagReader.KEY) : "" + ++keys;
      element.setAttribute(TagReader.KEY, key);
    }
    return key;
  }

  private static @Nullable String sourceOf(JSObject options) {
    return Js.text(
        options, (Js.has(options, Option.CONTENT.key()) ? Option.CONTENT : Option.URL).key());
  }

  private String codeOf(JSObject options) {
    String all = sourceOf(options) + " " + element.getAttribute("data-attrs");
    for (Option option : List.of(Option.TYPE, Option.FALLBACK, Option.STUBS)) {
      all += " " + Js.text(options, option.key());
    }
    return all;
  }
}
