package dev.usher.bundler.translate;

import java.util.List;
import org.teavm.model.ValueType;

/**
 * What is known where a method is called.
 *
 * @param types the static types of the receiver, if any, and the arguments
 */
record Site(List<ValueType> types, Result result) {
  /** What the caller does with the result. */
  enum Result {
    IGNORED,
    /** Used only in ways that cannot tell undefined from null. */
    LOOSE,
    EXACT
  }
}
