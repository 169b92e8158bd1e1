package dev.usher.browser.addon.inspector;

import dev.usher.core.trigger.TriggerParser;
import java.util.ArrayList;
import java.util.List;

/** A trigger with an argument, such as {@code visible(#map)}. */
record TriggerCall(String name, String argument) {
  /** Returns those in a job's {@code when}, read with the runtime's own grammar. */
  static List<TriggerCall> findIn(String when) {
    List<TriggerCall> calls = new ArrayList<>();
    try {
      TriggerParser.parse(
          when,
          name ->
              argument -> {
                if (!argument.isEmpty()) {
                  calls.add(new TriggerCall(name, argument));
                }
                return wait -> {};
              });
      return calls;
    } catch (RuntimeException notInTheGrammar) {
      // The job of a faulty tag may hold any text.
      return calls;
    }
  }
}
