package dev.usher.e2e.contract;

import dev.usher.e2e.harness.Requirements;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The table of options, read from the classes that the browser module has built. */
public final class Table {
  private static final String PACKAGE = "dev.usher.browser.options.";

  /** An option. Its {@code fallback} is null if it has no default. */
  public record Row(String name, String kind, String fallback, List<?> types) {}

  private Table() {}

  public static List<Row> of(String scope) {
    Path classes = Requirements.ROOT.resolve("browser/target/classes");
    try (URLClassLoader loader = new URLClassLoader(new URL[] {classes.toUri().toURL()}, null)) {
      Class<?> scopes = loader.loadClass(PACKAGE + "Scope");
      Method of = loader.loadClass(PACKAGE + "Option").getMethod("of", scopes);
      List<Row> rows = new ArrayList<>();
      for (Object option : (List<?>) of.invoke(null, scopes.getField(scope).get(null))) {
        rows.add(
            new Row(
                (String) ask(option, "key"),
                ask(option, "kind").toString(),
                (String) ask(option, "fallback"),
                (List<?>) ask(option, "types")));
      }
      return rows;
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException("Cannot read the options of " + scope, e);
    }
  }

  public static List<String> names(String scope) {
    return of(scope).stream().map(Row::name).toList();
  }

  private static Object ask(Object option, String method) throws ReflectiveOperationException {
    return option.getClass().getMethod(method).invoke(option);
  }
}
