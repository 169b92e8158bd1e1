package dev.usher.bundler.samples;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/** Enums that are numbers, and one for each way in which a constant comes to need its name. */
public final class Constants {
  private static final Log LOG = new Log();
  private static Object anything;

  private Constants() {}

  enum Kept {
    FIRST,
    SECOND,
    THIRD;

    boolean isBefore(Kept other) {
      return ordinal() < other.ordinal();
    }
  }

  enum Passed {
    A,
    B
  }

  enum Stored {
    C
  }

  enum Returned {
    D
  }

  enum Merged {
    E
  }

  enum Supplied {
    F
  }

  enum Listed {
    G
  }

  enum Element {
    H
  }

  enum Tested {
    I
  }

  static final class Holder {
    Kept kept;

    Holder() {
      this(null);
    }

    Holder(Kept kept) {
      this.kept = kept;
    }
  }

  public static String start() {
    for (Kept kept : Kept.values()) {
      LOG.say(kept.name() + kept.name().toLowerCase(Locale.ROOT) + kept.ordinal())
          .say(kept.isBefore(Kept.SECOND))
          .say(new Holder(kept).kept == null)
          .say(Kept.valueOf("THIRD") == kept)
          .say(
              switch (kept) {
                case FIRST -> "first";
                case THIRD -> "third";
                default -> "other";
              });
    }
    LOG.say(new Holder().kept == null).say("none: " + new Holder().kept).say("one: " + Kept.SECOND);
    escapes(Kept.values().length > 1);
    return LOG.toString();
  }

  private static void escapes(boolean yes) {
    anything = Stored.C;
    Object merged = yes ? Merged.E : "text";
    Supplier<Object> supplier = Constants::supplied;
    Object[] elements = {Element.H};
    LOG.say(text(Passed.B) + Passed.B.ordinal())
        .say(text(anything) + text(returned()) + text(merged) + text(supplier.get()))
        .say(text(List.of(Listed.values()).get(0)) + text(elements[0]));
    anything = 1;
    LOG.say(anything instanceof Tested);
  }

  private static String text(Object value) {
    return String.valueOf(value);
  }

  private static Object returned() {
    return Returned.D;
  }

  private static Supplied supplied() {
    return Supplied.F;
  }
}
