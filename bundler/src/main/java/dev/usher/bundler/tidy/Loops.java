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
import java.util.ArrayList;
import java.util.List;

/** Recovers loop conditions and for-each loops, and moves code to the break that leads to it. */
final class Loops {
  private Loops() {}

  static boolean rewrite(Node body) {
    boolean changed = false;
    for (Node loop : Trees.find(body, Node::isWhile)) {
      changed |=
          first(loop).isTrue()
              ? liftCondition(loop)
              : forEach(loop, body) || forEachInArray(loop, body);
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
    Node place = parent(loop);
    while (place.getPrevious() == null
        && parent(place) != body
        && parent(parent(place)).isLabel()) {
      place = parent(parent(place));
    }
    Node start = place.getPrevious();
    List<Node> skipped = new ArrayList<>();
    while (start != null && start.getPrevious() != null && isTrivial(start)) {
      skipped.add(first(first(start)));
      start = start.getPrevious();
    }
    if (mentions.size() != 3
        || start == null
        || !Trees.assignsVariable(start)
        || first(first(start)) != mentions.get(0)
        || !Trees.isCall(last(first(start)), "$iterator")
        || Trees.contains(start, node -> skipped.stream().anyMatch(node::isEquivalentTo))) {
      return false;
    }
    Node next = parent(mentions.get(2));
    if (!Trees.isCall(next, "$next") || !runsOnce(next, steps)) {
      return false;
    }
    Node element = element(next, mentions.get(0), steps, body);
    Node items = last(last(first(start.detach()))).detach();
    loop.replaceWith(Js.node(Token.FOR_OF, element, items, steps.detach()));
    return true;
  }

  /** The index loop that javac writes for an array, whose length never changes. */
  private static boolean forEachInArray(Node loop, Node body) {
    Node test = first(loop);
    Node steps = last(loop);
    if (test.getToken() != Token.LT || !Trees.isLocal(first(test)) || !Trees.isLocal(last(test))) {
      return false;
    }
    List<Node> index = Trees.mentions(body, first(test).getString());
    List<Node> length = Trees.mentions(body, last(test).getString());
    if (index.size() != 5 || length.size() != 2 || !steps.hasChildren()) {
      return false;
    }
    Node start = parent(index.get(0));
    Node measure = parent(length.get(0));
    Node read = parent(index.get(2));
    Node plusOne = Js.node(Token.ADD, first(test).cloneTree(), Js.number(1));
    Node step = Js.assign(first(test).cloneTree(), Js.node(Token.BITOR, plusOne, Js.number(0)));
    boolean matches =
        start.isEquivalentTo(Js.assign(first(test).cloneTree(), Js.number(0)))
            && parent(start).isExprResult()
            && parent(start).getNext() == parent(loop)
            && read.isGetElem()
            && Trees.isLocal(first(read))
            && !Trees.isTarget(read)
            && measure.isAssign()
            && last(measure).isEquivalentTo(Js.property(first(read).cloneTree(), "length"))
            && parent(measure).getNext() == parent(start)
            && Trees.mentions(steps, first(read).getString()).size() == 1
            && last(steps).isEquivalentTo(Js.statement(step))
            && Jumps.find(steps, Jumps.continueOf(parent(loop))).isEmpty()
            && read.isDescendantOf(first(steps))
            && Trees.find(first(steps), n -> n == read || !Evaluation.isInert(n)).get(0) == read
            && runsOnce(read, steps);
    if (matches) {
      List.of(parent(start), parent(measure), last(steps)).forEach(Node::detach);
      Node array = first(read).detach();
      loop.replaceWith(
          Js.node(Token.FOR_OF, element(read, first(test), steps, body), array, steps.detach()));
    }
    return matches;
  }

  /**
   * The variable that takes each element, in place of the expression that fetched it.
   *
   * @param spare the variable of the iterator or index, which is free now
   */
  private static Node element(Node fetch, Node spare, Node steps, Node body) {
    Node user = parent(fetch);
    if (user.isAssign() && parent(user) == first(steps) && isOnlyWrite(first(user), body)) {
      first(steps).detach();
      return first(user).detach();
    }
    fetch.replaceWith(spare.cloneTree());
    return spare.cloneTree();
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
