package dev.usher.bundler.minify;

import static dev.usher.bundler.js.Trees.first;
import static dev.usher.bundler.js.Trees.last;

import com.google.javascript.rhino.Node;
import com.google.javascript.rhino.Token;
import dev.usher.bundler.js.Js;
import dev.usher.bundler.js.Trees;
import java.util.HashMap;
import java.util.Map;

/** Declares each variable of the script where it first gets a value, and so names it once less. */
final class Declarations {
  private Declarations() {}

  /** Leaves {@code functions} apart, since their order is free. */
  static void apply(Node script, Node functions) {
    Map<String, Node> bare = new HashMap<>();
    for (Node statement : script.children()) {
      for (Node name : statement.children()) {
        if (statement.isVar() && !name.hasChildren()) {
          bare.put(name.getString(), name);
        }
      }
    }
    for (Node statement : Trees.find(script, Node::isExprResult)) {
      if (!Trees.isInside(statement, script, Node::isFunction)) {
        split(statement, bare);
      }
    }
    for (Node declaration : Trees.find(script, Node::isVar)) {
      Node previous = declaration.getPrevious();
      if (!declaration.hasChildren()) {
        declaration.detach();
      } else if (previous != null && previous != functions && previous.isVar()) {
        Trees.takeChildren(declaration.detach()).forEach(previous::addChildToBack);
      }
    }
  }

  private static void split(Node statement, Map<String, Node> bare) {
    Node value = first(statement);
    if (value.isComma() && Trees.parent(statement).getToken() != Token.LABEL) {
      Node head = Js.statement(first(value).detach());
      head.insertBefore(statement);
      value.replaceWith(first(value).detach());
      split(head, bare);
      split(statement, bare);
    } else if (value.isAssign() && first(value).isName()) {
      Node name = bare.remove(first(value).getString());
      if (name != null) {
        name.detach().addChildToBack(last(value).detach());
        statement.replaceWith(Js.node(Token.VAR, name));
      }
    }
  }
}
