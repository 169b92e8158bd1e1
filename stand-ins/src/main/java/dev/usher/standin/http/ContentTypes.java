package dev.usher.standin.http;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jetty.http.MimeTypes;

/** Content types by file extension: Jetty's, with UTF-8 declared for text. */
public final class ContentTypes {
  /** The extensions for which Jetty has no type, or none that names the encoding. */
  public static final Map<String, String> OVERRIDES =
      Map.ofEntries(
          Map.entry("html", "text/html;charset=utf-8"),
          Map.entry("js", "text/javascript;charset=utf-8"),
          Map.entry("mjs", "text/javascript;charset=utf-8"),
          Map.entry("css", "text/css;charset=utf-8"),
          Map.entry("txt", "text/plain;charset=utf-8"),
          Map.entry("ts", "text/plain;charset=utf-8"),
          Map.entry("map", "application/json"),
          Map.entry("sse", "text/event-stream"),
          Map.entry("wav", "audio/wav"),
          Map.entry("webm", "video/webm"),
          Map.entry("ttf", "font/ttf"));

  private ContentTypes() {}

  /** Returns the type of a path, which is {@code application/octet-stream} when unknown. */
  public static String of(String path) {
    String extension = path.substring(path.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    String known = MimeTypes.DEFAULTS.getMimeForExtension(extension);
    return OVERRIDES.getOrDefault(
        extension, Objects.requireNonNullElse(known, "application/octet-stream"));
  }
}
