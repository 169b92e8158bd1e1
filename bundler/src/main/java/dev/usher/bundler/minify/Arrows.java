package dev.usher.bundler.minify;

import static dev.usher.bundler.js.Trees.first;
import static dev.usher.bundler.js.Trees.last;
import static dev.usher.bundler.js.Trees.parent;

import com.google.javascript.rhino.Node;
import com.google.javascript.rhino.Token;
import dev.usher.bundler.js.Js;
import dev.usher.bundler.js.Trees;
import dev.usher.bundler.translate.Translation;

/** Writes functions as arrows and methods, which Closure leaves undone. */
final class Arrows {
  private Arrows() {}

  /** Returns the statement that declares the top-level arrows. */
  static Node rewrite(Node script) {
    Node arrows = new Node(Token.VAR);
    for (Node function : Trees.find(script, Node::isFunction)) {
      Node holder = parent(function);
      if (holder.isScript()) {
        // The constructor functions of Java classes are empty.
        if (isPlain(function) && last(function).hasChildren()) {
          Node name = first(function);
          name.replaceWith(Js.name(""));
          function.setIsArrowFunction(true);
          name.addChildToBack(function.detach());
          arrows.addChildToBack(name);
        }
      } else if (!function.isArrowFunction() && first(function).getString().isEmpty()) {
        // Any other function from a binding could be meant as a constructor.
        boolean isMethod = holder.isStringKey() && Translation.isJavaMember(holder.getString());
        boolean isCallback = holder.isCall() || (holder.isNew() && function.getPrevious() != null);
        if (isPlain(function) && (isMethod || isCallback)) {
          function.setIsArrowFunction(true);
        } else if (isMethod) {
          holder.setToken(Token.MEMBER_FUNCTION_DEF);
        }
      }
    }
    if (arrows.hasChildren()) {
      script.addChildToFront(arrows);
    }
    return arrows;
  }

  private static boolean isPlain(Node function) {
    return Trees.find(function, node -> node.isThis() || node.matchesName("arguments")).stream()
        .allMatch(
            node -> Trees.isInside(node, function, n -> n.isFunction() && !n.isArrowFunction()));
  }
}
