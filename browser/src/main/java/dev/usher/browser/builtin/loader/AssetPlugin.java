package dev.usher.browser.builtin.loader;

import dev.usher.browser.builtin.BuiltIn;
import dev.usher.browser.platform.dom.Dom;
import dev.usher.browser.platform.dom.DomElement;
import dev.usher.browser.platform.dom.Elements;
import dev.usher.browser.platform.dom.Filling;
import dev.usher.browser.platform.js.Events;
import dev.usher.browser.platform.js.Functions;
import dev.usher.browser.platform.js.Js;
import dev.usher.browser.platform.js.Promises;
import dev.usher.browser.platform.js.Props;
import dev.usher.spi.Cancellable;
import dev.usher.spi.Loader;
import dev.usher.spi.Registry;
import dev.usher.spi.Request;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** The types {@code image}, {@code font}, {@code audio}, {@code video} and {@code iframe}. */
public final class AssetPlugin implements BuiltIn {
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
    ElementLoad load = new ElementLoad(image, request, request.url());
    load.onCancel(Filling.makeEager(image, isGuarded(image, request)));
    load.awaitFilled(() -> Promises.when(decode(image), answer, answer));
    Filling.fill(image, ElementLoad.requireUrl(request), isGuarded(image, request));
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
          request.fail(ElementLoad.failure(request, request.url(), since));
        });
    request.onCancel(
        () -> {
          watching.cancel();
          Filling.empty(media);
        });
    if (!media.hasAttribute("preload")) {
      media.setAttribute("preload", "auto");
    }
    Filling.fill(media, ElementLoad.requireUrl(request), isGuarded(media, request));
  }

  /** The copies of a gated placeholder are Usher's to guard. Other elements are their caller's. */
  private static boolean isGuarded(DomElement element, Request request) {
    return Elements.isGated(request)
        && (element.hasAttribute(Filling.URL) || !Filling.partsWithCandidates(element).isEmpty());
  }

  private static boolean isInView(DomElement frame) {
    JSObject box = boxOf(frame);
    return Dom.property("hidden") == null
        && Props.number(box, "bottom") > 0
        && Props.number(box, "right") > 0
        && Props.number(box, "top") < Props.number(Js.global(), "innerHeight")
        && Props.number(box, "left") < Props.number(Js.global(), "innerWidth");
  }

  @JSBody(params = "element", script = "return element.getBoundingClientRect();")
  private static native JSObject boxOf(DomElement element);

  @JSBody(params = "image", script = "return image.decode && image.decode();")
  private static native JSObject decode(DomElement image);

  /** A frame runs code as it loads, so all of it belongs to the second phase. */
  private static final class FrameLoader implements Loader {
    @Override
    public void fetch(Request request) {
      // Chromium tells of a new frame while it is still making it, and drops a URL that is set
      // then.
      request.host().afterYield(() -> request.done(null));
    }

    @Override
    public void apply(Request request) {
      DomElement frame = Elements.obtain("iframe", request);
      String url = ElementLoad.requireUrl(request);
      if (frame != Elements.given(request) && Elements.isGated(request)) {
        // A router's copy of it is then a placeholder, which asks for consent anew.
        frame.setAttribute(Filling.URL, url);
        frame.setAttribute("data-consent", Js.text((JSObject) request.option("consent")));
        frame.setAttribute("data-when", "now");
        Elements.claim(frame);
      }
      new ElementLoad(frame, request, url).awaitFilled(() -> request.done(frame));
      Runnable makeLazy = Filling.makeEager(frame, isGuarded(frame, request));
      if (!Quirks.reloadsFramesMadeLazy()) {
        request.host().afterYield(makeLazy);
      } else if (isInView(frame)) {
        makeLazy.run();
      }
      Filling.fill(frame, url, isGuarded(frame, request));
      Elements.insert(frame, request, "body");
    }
  }
}
