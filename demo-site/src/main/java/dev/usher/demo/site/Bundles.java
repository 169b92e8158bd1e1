package dev.usher.demo.site;

import dev.usher.standin.http.Resources;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.util.Properties;

/** Finds the scripts that come in WebJars. */
public final class Bundles {
  private Bundles() {}

  /** Returns the directory of Usher's bundles inside the WebJar on the class path. */
  public static URI fromWebJar() throws IOException {
    String version = property("META-INF/resources/webjars-locator.properties", "usher.version");
    URL directory = Bundles.class.getResource("/META-INF/resources/webjars/usher/" + version + "/");
    if (version.isEmpty() || directory == null) {
      throw new IllegalStateException("No bundles on the class path: usher-webjar is not built");
    }
    return URI.create(directory.toString());
  }

  /** Returns the directory of Prism, the syntax highlighter, as a name on the class path. */
  static String prism() {
    String version = property("META-INF/maven/org.webjars.npm/prismjs/pom.properties", "version");
    return "META-INF/resources/webjars/prismjs/" + version + "/";
  }

  private static String property(String file, String key) {
    Properties properties = new Properties();
    try {
      properties.load(new StringReader(Resources.text(file).orElse("")));
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + file, e);
    }
    return properties.getProperty(key, "");
  }
}
