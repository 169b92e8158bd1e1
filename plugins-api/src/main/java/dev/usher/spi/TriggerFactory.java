package dev.usher.spi;

/** Gives meaning to a word of the trigger grammar. */
@FunctionalInterface
public interface TriggerFactory {
  /**
   * Returns the trigger for {@code name(argument)}, without arming it.
   *
   * @param argument the trimmed text between the parentheses; empty if there are none
   * @throws UsherException with code {@link ErrorCode#INVALID} if the argument makes no sense
   */
  Trigger create(String argument);
}
