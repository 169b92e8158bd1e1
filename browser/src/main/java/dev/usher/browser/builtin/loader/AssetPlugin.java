package dev.usher.browser.builtin.loader;

import dev.usher.browser.platform.dom.DomElement;
import dev.usher.browser.platform.dom.Elements;
import dev.usher.browser.platform.js.Events;
import dev.usher.browser.platform.js.Functions;
import dev.usher.browser.platform.js.Promises;
import dev.usher.spi.Cancellable;
import dev.usher.spi.Loader;
import dev.usher.spi.Plugin;
import dev.usher.spi.Registry;
import dev.usher.spi.Request;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** The types {@code image}, {@code font}, {@code audio}, {@code video} and {@code iframe}. */
public final class AssetPlugin implements Plugin {
  /** A corrupt file is downloaded, and so suspended, a moment before it is found to be corrupt. */
  private static final double SUSPEND_GRACE_MS = 1000;

  @Override
  public String name() {
    return "assets";
  }

  @Override
  public void install(Registry registry) {
    Registration.add(
        registry,
        "image",
        AssetPlugin::loadImage,
        "png",
        "jpg",
        "jpeg",
        "gif",
        "webp",
        "avif",
        "svg",
        "ico",
        "bmp",
        "apng",
        "jxl");
    Registration.add(registry, "font", new FontLoader(), "woff2", "woff", "ttf", "otf");
    Registration.add(
        registry,
        "audio",
        request -> loadMedia("audio", request),
        "mp3",
        "m4a",
        "aac",
        "wav",
        "ogg",
        "oga",
        "opus",
        "flac",
        "weba");
    Registration.add(
        registry,
        "video",
        request -> loadMedia("video", request),
        "mp4",
        "m4v",
        "webm",
        "ogv",
        "mov",
        "mkv",
        "avi",
        "flv");
    Registration.add(registry, "iframe", new FrameLoader(), "html", "htm");
  }

  private static void loadImage(Request request) {
    DomElement image = Elements.obtain("img", request);
    // An image that has loaded can be shown, even where decoding it ahead is refused.
    Functions.Handler answer = unused -> request.done(image);
    ElementLoad.awaitUrl(image, request, "src", () -> Promises.when(decode(image), answer, answer));
    start(image, request);
  }

  /** Done when it could play through, or when the browser has stopped buffering by itself. */
  private static void loadMedia(String tag, Request request) {
    DomElement media = Elements.obtain(tag, request);
    double since = request.host().now();
    Cancellable watching = new Cancellable(request.host());
    Runnable done =
        () -> {
          watching.cancel();
          request.done(media);
        };
    Events.during(watching, media, "progress", event -> request.progress(0, 0));
    Events.during(watching, media, "canplaythrough", event -> done.run());
    Events.during(
        watching,
        media,
        "suspend",
        event -> watching.onCancel(request.host().schedule(SUSPEND_GRACE_MS, done)));
    Events.during(
        watching,
        media,
        "error",
        event -> {
          watching.cancel();
          request.fail(ElementLoad.failure(request, since));
        });
    request.onCancel(
        () -> {
          watching.cancel();
          media.removeAttribute("src");
          restart(media);
        });
    if (!media.hasAttribute("preload")) {
      media.setAttribute("preload", "auto");
    }
    start(media, request);
  }

  /** The trigger has decided that now is the time, so {@code loading="lazy"} must not. */
  private static void start(DomElement element, Request request) {
    element.removeAttribute("loading");
    element.setAttribute("src", ElementLoad.requireUrl(request));
  }

  @JSBody(params = "image", script = "return image.decode && image.decode();")
  private static native JSObject decode(DomElement image);

  @JSBody(params = "media", script = "media.load();")
  private static native void restart(DomElement media);

  /** A frame runs code as it loads, so all of it belongs to the second phase. */
  private static final class FrameLoader implements Loader {
    @Override
    public void fetch(Request request) {
      request.done(null);
    }

    @Override
    public void apply(Request request) {
      DomElement frame = Elements.obtain("iframe", request);
      ElementLoad.awaitUrl(frame, request, "src", () -> request.done(frame));
      start(frame, request);
      Elements.insert(frame, request, "body");
    }
  }
}
