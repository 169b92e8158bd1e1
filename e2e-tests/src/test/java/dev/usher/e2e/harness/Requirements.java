package dev.usher.e2e.harness;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.opentest4j.TestAbortedException;

/** What a test needs from the machine. Without it the test is skipped aloud, or fails under CI. */
public final class Requirements {
  /** The repository's root; tests run in their module's directory. */
  public static final Path ROOT = Path.of("").toAbsolutePath().getParent();

  private static final ThreadLocal<String> TEST = ThreadLocal.withInitial(() -> "a test");
  private static boolean librariesChecked;

  private Requirements() {}

  /**
   * Finds a program by the property {@code usher.NAME}, by the variable {@code USHER_NAME}, or on
   * PATH under its name or one of the others.
   */
  public static Path program(String name, String... otherNames) {
    String variable = variableOf(name);
    String setting = System.getProperty("usher." + name, System.getenv(variable));
    if (setting != null) {
      if (!isProgram(Path.of(setting))) {
        throw missing(name + " is set to " + setting + ", which is no program");
      }
      return Path.of(setting);
    }
    return onPath(name)
        .or(() -> Arrays.stream(otherNames).flatMap(other -> onPath(other).stream()).findFirst())
        .orElseThrow(() -> missing(name + " is not on PATH; install it or set " + variable));
  }

  /** Returns a file or directory under the root's node_modules, which npm fills if need be. */
  public static Path nodeModule(String path) {
    installLibraries();
    return file("node_modules/" + path, "install npm, or run npm ci");
  }

  private static synchronized void installLibraries() {
    long installed = ROOT.resolve("node_modules/.package-lock.json").toFile().lastModified();
    long locked = ROOT.resolve("package-lock.json").toFile().lastModified();
    if (!librariesChecked && installed < locked) {
      // The package's own install scripts would build the bundles a second time.
      Command.run(
              ROOT, "npm", "ci", "--ignore-scripts", "--prefer-offline", "--no-audit", "--no-fund")
          .succeeded();
    }
    librariesChecked = true;
  }

  /** Returns a file under the root, which {@code remedy} would bring into being. */
  public static Path file(String path, String remedy) {
    Path file = ROOT.resolve(path);
    if (!Files.exists(file)) {
      throw missing(path + " is absent; " + remedy);
    }
    return file;
  }

  /** Names the test in its line if it is skipped. The browser annotations do this themselves. */
  public static void begin(String name) {
    TEST.set(name);
  }

  static RuntimeException missing(String reason, boolean underCi) {
    if (underCi) {
      return new IllegalStateException("CI skips no test, but " + reason);
    }
    return new TestAbortedException(reason);
  }

  private static RuntimeException missing(String reason) {
    boolean underCi = Boolean.parseBoolean(System.getenv("CI"));
    if (!underCi) {
      System.out.println("SKIPPED " + TEST.get() + ": " + reason);
    }
    return missing(reason, underCi);
  }

  static boolean isSet(String name) {
    return System.getProperty("usher." + name, System.getenv(variableOf(name))) != null;
  }

  private static String variableOf(String name) {
    return "USHER_" + name.toUpperCase(Locale.ROOT).replace('-', '_');
  }

  static Optional<Path> onPath(String name) {
    return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .map(
            directory ->
                Path.of(
                    directory,
                    name
                        + (File.separatorChar == '\\' ? name.equals("npm") ? ".cmd" : ".exe" : "")))
        .filter(Requirements::isProgram)
        .findFirst();
  }

  private static boolean isProgram(Path file) {
    return Files.isRegularFile(file) && Files.isExecutable(file);
  }
}
