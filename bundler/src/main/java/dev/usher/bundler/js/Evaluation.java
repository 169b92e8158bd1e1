package dev.usher.bundler.js;

import com.google.javascript.rhino.Node;

/** Facts about the order in which JavaScript evaluates an expression. */
public final class Evaluation {
  private Evaluation() {}

  /** Whether evaluating {@code root} may skip {@code node}, or reach it more than once. */
  public static boolean isConditional(Node node, Node root) {
    for (Node child = node; child != root; child = Trees.parent(child)) {
      Node parent = Trees.parent(child);
      boolean guarded =
          switch (parent.getToken()) {
            case AND, OR, COALESCE, HOOK, IF, SWITCH -> child != parent.getFirstChild();
            case OPTCHAIN_CALL, OPTCHAIN_GETELEM -> child != parent.getFirstChild();
            case FOR_OF -> child != parent.getSecondChild();
            case WHILE, FOR, FOR_IN, DO, TRY, FUNCTION -> true;
            default -> false;
          };
      if (guarded) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether a node's own step, its operands aside, neither has an effect nor could see one. Looking
   * up a method or the place of an assignment counts as such.
   */
  public static boolean isInert(Node node) {
    return switch (node.getToken()) {
      case NAME -> !node.getString().endsWith("$static") || Trees.isTarget(node);
      case GETPROP, GETELEM ->
          Trees.isTarget(node)
              || (Trees.parent(node).isCall()
                  && node.getPrevious() == null
                  && !(node.isGetProp() && node.getString().endsWith("$field")));
      case STRINGLIT, NUMBER, TRUE, FALSE, NULL, LABEL_NAME, ARRAYLIT, STRING_KEY, OBJECTLIT ->
          true;
      case ADD, SUB, MUL, DIV, NEG, NOT, BITOR, EQ, NE, SHEQ, SHNE, LT, LE, GT, GE -> true;
      default -> false;
    };
  }
}
