package dev.usher.e2e.harness;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.htmlunit.WebConsole;

/** Keeps HtmlUnit's console. It does not tell {@code info} from {@code log}. */
final class HtmlUnitConsole implements WebConsole.Logger {
  private final List<String> lines = new CopyOnWriteArrayList<>();

  List<String> lines() {
    return List.copyOf(lines);
  }

  void clear() {
    lines.clear();
  }

  @Override
  public boolean isTraceEnabled() {
    return true;
  }

  @Override
  public void trace(Object message) {
    lines.add("trace: " + message);
  }

  @Override
  public boolean isDebugEnabled() {
    return true;
  }

  @Override
  public void debug(Object message) {
    lines.add("debug: " + message);
  }

  @Override
  public boolean isInfoEnabled() {
    return true;
  }

  @Override
  public void info(Object message) {
    lines.add("log: " + message);
  }

  @Override
  public boolean isWarnEnabled() {
    return true;
  }

  @Override
  public void warn(Object message) {
    lines.add("warn: " + message);
  }

  @Override
  public boolean isErrorEnabled() {
    return true;
  }

  @Override
  public void error(Object message) {
    lines.add("error: " + message);
  }
}
