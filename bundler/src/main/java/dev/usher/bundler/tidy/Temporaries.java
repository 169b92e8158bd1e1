package dev.usher.bundler.tidy;

import static dev.usher.bundler.js.Trees.first;
import static dev.usher.bundler.js.Trees.last;
import static dev.usher.bundler.js.Trees.second;

import com.google.javascript.rhino.Node;
import com.google.javascript.rhino.Token;
import dev.usher.bundler.js.Evaluation;
import dev.usher.bundler.js.Js;
import dev.usher.bundler.js.Trees;
import java.util.ArrayList;
import java.util.List;

/** Removes the variables that only carry a value from one statement to the next. */
final class Temporaries {
  private Temporaries() {}

  static boolean rewrite(Node body) {
    boolean changed = false;
    List<Node> assignments = Trees.find(body, Trees::assignsVariable);
    for (int i = assignments.size() - 1; i >= 0; i--) {
      Node statement = assignments.get(i);
      if (Trees.isLocal(first(first(statement))) && statement.isDescendantOf(body)) {
        changed |=
            arrayLiteral(statement)
                || returnFromTry(statement, body)
                || caught(statement, body)
                || inline(statement, body);
      }
    }
    return changed;
  }

  private static boolean inline(Node statement, Node body) {
    String variable = first(first(statement)).getString();
    Node value = last(first(statement));
    List<Node> mentions = Trees.mentions(body, variable);
    if (mentions.stream().allMatch(Trees::isTarget)) {
      first(statement).replaceWith(value.detach());
      return true;
    }
    Node next = statement.getNext();
    if (next == null) {
      return false;
    }
    List<Node> uses = Trees.mentions(next, variable);
    if (uses.size() != 1 || Trees.isTarget(uses.get(0))) {
      return false;
    }
    if (mentions.size() != 2 && (!next.isReturn() || isInTry(next, body, first(next)))) {
      return false;
    }
    Node use = uses.get(0);
    if (Evaluation.isConditional(use, next) || Trees.isCall(Trees.parent(use), Closures.MARK)) {
      return false;
    }
    for (Node earlier : Trees.find(next, node -> true)) {
      if (earlier == use) {
        break;
      }
      if (!Evaluation.isInert(earlier) || (earlier.isName() && writes(value, earlier))) {
        return false;
      }
    }
    use.replaceWith(value.detach());
    statement.detach();
    return true;
  }

  /** Whether a handler could still read the variable because returning {@code result} throws. */
  private static boolean isInTry(Node statement, Node body, Node result) {
    return !result.isName() && Trees.isInside(statement, body, Node::isTry);
  }

  private static boolean writes(Node expression, Node variable) {
    return Trees.mentions(expression, variable.getString()).stream().anyMatch(Trees::isTarget);
  }

  /** {@code try { x = value } catch { leave } return x} returns the value from inside the try. */
  private static boolean returnFromTry(Node statement, Node body) {
    Node block = Trees.parent(statement);
    if (block == body || statement.getNext() != null) {
      return false;
    }
    Node attempt = Trees.parent(block);
    Node exit = attempt.getNext();
    if (!attempt.isTry()
        || !attempt.hasTwoChildren()
        || exit == null
        || !exit.isReturn()
        || !first(first(statement)).isEquivalentTo(exit.hasChildren() ? first(exit) : exit)) {
      return false;
    }
    Node handled = last(first(last(attempt))).getLastChild();
    if (handled == null || !(handled.isReturn() || handled.isThrow())) {
      return false;
    }
    first(exit).replaceWith(last(first(statement)).detach());
    statement.replaceWith(exit.detach());
    return true;
  }

  /** Uses the parameter of a catch clause in place of a copy of it. */
  private static boolean caught(Node statement, Node body) {
    Node clause = Trees.parent(statement).getParent();
    if (clause == null
        || !clause.isCatch()
        || !last(first(statement)).isEquivalentTo(first(clause))) {
      return false;
    }
    List<Node> mentions = Trees.mentions(body, first(first(statement)).getString());
    if (!mentions.stream().allMatch(mention -> mention.isDescendantOf(clause))
        || mentions.stream().filter(Trees::isTarget).count() > 1) {
      return false;
    }
    statement.detach();
    mentions.forEach(mention -> mention.setString(first(clause).getString()));
    return true;
  }

  /** A new array whose elements are all stored at once becomes a literal. */
  private static boolean arrayLiteral(Node statement) {
    Node array = first(first(statement));
    Node creation = last(first(statement));
    if (!Trees.isCall(creation, "$newArray") || !second(creation).isNumber()) {
      return false;
    }
    List<Node> stores = new ArrayList<>();
    Node store = statement.getNext();
    while (stores.size() < second(creation).getDouble()) {
      Node place = Js.node(Token.GETELEM, array.cloneTree(), Js.number(stores.size()));
      if (store == null
          || !store.isExprResult()
          || !first(store).isAssign()
          || !first(first(store)).isEquivalentTo(place)
          || Trees.mentions(store, array.getString()).size() != 1) {
        return false;
      }
      stores.add(store);
      store = store.getNext();
    }
    creation.replaceWith(
        Js.node(
            Token.ARRAYLIT, stores.stream().map(s -> last(first(s.detach())).detach()).toList()));
    return true;
  }
}
