package dev.usher.bundler.js;

import static dev.usher.bundler.js.Trees.first;
import static dev.usher.bundler.js.Trees.last;

import com.google.javascript.rhino.Node;
import com.google.javascript.rhino.Token;
import java.util.Map;

/**
 * Builds and negates conditions.
 *
 * <p>Until {@link #finish}, every condition yields exactly true or false, so it may stand for a
 * Java boolean and negating it twice gives it back. Two placeholders keep that so.
 */
public final class Conditions {
  private static final String FALSY = "$falsy";
  private static final String SEALED = "$sealed";
  private static final Map<Token, Token> OPPOSITES =
      Map.of(
          Token.EQ, Token.NE,
          Token.NE, Token.EQ,
          Token.SHEQ, Token.SHNE,
          Token.SHNE, Token.SHEQ,
          Token.LT, Token.GE,
          Token.GE, Token.LT,
          Token.GT, Token.LE,
          Token.LE, Token.GT);

  private Conditions() {}

  /** Whether a value of any type is truthy. */
  public static Node truthy(Node value) {
    return Js.node(Token.SHNE, value, Js.name(FALSY));
  }

  /** Whether a condition was made by {@link #truthy}, and possibly negated. */
  public static boolean testsTruth(Node condition) {
    return condition.hasTwoChildren() && last(condition).matchesName(FALSY);
  }

  /**
   * Keeps negation from rewriting a condition: with NaN, {@code !(a < b)} is not {@code a >= b}.
   */
  public static Node sealed(Node condition) {
    return Js.call(SEALED, condition);
  }

  /** Makes a condition of an expression that is known to yield true or false. */
  public static Node of(Node expression) {
    return switch (expression.getToken()) {
      case NOT -> not(truthy(first(expression).detach()));
      case AND, OR, COMMA, LT, LE, GT, GE -> sealed(expression);
      default -> expression;
    };
  }

  /** The opposite of a detached condition. */
  public static Node not(Node condition) {
    Token opposite = OPPOSITES.get(condition.getToken());
    if (opposite != null) {
      condition.setToken(opposite);
      return condition;
    }
    return switch (condition.getToken()) {
      case NOT -> first(condition).detach();
      case TRUE -> new Node(Token.FALSE);
      case FALSE -> new Node(Token.TRUE);
      case AND, OR ->
          Js.node(
              condition.isAnd() ? Token.OR : Token.AND,
              Trees.takeChildren(condition).stream().map(Conditions::not).toList());
      case COMMA -> {
        condition.addChildToBack(not(last(condition).detach()));
        yield condition;
      }
      default -> Js.node(Token.NOT, condition);
    };
  }

  /** Replaces the placeholders in a tree with plain JavaScript. */
  public static void finish(Node root) {
    for (Node node : Trees.find(root, n -> testsTruth(n) || Trees.isCall(n, SEALED))) {
      if (node.isCall()) {
        node.replaceWith(last(node).detach());
      } else {
        Node falsy = Js.node(Token.NOT, first(node).detach());
        node.replaceWith(node.getToken() == Token.SHEQ ? falsy : Js.node(Token.NOT, falsy));
      }
    }
  }
}
