package dev.usher.demo.site;

import dev.usher.demo.http.Resources;
import java.io.IOException;
import java.io.StringReader;
import java.net.URI;
import java.net.URL;
import java.util.Properties;

/** Finds Usher's bundles. */
public final class Bundles {
  private Bundles() {}

  /** Returns their directory inside the WebJar on the class path. */
  public static URI fromWebJar() throws IOException {
    Properties locator = new Properties();
    locator.load(
        new StringReader(
            Resources.text("META-INF/resources/webjars-locator.properties").orElse("")));
    String version = locator.getProperty("usher.version");
    URL directory = Bundles.class.getResource("/META-INF/resources/webjars/usher/" + version + "/");
    if (directory == null) {
      throw new IllegalStateException("No bundles on the class path: usher-webjar is not built");
    }
    return URI.create(directory.toString());
  }
}
