package dev.usher.bundler.tidy;

import static dev.usher.bundler.js.Trees.first;
import static dev.usher.bundler.js.Trees.last;

import com.google.javascript.rhino.Node;
import com.google.javascript.rhino.Token;
import dev.usher.bundler.js.Js;
import dev.usher.bundler.js.Trees;
import java.util.List;

/** Facts about jumps. While a body is tidied, every break and continue names its label. */
final class Jumps {
  private Jumps() {}

  /** Whether a statement is a break, a continue or a return without a value. */
  static boolean isJump(Node statement) {
    return statement.isBreak()
        || statement.isContinue()
        || (statement.isReturn() && !statement.hasChildren());
  }

  static boolean isOneOf(Node statement, List<Node> jumps) {
    return isJump(statement) && jumps.stream().anyMatch(statement::isEquivalentTo);
  }

  static Node breakOf(Node label) {
    return Js.jump(Token.BREAK, first(label).getString());
  }

  static Node continueOf(Node label) {
    return Js.jump(Token.CONTINUE, first(label).getString());
  }

  static List<Node> find(Node root, Node jump) {
    return Trees.find(root, node -> isOneOf(node, List.of(jump)));
  }

  static List<Node> breaksOf(Node label) {
    return find(label, breakOf(label));
  }

  /** Whether control never reaches the end of a statement. */
  static boolean neverCompletes(Node statement) {
    return switch (statement.getToken()) {
      case RETURN, THROW, BREAK, CONTINUE -> true;
      case BLOCK, CATCH -> statement.hasChildren() && neverCompletes(last(statement));
      case IF -> neverCompletes(Trees.second(statement)) && neverCompletes(last(statement));
      case TRY -> neverCompletes(first(statement)) && neverCompletes(last(statement));
      case LABEL -> neverCompletes(last(statement)) && breaksOf(statement).isEmpty();
      case WHILE -> first(statement).isTrue();
      case SWITCH -> last(statement).isDefaultCase() && neverCompletes(last(last(statement)));
      default -> false;
    };
  }

  /** Drops the labels that the nearest loop or switch makes needless. */
  static void dropLabels(Node body) {
    for (Node jump : Trees.find(body, node -> node.isBreak() || node.isContinue())) {
      for (Node around : jump.getAncestors()) {
        if (Trees.isLoop(around) || (around.isSwitch() && jump.isBreak())) {
          if (first(Trees.parent(around)).isEquivalentTo(first(jump))) {
            jump.detachChildren();
          }
          break;
        }
      }
    }
    for (Node label : Trees.find(body, Node::isLabel)) {
      if (breaksOf(label).isEmpty() && find(label, continueOf(label)).isEmpty()) {
        label.replaceWith(last(label).detach());
      }
    }
  }
}
