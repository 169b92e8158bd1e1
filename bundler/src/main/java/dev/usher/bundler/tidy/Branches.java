package dev.usher.bundler.tidy;

import static dev.usher.bundler.js.Trees.first;
import static dev.usher.bundler.js.Trees.last;
import static dev.usher.bundler.js.Trees.second;

import com.google.javascript.rhino.Node;
import com.google.javascript.rhino.Token;
import dev.usher.bundler.js.Conditions;
import dev.usher.bundler.js.Js;
import dev.usher.bundler.js.Trees;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns jumps out of labelled blocks back into {@code if}, {@code else}, {@code &&} and {@code ||}.
 *
 * <p>The exits of a statement are the jumps that mean the same as reaching its end. Every {@code
 * if} has an else block here, which may be empty.
 */
final class Branches {
  private Branches() {}

  /** Makes one round of rewrites, and tells whether there were any. */
  static boolean rewrite(Node body) {
    return block(body, List.of(new Node(Token.RETURN)));
  }

  private static boolean block(Node block, List<Node> exits) {
    boolean changed = false;
    List<Node> statements = Trees.children(block);
    for (int i = statements.size() - 1; i >= 0; i--) {
      Node statement = statements.get(i);
      if (statement.getNext() != null && Jumps.neverCompletes(statement)) {
        Trees.takeFollowing(statement);
        changed = true;
      }
      Node next = statement.getNext();
      List<Node> own = next == null ? exits : Jumps.isJump(next) ? List.of(next) : List.of();
      if (Jumps.isOneOf(statement, own)) {
        statement.detach();
        changed = true;
      } else if (statement.isIf()) {
        changed |= block(second(statement), own);
        changed |= block(last(statement), own);
        changed |= branch(statement, exits);
      } else if (statement.isTry()) {
        Node handler = last(first(last(statement)));
        if (next != null && Jumps.neverCompletes(first(statement))) {
          Trees.takeFollowing(statement).forEach(handler::addChildToBack);
          changed = true;
        } else {
          changed |= block(first(statement), own);
          changed |= block(handler, own);
        }
      } else if (statement.isLabel()) {
        changed |= label(statement, own);
      }
    }
    return changed;
  }

  private static boolean label(Node label, List<Node> exits) {
    Node inner = last(label);
    List<Node> all = new ArrayList<>(exits);
    all.add(Jumps.breakOf(label));
    if (inner.isBlock()) {
      if (block(inner, all)) {
        return true;
      }
      List<Node> breaks = Jumps.breaksOf(label);
      if (!breaks.isEmpty() && exits.isEmpty()) {
        return false;
      }
      breaks.forEach(jump -> jump.replaceWith(exits.get(exits.size() - 1).cloneTree()));
      Trees.replace(label, Trees.takeChildren(inner));
      return true;
    }
    boolean changed = false;
    for (Node jump : Trees.find(inner, node -> node.isBreak() && Jumps.isOneOf(node, exits))) {
      jump.replaceWith(Jumps.breakOf(label));
      changed = true;
    }
    if (!inner.isSwitch()) {
      return block(last(inner), List.of(Jumps.continueOf(label))) || changed;
    }
    for (Node clause = inner.getSecondChild(); clause != null; clause = clause.getNext()) {
      changed |= block(last(clause), clause.getNext() == null ? all : List.of());
    }
    return changed;
  }

  private static boolean branch(Node branch, List<Node> exits) {
    Node then = second(branch);
    Node otherwise = last(branch);
    if (!then.hasChildren()) {
      if (otherwise.hasChildren()) {
        swap(branch);
      } else {
        branch.replaceWith(Js.statement(first(branch).detach()));
      }
      return true;
    }
    if (mergeNested(branch) || mergeSameJump(branch)) {
      return true;
    }
    for (Node side : List.of(then, otherwise)) {
      if (!Jumps.neverCompletes(side)) {
        continue;
      }
      Node other = side == then ? otherwise : then;
      if (leavesBy(side, exits)) {
        if (branch.getNext() != null) {
          Trees.takeFollowing(branch).forEach(other::addChildToBack);
          return true;
        }
      } else if (otherwise.hasChildren()) {
        if (side == otherwise) {
          swap(branch);
        }
        List<Node> rest = Trees.takeChildren(other);
        for (int i = rest.size() - 1; i >= 0; i--) {
          rest.get(i).insertAfter(branch);
        }
        return true;
      }
    }
    return false;
  }

  private static boolean leavesBy(Node side, List<Node> exits) {
    return Jumps.isOneOf(last(side), exits)
        || Trees.contains(side, node -> !node.isReturn() && Jumps.isOneOf(node, exits));
  }

  private static void swap(Node branch) {
    branch.addChildToBack(second(branch).detach());
    branch.addChildToFront(Conditions.not(first(branch).detach()));
  }

  /** {@code if (a) { x; if (b) y }} becomes {@code if (a && (x, b)) y}. */
  private static boolean mergeNested(Node outer) {
    Node then = second(outer);
    Node inner = last(then);
    if (last(outer).hasChildren() || !isPlainIf(inner) || !second(inner).hasChildren()) {
      return false;
    }
    List<Node> before = Trees.children(then);
    before.remove(inner);
    // A comma is only worth it to be rid of a label.
    boolean worthwhile = before.isEmpty() || last(second(inner)).isBreak();
    if (!worthwhile || !before.stream().allMatch(Node::isExprResult)) {
      return false;
    }
    List<Node> steps = new ArrayList<>();
    before.forEach(statement -> steps.add(first(statement).detach()));
    then.replaceWith(second(inner).detach());
    steps.add(first(inner).detach());
    outer.addChildToFront(Js.node(Token.AND, first(outer).detach(), Js.sequence(steps)));
    return true;
  }

  /** Two tests in a row, or on the two sides of a third, that lead to the same jump become one. */
  private static boolean mergeSameJump(Node branch) {
    Node next = branch.getNext();
    if (next != null && haveSameJump(branch, next)) {
      Node either = Js.node(Token.OR, first(branch).detach(), first(next.detach()).detach());
      branch.addChildToFront(either);
      return true;
    }
    Node then = second(branch);
    Node otherwise = last(branch);
    if (then.hasOneChild()
        && otherwise.hasOneChild()
        && haveSameJump(first(then), first(otherwise))) {
      Node merged = first(then).detach();
      merged.addChildToFront(
          Js.node(
              Token.HOOK,
              first(branch).detach(),
              first(merged).detach(),
              first(first(otherwise)).detach()));
      branch.replaceWith(merged);
      return true;
    }
    return false;
  }

  private static boolean haveSameJump(Node one, Node other) {
    return isPlainIf(one)
        && isPlainIf(other)
        && second(one).hasOneChild()
        && Jumps.neverCompletes(second(one))
        && second(one).isEquivalentTo(second(other));
  }

  static boolean isPlainIf(Node statement) {
    return statement.isIf() && !last(statement).hasChildren();
  }
}
