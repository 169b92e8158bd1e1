package dev.usher.bundler.tidy;

import static dev.usher.bundler.js.Trees.first;
import static dev.usher.bundler.js.Trees.last;
import static dev.usher.bundler.js.Trees.parent;
import static dev.usher.bundler.js.Trees.second;

import com.google.javascript.rhino.Node;
import com.google.javascript.rhino.Token;
import dev.usher.bundler.js.Conditions;
import dev.usher.bundler.js.Evaluation;
import dev.usher.bundler.js.Js;
import dev.usher.bundler.js.Trees;
import java.util.List;

/** Recovers loop conditions and for-each loops, and moves code to the break that leads to it. */
final class Loops {
  private Loops() {}

  static boolean rewrite(Node body) {
    boolean changed = false;
    for (Node loop : Trees.find(body, Node::isWhile)) {
      changed |= first(loop).isTrue() ? liftCondition(loop) : forEach(loop, body);
    }
    return changed;
  }

  /** {@code while (true) { if (a) leave; b }} becomes {@code while (!a) b; leave}. */
  private static boolean liftCondition(Node loop) {
    Node label = parent(loop);
    Node test = last(loop).getFirstChild();
    if (test == null || !Branches.isPlainIf(test) || !Jumps.neverCompletes(second(test))) {
      return false;
    }
    Node leave = second(test);
    if (!Jumps.find(leave, Jumps.continueOf(label)).isEmpty()) {
      return false;
    }
    List<Node> breaks = Jumps.breaksOf(label);
    loop.replaceWith(
        Js.node(Token.WHILE, Conditions.not(first(test.detach()).detach()), last(loop).detach()));
    if (leave.hasOneChild() && breaks.contains(first(leave))) {
      return true;
    }
    String after = first(label).getString() + "_after";
    breaks.forEach(jump -> jump.replaceWith(Js.jump(Token.BREAK, after)));
    label.replaceWith(Js.label(after, leave.detach()));
    leave.addChildToFront(label);
    return true;
  }

  private static boolean forEach(Node loop, Node body) {
    Node steps = last(loop);
    if (!Trees.isCall(first(loop), "$hasNext") || !last(first(loop)).isName()) {
      return false;
    }
    String iterator = last(first(loop)).getString();
    List<Node> mentions = Trees.mentions(body, iterator);
    Node start = parent(loop).getPrevious();
    while (start != null && start.getPrevious() != null && isTrivial(start)) {
      start = start.getPrevious();
    }
    if (mentions.size() != 3
        || start == null
        || !Trees.assignsVariable(start)
        || first(first(start)) != mentions.get(0)
        || !Trees.isCall(last(first(start)), "$iterator")) {
      return false;
    }
    Node next = parent(mentions.get(2));
    if (!Trees.isCall(next, "$next") || !runsOnce(next, steps)) {
      return false;
    }
    // The iterator's variable is free now, and holds the element instead.
    Node element = Js.name(iterator);
    Node user = parent(next);
    if (user.isAssign() && parent(user) == first(steps) && isOnlyWrite(first(user), body)) {
      element = first(user).detach();
      first(steps).detach();
    } else {
      next.replaceWith(Js.name(iterator));
    }
    Node items = last(last(first(start.detach()))).detach();
    loop.replaceWith(Js.node(Token.FOR_OF, element, items, steps.detach()));
    return true;
  }

  private static boolean isTrivial(Node statement) {
    return Trees.assignsVariable(statement)
        && Trees.isLocal(first(first(statement)))
        && Trees.isConstant(last(first(statement)));
  }

  private static boolean isOnlyWrite(Node variable, Node body) {
    return Trees.isLocal(variable)
        && Trees.mentions(body, variable.getString()).stream().filter(Trees::isTarget).count() == 1;
  }

  /** Whether every pass through a loop body evaluates a node exactly once. */
  private static boolean runsOnce(Node node, Node steps) {
    List<Node> order = Trees.find(steps, n -> n == node || n.isContinue() || n.isBreak());
    return order.indexOf(node) == 0 && !Evaluation.isConditional(node, steps);
  }

  /** Removes one label by bringing what follows it to its breaks. */
  static boolean moveToBreaks(Node body) {
    for (Node label : Trees.find(body, Node::isLabel)) {
      Node next = label.getNext();
      List<Node> breaks = Jumps.breaksOf(label);
      if (next == null || breaks.isEmpty()) {
        continue;
      }
      if (next.isReturn() && (!next.hasChildren() || Trees.isSimple(first(next)))) {
        if (last(label).isBlock() || next.hasChildren()) {
          breaks.forEach(jump -> jump.replaceWith(next.cloneTree()));
          return true;
        }
      } else if (breaks.size() == 1
          && last(label).isBlock()
          && Jumps.neverCompletes(last(label))
          && Jumps.neverCompletes(parent(label))
          && !Trees.isInside(breaks.get(0), label, Node::isTry)) {
        Trees.replace(breaks.get(0), Trees.takeFollowing(label));
        return true;
      }
    }
    return false;
  }
}
