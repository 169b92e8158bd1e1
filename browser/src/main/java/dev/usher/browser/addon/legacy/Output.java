package dev.usher.browser.addon.legacy;

import dev.usher.browser.platform.dom.Dom;
import dev.usher.browser.platform.dom.DomElement;
import dev.usher.browser.platform.js.Js;
import dev.usher.core.text.Words;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/**
 * What one script writes. The pieces go to the parser of an inert document, and each node moves
 * into the page as soon as it exists. The parser goes on filling the elements that are still open,
 * so a script finds what it has just written. That document's {@code write} enforces Trusted Types
 * as the page's does.
 */
final class Output {
  private final DomElement script;
  private final WrittenScripts written;
  private final List<DomElement> placed = new ArrayList<>();
  private @Nullable DomElement parser;
  private @Nullable DomElement cursor;
  private String markup = "";

  Output(DomElement script, WrittenScripts written) {
    this.script = script;
    this.written = written;
  }

  void write(List<JSObject> pieces, boolean endLine) {
    boolean isTrusted = !pieces.isEmpty();
    String text = "";
    for (JSObject piece : pieces) {
      isTrusted = isTrusted && Js.isInstance(piece, "TrustedHTML");
      text += Js.text(piece);
    }
    if (!canStream()) {
      markup += endLine ? text + "\n" : text;
      return;
    }
    DomElement target = parser == null ? open(isTrusted) : parser;
    List<DomElement> known = find("script");
    send(
        target,
        endLine ? "writeln" : "write",
        Js.array(isTrusted ? pieces : List.of(disarmNoscript(text)), piece -> piece));
    markup += text;
    place(known);
    String all = Words.normalize(markup);
    written.advance(all.lastIndexOf("<script") > all.lastIndexOf("</script"), !isTrusted);
  }

  /** Ends the markup, so that the parser gives up what it was holding back. */
  void close() {
    List<DomElement> known = find("script");
    if (parser != null) {
      send(parser, "close", Js.array());
    } else if (!markup.isEmpty()) {
      parser = createDocument();
      fillBody(parser, disarmNoscript(markup));
    }
    place(known);
    parser = null;
    markup = "";
  }

  /**
   * HtmlUnit crashes on a write to an inert document, so there the output lands when the script
   * ends. No attempt can tell, but it is the one browser without {@code fetch}.
   */
  private static boolean canStream() {
    return Js.global("fetch") != null;
  }

  /** In a template, rows, cells and leading spaces are kept, whatever surrounds the script. */
  private DomElement open(boolean onlyTrusted) {
    DomElement inert = createDocument();
    send(inert, "open", Js.array());
    if (!onlyTrusted) {
      send(inert, "write", Js.array(List.of("<!doctype html><template>"), Js::of));
    }
    parser = inert;
    return inert;
  }

  private void place(List<DomElement> knownScripts) {
    List<DomElement> fresh = new ArrayList<>();
    for (JSObject container : containers()) {
      Js.items(childrenOf(container)).forEach(node -> fresh.add((DomElement) node));
    }
    placed.addAll(fresh);
    // Trusted markup cannot be rewritten, so its noscript elements arrive with live content.
    find("noscript").forEach(element -> element.setTextContent(""));
    for (DomElement found : find("script")) {
      if (!knownScripts.contains(found)) {
        written.add(found);
      }
    }
    fresh.forEach(node -> cursor().before(node));
  }

  /** Takes the mark of its place out of the page. */
  void release() {
    if (cursor != null) {
      cursor.remove();
      cursor = null;
    }
  }

  private List<JSObject> containers() {
    JSObject head = Js.get(parser, "head");
    JSObject first = Js.get(head, "firstChild");
    List<JSObject> containers = new ArrayList<>();
    containers.add(Js.isInstance(first, "HTMLTemplateElement") ? Js.get(first, "content") : head);
    containers.add(Js.get(parser, "body"));
    return containers;
  }

  /** Returns the written elements of this name, in document order. */
  private List<DomElement> find(String name) {
    List<DomElement> found = new ArrayList<>();
    for (DomElement node : placed) {
      if (Js.isInstance(node, "Element")) {
        found.addAll(Dom.matches(node, name) ? List.of(node) : Dom.all(node, name));
      }
    }
    return found;
  }

  /**
   * An empty text just after the script; in the head nothing would show, so then the body's end.
   */
  private DomElement cursor() {
    if (cursor == null) {
      cursor = createText();
      JSObject body = Js.get(Dom.document(), "body");
      if (body != null && (!Dom.isAttached(script) || script.closest("head") != null)) {
        ((DomElement) body).appendChild(cursor);
      } else {
        insertAfter(script, cursor);
      }
    }
    return cursor;
  }

  /** An inert document parses the inside of noscript, and its pixels would load. Not of noembed. */
  @JSBody(params = "text", script = "return text.replace(/(<\\/?no)script/gi, '$1embed');")
  private static native JSObject disarmNoscript(String text);

  @JSBody(script = "return document.implementation.createHTMLDocument('');")
  private static native DomElement createDocument();

  @JSBody(
      params = {"inert", "html"},
      script = "inert.body.innerHTML = html;")
  private static native void fillBody(DomElement inert, JSObject html);

  @JSBody(script = "return document.createTextNode('');")
  private static native DomElement createText();

  @JSBody(
      params = {"parser", "method", "args"},
      script = "parser[method].apply(parser, args);")
  private static native void send(JSObject parser, String method, JSObject args);

  @JSBody(params = "container", script = "return container ? container.childNodes : [];")
  private static native JSObject childrenOf(@Nullable JSObject container);

  @JSBody(
      params = {"node", "next"},
      script = "node.after(next);")
  private static native void insertAfter(DomElement node, DomElement next);
}
