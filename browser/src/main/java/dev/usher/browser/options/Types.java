package dev.usher.browser.options;

import java.util.ArrayList;
import java.util.List;

/** The built-in types, in the groups that options apply to. A plugin's type gets every option. */
public final class Types {
  /** The types that are downloaded with {@code fetch}. */
  public static final List<String> DATA = List.of("json", "text", "bytes");

  /** The types that execute. */
  public static final List<String> CODE = List.of("script", "module", "style");

  /** The types that an element shows or plays. */
  public static final List<String> MEDIA = List.of("image", "audio", "video", "iframe");

  /** The types whose value is an element. */
  public static final List<String> ELEMENTS = join(CODE, MEDIA);

  /** The types whose download the browser can check against a hash. */
  public static final List<String> CHECKABLE = join(CODE, DATA);

  /** The types that can be downloaded without being put to use. */
  public static final List<String> PRELOADABLE =
      join(CHECKABLE, List.of("image", "audio", "video", "font"));

  /** All of them. */
  public static final List<String> ALL = join(PRELOADABLE, List.of("iframe"));

  private Types() {}

  private static List<String> join(List<String> first, List<String> second) {
    List<String> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }
}
