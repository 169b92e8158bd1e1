package dev.usher.bundler.samples;

/** What a sample has to say, which must read the same on the JVM and in JavaScript. */
final class Log {
  private final StringBuilder text = new StringBuilder();

  Log say(String line) {
    text.append(line).append('\n');
    return this;
  }

  Log say(int value) {
    return say("" + value);
  }

  Log say(boolean value) {
    return say("" + value);
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
