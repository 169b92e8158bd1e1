package dev.usher.bundler.minify;

import static dev.usher.bundler.js.Trees.first;
import static dev.usher.bundler.js.Trees.last;
import static dev.usher.bundler.js.Trees.second;

import com.google.javascript.rhino.Node;
import com.google.javascript.rhino.Token;
import dev.usher.bundler.js.Js;
import dev.usher.bundler.js.Trees;
import dev.usher.bundler.translate.Translation;
import java.util.ArrayList;
import java.util.List;

/** Turns statements into expressions, which need fewer keywords and braces. */
final class Sequences {
  private Sequences() {}

  static void apply(Node script) {
    for (Node function : Trees.find(script, Node::isFunction)) {
      if (!last(function).isBlock()) {
        continue;
      }
      Parameters.absorbVariables(function);
      Trees.find(last(function), Node::isBlock).forEach(Sequences::shorten);
      Node body = last(function);
      if (function.isArrowFunction() && body.hasOneChild() && first(body).hasOneChild()) {
        if (first(body).isReturn()
            || (first(body).isExprResult() && Translation.isVoid(function))) {
          body.replaceWith(first(first(body)).detach());
        }
      }
    }
    Trees.find(
            script,
            n -> n.isScript() || (n.isBlock() && !Trees.isInside(n, script, Node::isFunction)))
        .forEach(Sequences::shorten);
  }

  private static void shorten(Node block) {
    List<Node> statements = Trees.children(block);
    for (int i = statements.size() - 1; i >= 0; i--) {
      join(statements.get(i).isIf() ? choice(statements.get(i)) : statements.get(i));
    }
  }

  /** Makes a conditional of an {@code if} where that can be, and returns the statement. */
  private static Node choice(Node branch) {
    if (!second(branch).hasOneChild()) {
      return branch;
    }
    Node then = first(second(branch));
    boolean hasElse = branch.getChildCount() == 3;
    Node otherwise = hasElse ? last(branch).getFirstChild() : branch.getNext();
    boolean alike =
        otherwise != null
            && (!hasElse || otherwise.getNext() == null)
            && otherwise.getToken() == then.getToken()
            && then.hasOneChild()
            && otherwise.hasOneChild();
    Node condition = first(branch);
    if (then.isExprResult() && !hasElse) {
      then.addChildToBack(
          condition.isNot()
              ? Js.node(Token.OR, first(condition).detach(), first(then).detach())
              : Js.node(Token.AND, condition.detach(), first(then).detach()));
    } else if (alike && (then.isExprResult() || then.isReturn())) {
      Node other = first(otherwise.detach()).detach();
      then.addChildToBack(
          condition.isNot()
              ? Js.node(Token.HOOK, first(condition).detach(), other, first(then).detach())
              : Js.node(Token.HOOK, condition.detach(), first(then).detach(), other));
    } else {
      return branch;
    }
    branch.replaceWith(then.detach());
    return then;
  }

  /** Moves an expression statement into the start of the statement that follows. */
  private static void join(Node statement) {
    Node next = statement.getNext();
    if (!statement.isExprResult() || next == null || !next.hasChildren()) {
      return;
    }
    if (next.isVanillaFor() && first(next).isEmpty()) {
      first(next).replaceWith(first(statement.detach()).detach());
    } else if (next.isExprResult()
        || next.isReturn()
        || next.isIf()
        || (next.isVanillaFor() && !first(next).isVar())) {
      List<Node> steps = new ArrayList<>();
      flatten(first(statement.detach()).detach(), steps);
      flatten(first(next).detach(), steps);
      next.addChildToFront(Js.sequence(steps));
    }
  }

  private static void flatten(Node expression, List<Node> steps) {
    if (expression.isComma()) {
      Trees.takeChildren(expression).forEach(part -> flatten(part, steps));
    } else {
      steps.add(expression);
    }
  }
}
