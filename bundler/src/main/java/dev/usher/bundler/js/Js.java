package dev.usher.bundler.js;

import com.google.javascript.rhino.IR;
import com.google.javascript.rhino.Node;
import com.google.javascript.rhino.Token;
import java.util.List;

/** Makes JavaScript syntax nodes. */
public final class Js {
  private Js() {}

  /** A node of any kind. */
  public static Node node(Token token, Node... children) {
    return node(token, List.of(children));
  }

  /** A node of any kind. */
  public static Node node(Token token, List<Node> children) {
    Node node = new Node(token);
    children.forEach(node::addChildToBack);
    return node;
  }

  /** A variable. */
  public static Node name(String name) {
    return Node.newString(Token.NAME, name);
  }

  /** Any number, though the syntax has only positive, finite literals. */
  public static Node number(double value) {
    if (Double.isNaN(value)) {
      return name("NaN");
    }
    if (Math.copySign(1, value) < 0) {
      return IR.neg(number(-value));
    }
    return Double.isInfinite(value) ? name("Infinity") : IR.number(value);
  }

  /** {@code object.name}. */
  public static Node property(Node object, String name) {
    Node property = Node.newString(Token.GETPROP, name);
    property.addChildToBack(object);
    return property;
  }

  /** A call of whatever {@code callee} yields. */
  public static Node call(Node callee, List<Node> arguments) {
    Node call = node(Token.CALL, arguments);
    call.addChildToFront(callee);
    call.putBooleanProp(Node.FREE_CALL, !callee.isGetProp() && !callee.isGetElem());
    return call;
  }

  /** A call of a named function. */
  public static Node call(String function, Node... arguments) {
    return call(name(function), List.of(arguments));
  }

  /** {@code object.name(arguments)}. */
  public static Node method(Node object, String name, Node... arguments) {
    return call(property(object, name), List.of(arguments));
  }

  /** {@code target = value}. */
  public static Node assign(Node target, Node value) {
    return node(Token.ASSIGN, target, value);
  }

  /** Evaluates the expressions in turn, and yields the last. */
  public static Node sequence(List<Node> expressions) {
    return expressions.stream()
        .reduce((first, second) -> node(Token.COMMA, first, second))
        .orElseGet(IR::nullNode);
  }

  /** An expression as a statement. */
  public static Node statement(Node expression) {
    return node(Token.EXPR_RESULT, expression);
  }

  /** Statements in braces. */
  public static Node block(Node... statements) {
    return node(Token.BLOCK, statements);
  }

  /** {@code var name = value}. */
  public static Node declare(String name, Node value) {
    Node variable = name(name);
    variable.addChildToBack(value);
    return node(Token.VAR, variable);
  }

  /** {@code key: value} in an object literal. */
  public static Node entry(String key, Node value) {
    Node entry = Node.newString(Token.STRING_KEY, key);
    entry.addChildToBack(value);
    return entry;
  }

  /** A function; an empty name makes it anonymous. */
  public static Node function(String name, List<String> parameters, Node body) {
    return node(Token.FUNCTION, name(name), node(Token.PARAM_LIST, names(parameters)), body);
  }

  /** An arrow function. */
  public static Node arrow(List<String> parameters, Node body) {
    Node arrow = function("", parameters, body);
    arrow.setIsArrowFunction(true);
    return arrow;
  }

  /** A function body that returns one value. */
  public static Node returning(Node value) {
    return block(node(Token.RETURN, value));
  }

  /** One variable for each name. */
  public static List<Node> names(List<String> names) {
    return names.stream().map(Js::name).toList();
  }

  /** A labelled statement. */
  public static Node label(String label, Node statement) {
    return node(Token.LABEL, IR.labelName(label), statement);
  }

  /** {@code break label} or {@code continue label}. */
  public static Node jump(Token kind, String label) {
    return node(kind, IR.labelName(label));
  }
}
