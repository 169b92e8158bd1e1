package dev.usher.browser.options;

/** What the values of an option are. Most may also be text, as people type it into attributes. */
public enum Kind {
  /** Text that is not blank. It is trimmed. */
  TEXT,
  /** Any text, as it is. */
  CODE,
  /** The URL of a folder. It gets a closing slash. */
  FOLDER,
  /** True or false. An attribute that is present and empty is true. */
  FLAG,
  /** Milliseconds, or text with a unit. */
  TIME,
  /** A number from 0 up. */
  NUMBER,
  /** A number from 0 to 1. */
  SHARE,
  /** A whole number from 0 up, or infinity. */
  COUNT,
  /** A whole number from 1 up, or infinity. */
  LIMIT,
  /** The name of a level, or its number. */
  PRIORITY,
  /** Strings, or the words of a text. */
  LIST,
  /** A list in whose words a comma may occur. */
  URLS,
  /** An object, or its JSON. */
  OBJECT,
  /** A function. */
  FUNCTION,
  /** A function, or the dotted name of a global. */
  CHECK,
  /** Text of the grammar, a promise or a function. It is checked when it is parsed. */
  TRIGGER,
  /** A count, or an object of {@link Scope#RETRY}. */
  RETRY,
  /** An {@code AbortSignal}. */
  SIGNAL,
  /** An element. */
  ELEMENT,
  /** The value of an attribute: true makes an empty one, and false none. */
  ATTRIBUTE,
  /** The {@code rel} of a hint. */
  REL,
  /** How priorities share a lane. */
  ORDER
}
