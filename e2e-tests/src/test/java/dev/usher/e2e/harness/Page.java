package dev.usher.e2e.harness;

import dev.usher.standin.http.Resources;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.openqa.selenium.json.Json;

/**
 * A browser tab with origins of its own.
 *
 * <p>In HTML, routes and scripts, <code>{{vendor}}</code> and <code>{{site}}</code> stand for the
 * origins, and <code>{{usher}}</code> for a blocking script tag of usher.js. Values come back by
 * way of JSON, whole numbers as {@code Integer}, elements as {@code "<script>"}, errors as maps.
 */
public abstract class Page implements AutoCloseable {
  private static final String OUTCOME = functionIn("harness/outcome.js");
  private static final String TURNS = functionIn("harness/turns.js");
  private static final List<String> UNDER_WAY = List.of("load Fetching.", "load Running.");

  final Origins origins;
  private Duration deadline = Wait.DEADLINE;

  Page(Origins origins) {
    this.origins = origins;
  }

  /** Returns the page's own origin. */
  public Origin site() {
    return origins.site();
  }

  /** Returns the second origin, which has the stand-in vendors. */
  public Origin vendor() {
    return origins.vendor();
  }

  /** Opens one more vendor origin, to which nothing has connected yet. */
  public Origin newOrigin() {
    return origins.another();
  }

  /** Opens HTML, with response headers as names and values in turn, and waits for its load. */
  public Page open(String html, String... headers) {
    serve(html, headers);
    return visit("/test.html");
  }

  /** As {@link #open}, but returns once the document exists. HtmlUnit waits for the load anyway. */
  public Page begin(String html, String... headers) {
    serve(html, headers);
    navigate(site().url("/test.html"));
    return this;
  }

  /** Opens a path of the site, and waits for its load. */
  public Page visit(String path) {
    navigate(site().url(path));
    return waitFor("document.readyState === 'complete'");
  }

  /** Returns an expression's value, or its promise's. Only Chromium knows {@code await}. */
  public Object eval(String expression) {
    return run(returning(expression));
  }

  /** Runs statements as a function's body, and returns what that returns or promises. */
  public Object run(String statements) {
    Map<?, ?> outcome = outcome(statements);
    if (outcome.containsKey("error")) {
      throw new AssertionError(statements + "\nfailed: " + outcome + "\n" + report());
    }
    return outcome.get("value");
  }

  /** Returns what an expression throws or rejects with, and fails if it succeeds. */
  public ScriptError failure(String expression) {
    Map<?, ?> outcome = outcome(returning(expression));
    if (!outcome.containsKey("error")) {
      throw new AssertionError(expression + "\nshould fail, but gave " + outcome.get("value"));
    }
    return ScriptError.of(outcome.get("error"));
  }

  /** Evaluates an expression that gives a string. */
  public String text(String expression) {
    return (String) eval(expression);
  }

  /** Evaluates an expression that gives a number. */
  public double number(String expression) {
    return ((Number) eval(expression)).doubleValue();
  }

  /** Evaluates an expression, and returns whether its value is truthy. */
  public boolean is(String expression) {
    return (Boolean) eval(truthy(expression));
  }

  /** Evaluates an expression that gives an array. */
  @SuppressWarnings("unchecked")
  public List<Object> list(String expression) {
    return (List<Object>) eval(expression);
  }

  /** Evaluates an expression that gives an object. */
  @SuppressWarnings("unchecked")
  public Map<String, Object> map(String expression) {
    return (Map<String, Object>) eval(expression);
  }

  /** Returns the names of the stand-in scripts that have run, in their order. */
  public List<Object> ran() {
    return list("window.vendorLog || []");
  }

  /** Waits until each of the named stand-in scripts has run. */
  public Page waitForRun(String... names) {
    return waitFor(new Json().toJson(names) + ".every((name) => vendorLog.includes(name))");
  }

  /** Waits until an expression is truthy. While it throws, it is not yet. */
  public Page waitFor(String condition) {
    AtomicReference<Object> last = new AtomicReference<>();
    Wait.until(
        deadline,
        () -> {
          try {
            Map<?, ?> outcome = outcome(returning(truthy(condition)));
            last.set(outcome.containsKey("error") ? outcome.get("error") : outcome.get("value"));
          } catch (DocumentGoneException e) {
            last.set(e.getMessage());
          }
          return Boolean.TRUE.equals(last.get());
        },
        () -> condition + "\n  which last gave " + last.get() + "\n" + report());
    return this;
  }

  /**
   * Waits until the page has done all that it was about to do, so that a test can show what did not
   * happen: no job has moved for a few tasks and frames, and each that uses the network is held by
   * the server.
   */
  public Page settle() {
    AtomicReference<List<Object>> last = new AtomicReference<>();
    Wait.until(
        deadline,
        () -> {
          List<Object> jobs = list("\n" + TURNS + "(" + (this instanceof HtmlUnitPage) + ")");
          long underWay = jobs.stream().filter(UNDER_WAY::contains).count();
          return jobs.equals(last.getAndSet(jobs)) && underWay <= origins.stalled();
        },
        () -> "the jobs to settle: " + last.get() + "\n" + report());
    return this;
  }

  /**
   * Waits for a timer of the page, and then {@linkplain #settle settles}. Timers fire in order, so
   * by then each has fired that was set earlier for at most {@code millis}, such as a poll's.
   */
  public Page afterTimers(int millis) {
    eval("new Promise((resolve) => setTimeout(resolve, " + millis + "))");
    return settle();
  }

  /** Changes how long this page's waits and promises may take. */
  public Page deadline(Duration longest) {
    deadline = longest;
    return this;
  }

  /** Returns what the document logged, each line as {@code "warn: text"}. */
  public abstract List<String> console();

  /** Returns the messages of the document's uncaught exceptions. */
  public abstract List<String> errors();

  /** Returns uncaught exceptions, console errors and, in Chromium, rejections and violations. */
  public List<String> problems() {
    List<String> problems = new ArrayList<>(errors());
    console().stream().filter(line -> line.startsWith("error: ")).forEach(problems::add);
    return problems;
  }

  /** Clicks an element with the mouse. */
  public abstract Page click(String selector);

  /** Presses keys on the focused element. */
  public abstract Page type(CharSequence keys);

  @Override
  public abstract void close();

  /** Returns once the new document exists. */
  abstract void navigate(String url);

  /** Returns the source of a function with this body. */
  abstract String function(String body);

  /** Returns the text that an expression promises, or null if the deadline passes first. */
  abstract String awaitText(String promise, Duration longest);

  abstract String report();

  private static String functionIn(String resource) {
    return Resources.text(resource).orElseThrow().strip().replaceFirst(";$", "");
  }

  private void serve(String html, String... headers) {
    Route route = site().serve("/test.html", withDoctype(html));
    for (int i = 0; i < headers.length; i += 2) {
      route.header(headers[i], headers[i + 1]);
    }
  }

  static String withDoctype(String html) {
    return html.stripLeading().regionMatches(true, 0, "<!doctype", 0, 9)
        ? html
        : "<!doctype html>" + html;
  }

  private Map<?, ?> outcome(String statements) {
    String json = awaitText(OUTCOME + "(" + function(origins.expand(statements)) + ")", deadline);
    if (json == null) {
      throw new AssertionError(
          statements + "\ndid not settle in " + deadline.toMillis() + " ms\n" + report());
    }
    return (Map<?, ?>) narrow(new Json().toType(json, Json.MAP_TYPE));
  }

  private static Object narrow(Object value) {
    if (value instanceof Long whole && whole == whole.intValue()) {
      return whole.intValue();
    }
    if (value instanceof List<?> list) {
      return list.stream().map(Page::narrow).toList();
    }
    if (value instanceof Map<?, ?> map) {
      Map<Object, Object> narrowed = new LinkedHashMap<>();
      map.forEach((key, item) -> narrowed.put(key, narrow(item)));
      return narrowed;
    }
    return value;
  }

  private static String returning(String expression) {
    return "return " + bracketed(expression) + ";";
  }

  private static String truthy(String expression) {
    return "Promise.resolve(" + bracketed(expression) + ").then(Boolean)";
  }

  private static String bracketed(String expression) {
    return "(" + expression.strip().replaceFirst(";$", "") + "\n)";
  }

  /** The document was replaced while a script ran in it. */
  static final class DocumentGoneException extends RuntimeException {
    private static final long serialVersionUID = 1;

    DocumentGoneException(String message, Throwable cause) {
      super(message, cause);
    }
  }
}
