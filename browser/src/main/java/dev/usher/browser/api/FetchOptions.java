package dev.usher.browser.api;

import dev.usher.browser.platform.js.Js;
import java.util.LinkedHashMap;
import java.util.Map;
import org.teavm.jso.JSObject;

/** The options of {@code fetch}, for {@link ResourceOptions#request}. */
public final class FetchOptions extends Builder<FetchOptions> {
  /** When cookies are sent. */
  public enum Credentials {
    /** Never. */
    OMIT,
    /** To the page's own origin, which is the default. */
    SAME_ORIGIN,
    /** Always. */
    INCLUDE
  }

  private final Map<String, JSObject> headers = new LinkedHashMap<>();

  /** Starts with the browser's defaults. */
  public FetchOptions() {}

  /** Sets the HTTP method. */
  public FetchOptions method(String method) {
    return setMember("method", method);
  }

  /** Sets a header. */
  public FetchOptions header(String name, String value) {
    headers.put(Values.required("header", name), Values.text(name, value));
    return setByName("headers", Js.object(headers));
  }

  /** Sets the body. */
  public FetchOptions body(String body) {
    return setMember("body", body);
  }

  /** Sets when cookies are sent. */
  public FetchOptions credentials(Credentials credentials) {
    return setMember(
        "credentials", Values.keyword(Values.required("credentials", credentials).name()));
  }

  /** Sets any other option of {@code fetch}, such as {@code cache} or a binary {@code body}. */
  public FetchOptions option(String name, JSObject value) {
    return setByName(Values.required("option", name), value);
  }

  private FetchOptions setMember(String name, String value) {
    return setByName(name, Values.text(name, value));
  }
}
