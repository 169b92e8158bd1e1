package dev.usher.bundler.minify;

import static dev.usher.bundler.js.Trees.first;
import static dev.usher.bundler.js.Trees.last;

import com.google.javascript.rhino.Node;
import com.google.javascript.rhino.Token;
import dev.usher.bundler.js.Js;
import dev.usher.bundler.js.Trees;

/** Writes functions as arrows, which Closure leaves undone. */
final class Arrows {
  private Arrows() {}

  static void rewrite(Node script) {
    Node arrows = new Node(Token.VAR);
    for (Node function : Trees.children(script)) {
      if (function.isFunction() && isPlain(function) && !isConstructor(function)) {
        Node name = first(function);
        name.replaceWith(Js.name(""));
        function.setIsArrowFunction(true);
        name.addChildToBack(function.detach());
        arrows.addChildToBack(name);
      }
    }
    if (arrows.hasChildren()) {
      script.addChildToFront(arrows);
    }
    for (Node arrow : Trees.find(script, Node::isArrowFunction)) {
      Node body = last(arrow);
      if (body.isBlock()
          && body.hasOneChild()
          && first(body).isReturn()
          && first(body).hasChildren()) {
        body.replaceWith(first(first(body)).detach());
      }
    }
  }

  /** The constructor functions of Java classes are empty. */
  private static boolean isConstructor(Node function) {
    return !last(function).hasChildren();
  }

  private static boolean isPlain(Node function) {
    return Trees.find(function, node -> node.isThis() || node.matchesName("arguments")).stream()
        .allMatch(
            node -> Trees.isInside(node, function, n -> n.isFunction() && !n.isArrowFunction()));
  }
}
