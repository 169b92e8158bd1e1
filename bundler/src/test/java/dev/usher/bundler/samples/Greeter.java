package dev.usher.bundler.samples;

import org.teavm.jso.JSBody;

public final class Greeter {
  private Greeter() {}

  @JSBody(params = "text", script = "window.greeting = text;")
  private static native void publish(String text);

  public static void main(String[] arguments) {
    publish("hello " + Integer.toHexString(255 + arguments.length));
  }
}
