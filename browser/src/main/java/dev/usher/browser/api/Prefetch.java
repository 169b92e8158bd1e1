package dev.usher.browser.api;

import dev.usher.browser.options.Option;
import dev.usher.browser.platform.js.Js;
import java.util.List;
import org.teavm.jso.JSObject;

/** URLs to {@linkplain Usher#prefetch prefetch}. The default lane is {@code background}. */
public final class Prefetch extends ResourceOptions<Prefetch> {
  final JSObject urls;

  private Prefetch(JSObject urls) {
    this.urls = urls;
  }

  /** Returns the prefetch of one URL. */
  public static Prefetch of(String url) {
    return new Prefetch(Values.text("url", url));
  }

  /** Returns the prefetch of a list. */
  public static Prefetch of(List<String> urls) {
    return new Prefetch(Js.array(Values.required("urls", urls), url -> Values.text("url", url)));
  }

  /** Sets the type, in place of the one that each URL's extension stands for. */
  public Prefetch type(ResourceType<?> type) {
    return setText(Option.TYPE, Values.required("type", type).name());
  }

  /** Prefetches even if the visitor has asked to save data. */
  public Prefetch ignoreSaveData() {
    return setFlag(Option.IGNORE_SAVE_DATA, true);
  }
}
