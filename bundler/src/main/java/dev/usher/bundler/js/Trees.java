package dev.usher.bundler.js;

import com.google.javascript.rhino.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/** Searches and edits JavaScript syntax trees. */
public final class Trees {
  private Trees() {}

  /** The first child, which must exist. */
  public static Node first(Node parent) {
    return Objects.requireNonNull(parent.getFirstChild());
  }

  /** The second child, which must exist. */
  public static Node second(Node parent) {
    return Objects.requireNonNull(parent.getSecondChild());
  }

  /** The last child, which must exist. */
  public static Node last(Node parent) {
    return Objects.requireNonNull(parent.getLastChild());
  }

  /** The parent, which must exist. */
  public static Node parent(Node child) {
    return Objects.requireNonNull(child.getParent());
  }

  /** A snapshot of the children, which stays valid while the tree is edited. */
  public static List<Node> children(Node parent) {
    List<Node> children = new ArrayList<>();
    parent.children().forEach(children::add);
    return children;
  }

  /** Removes the children and returns them. */
  public static List<Node> takeChildren(Node parent) {
    List<Node> children = children(parent);
    parent.detachChildren();
    return children;
  }

  /** Removes the siblings that follow a node and returns them. */
  public static List<Node> takeFollowing(Node node) {
    List<Node> following = new ArrayList<>();
    while (node.getNext() != null) {
      following.add(node.getNext().detach());
    }
    return following;
  }

  /** Puts any number of statements in the place of one. */
  public static void replace(Node statement, List<Node> replacements) {
    replacements.forEach(replacement -> replacement.insertBefore(statement));
    statement.detach();
  }

  /** The matching nodes of a tree, children before their parent. */
  public static List<Node> find(Node root, Predicate<Node> test) {
    List<Node> found = new ArrayList<>();
    collect(root, test, found);
    return found;
  }

  private static void collect(Node node, Predicate<Node> test, List<Node> found) {
    for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
      collect(child, test, found);
    }
    if (test.test(node)) {
      found.add(node);
    }
  }

  /** Whether any node of a tree matches. */
  public static boolean contains(Node root, Predicate<Node> test) {
    return !find(root, test).isEmpty();
  }

  /** Every read and write of a variable in a tree. */
  public static List<Node> mentions(Node root, String variable) {
    return find(root, node -> node.matchesName(variable));
  }

  /** Whether a matching node lies above {@code node} and below {@code root}. */
  public static boolean isInside(Node node, Node root, Predicate<Node> test) {
    for (Node up = node.getParent(); up != null && up != root; up = up.getParent()) {
      if (test.test(up)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a node calls the named function. */
  public static boolean isCall(Node node, String function) {
    return node.isCall() && first(node).matchesName(function);
  }

  /** Whether a node is a loop. */
  public static boolean isLoop(Node node) {
    return node.isWhile() || node.isForOf() || node.isVanillaFor() || node.isForIn() || node.isDo();
  }

  /** Whether a node is written to. */
  public static boolean isTarget(Node node) {
    Node parent = node.getParent();
    return parent != null
        && parent.getFirstChild() == node
        && (parent.getToken().name().startsWith("ASSIGN")
            || parent.isInc()
            || parent.isDec()
            || parent.isDelProp()
            || parent.isForOf()
            || parent.isCatch());
  }

  /** Whether a statement has the form {@code variable = value}. */
  public static boolean assignsVariable(Node statement) {
    return statement.isExprResult()
        && first(statement).isAssign()
        && first(first(statement)).isName();
  }

  /** Whether a node is a string, number, boolean or null literal. */
  public static boolean isConstant(Node node) {
    return switch (node.getToken()) {
      case STRINGLIT, NUMBER, TRUE, FALSE, NULL -> true;
      case NEG -> first(node).isNumber();
      default -> false;
    };
  }

  /** Whether a node is a local variable of a Java method, which no callee can change. */
  public static boolean isLocal(Node node) {
    return node.isName() && node.getString().endsWith("$");
  }

  /** Whether a node has no effect, and a value that no callee can change. */
  public static boolean isSimple(Node node) {
    return isConstant(node) || isLocal(node);
  }

  /** Whether a node only reads a variable, or Java fields from one. */
  public static boolean isPath(Node node) {
    return node.isName()
        || (node.isGetProp() && node.getString().endsWith("$field") && isPath(first(node)));
  }

  /** Gives each node without a source position that of its nearest ancestor with one. */
  public static Node inheritPositions(Node root) {
    for (Node child : root.children()) {
      if (child.getStaticSourceFile() == null) {
        child.setStaticSourceFile(root.getStaticSourceFile());
        child.setLinenoCharno(root.getLineno(), 0);
      }
      inheritPositions(child);
    }
    return root;
  }
}
