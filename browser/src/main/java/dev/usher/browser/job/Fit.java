package dev.usher.browser.job;

import dev.usher.browser.options.Option;
import dev.usher.browser.options.Types;
import dev.usher.browser.platform.dom.Dom;
import dev.usher.browser.platform.js.Console;
import dev.usher.browser.platform.js.Js;
import dev.usher.core.job.JobSpec;
import dev.usher.spi.UsherException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.teavm.jso.JSObject;

/**
 * Holds a load's options against its type, so that none is accepted and ignored. One that would
 * change what is sent, checked or run is refused; one that is merely needless gets a warning.
 */
final class Fit {
  /** The attributes that make two requests for one URL differ. */
  private static final List<String> OF_THE_REQUEST =
      List.of("crossorigin", "integrity", "referrerpolicy", "charset");

  private static final List<String> OF_DATA =
      List.of("crossorigin", "integrity", "referrerpolicy", "fetchpriority");
  private static final Map<String, String> ELEMENTS =
      Map.of("image", "img", "style", "link,script", "module", "script", "iframe", "iframe,script");

  private Fit() {}

  /**
   * Throws or warns.
   *
   * @param isTag whether the element and the attributes are a tag's, and were not asked for
   */
  static void check(Draft draft, Map<Option, JSObject> given, boolean isTag) {
    JobSpec spec = draft.spec;
    String type = spec.type;
    given.forEach(
        (option, value) -> {
          boolean isMeant = !Js.isFalse(value) && !(isTag && option == Option.ELEMENT);
          if (isMeant && !hasEffect(option, value, spec) && !draft.isForOthersInList(option)) {
            if (option == Option.REQUEST || (option == Option.CONTENT && spec.url == null)) {
              throw refusal(option.key(), type, option.types());
            }
            warn(option.key(), spec);
          }
        });
    attributesOf(spec)
        .forEach(
            (name, value) -> {
              if (name.equals("integrity") && !Types.CHECKABLE.contains(type)) {
                throw refusal(name, type, Types.CHECKABLE);
              }
              if ((name.equals("integrity") && spec.url == null)
                  || (!isTag && Types.DATA.contains(type) && !OF_DATA.contains(name))) {
                warn("attrs." + name, spec);
              }
            });
  }

  /** Says which other jobs a load may share with: those that would get the same from it. */
  static void setKeys(JobSpec spec, boolean executes, boolean isTag) {
    Map<String, String> attributes = attributesOf(spec);
    spec.hash = spec.url == null ? null : attributes.get("integrity");
    boolean isLegacy = spec.options != null && spec.options.containsKey(Option.LEGACY.key());
    spec.requestKey = keyOf(attributes, OF_THE_REQUEST) + isLegacy;
    spec.needsOwnRequest = spec.hash != null || isLegacy || attributes.containsKey("charset");
    if (executes) {
      spec.resultKey = keyOf(attributes, List.of("media"));
    } else if (isTag || Types.DATA.contains(spec.type)) {
      spec.resultKey = spec.requestKey;
    } else {
      spec.resultKey = keyOf(attributes, List.copyOf(attributes.keySet()));
    }
  }

  private static boolean hasEffect(Option option, JSObject value, JobSpec spec) {
    return option.types().contains(spec.type)
        && (option != Option.ELEMENT
            || Dom.matches(value, ELEMENTS.getOrDefault(spec.type, spec.type)))
        && (option != Option.CONTENT || spec.url == null)
        && (option != Option.FALLBACK || spec.url != null);
  }

  private static String keyOf(Map<String, String> attributes, List<String> names) {
    String key = "";
    for (String name : names) {
      key += attributes.containsKey(name) ? name + "=" + attributes.get(name) + "\n" : "";
    }
    return key;
  }

  private static Map<String, String> attributesOf(JobSpec spec) {
    return spec.attributes == null ? new HashMap<>() : spec.attributes;
  }

  private static UsherException refusal(String name, String type, List<String> types) {
    return UsherException.invalid("option for " + type, name, "it on " + String.join(", ", types));
  }

  private static void warn(String name, JobSpec spec) {
    Console.warnOnce(name + " has no effect on this " + spec.type);
  }
}
