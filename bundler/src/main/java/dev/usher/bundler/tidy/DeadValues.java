package dev.usher.bundler.tidy;

import static dev.usher.bundler.js.Trees.first;
import static dev.usher.bundler.js.Trees.last;
import static dev.usher.bundler.js.Trees.parent;
import static dev.usher.bundler.js.Trees.second;

import com.google.javascript.rhino.IR;
import com.google.javascript.rhino.Node;
import dev.usher.bundler.js.Trees;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Removes the fields, variables, parameters and functions whose values only ever flow into each
 * other. It starts from the assumption that all are dead, so it sees through cycles, which Closure
 * does not. Java names are unique in a program, so a name identifies its variable.
 */
public final class DeadValues {
  private final Map<String, Node> functions = new HashMap<>();
  private final Set<String> live = new HashSet<>();
  private final Deque<Node> pending = new ArrayDeque<>();

  /** For each name not known to be read, the code that only serves to give it a value. */
  private final Map<String, List<Node>> deferred = new LinkedHashMap<>();

  private DeadValues() {}

  /** Edits a whole program in place. */
  public static void remove(Node program) {
    DeadValues analysis = new DeadValues();
    for (Node statement : program.children()) {
      if (statement.isFunction()) {
        analysis.functions.put(first(statement).getString(), statement);
      }
    }
    analysis.pending.add(program);
    while (!analysis.pending.isEmpty()) {
      analysis.scan(analysis.pending.pop());
    }
    analysis.sweep(program);
  }

  private static boolean isJava(Node node) {
    return node.isName()
        ? Trees.isLocal(node) || node.getString().endsWith("$static")
        : (node.isGetProp() || node.isStringKey()) && node.getString().endsWith("$field");
  }

  private void scan(Node node) {
    if (node.isFunction()) {
      pending.add(last(node));
    } else if (node.isCall() && first(node).isName() && isDeclared(first(node))) {
      scanCall(node);
    } else {
      if ((node.isName() && !parent(node).isVar()) || node.isGetProp()) {
        read(node);
      }
      node.children().forEach(this::consider);
    }
  }

  private boolean isDeclared(Node name) {
    return functions.containsKey(name.getString());
  }

  private void read(Node node) {
    boolean isWrite = parent(node).isAssign() && Trees.isTarget(node) && isJava(node);
    if (!isWrite) {
      use(node.getString());
    }
    if (node.isName() && isDeclared(node)) {
      second(function(node)).children().forEach(parameter -> use(parameter.getString()));
    }
  }

  private Node function(Node name) {
    return Objects.requireNonNull(functions.get(name.getString()));
  }

  private void scanCall(Node call) {
    use(first(call).getString());
    Node parameter = second(function(first(call))).getFirstChild();
    for (Node argument = call.getSecondChild(); argument != null; argument = argument.getNext()) {
      if (parameter != null && isJava(parameter) && isPure(argument)) {
        defer(parameter.getString(), argument);
      } else {
        pending.add(argument);
        use(parameter == null ? "" : parameter.getString());
      }
      parameter = parameter == null ? null : parameter.getNext();
    }
  }

  private void consider(Node node) {
    if (node.isFunction() && parent(node).isScript()) {
      defer(first(node).getString(), node);
    } else if (node.isExprResult() && isPure(first(node))) {
      defer("", node);
    } else if (node.isExprResult() && isPureStore(first(node))) {
      defer(first(first(node)).getString(), node);
    } else if (node.isVar()
        && !parent(node).isForOf()
        && isJava(first(node))
        && isPure(first(node))) {
      defer(first(node).getString(), node);
    } else if (node.isStringKey() && isJava(node) && isPure(first(node))) {
      defer(node.getString(), node);
    } else {
      pending.add(node);
    }
  }

  private boolean isPureStore(Node store) {
    return store.isAssign() && isJava(first(store)) && isPure(first(store)) && isPure(last(store));
  }

  private boolean isPure(Node value) {
    boolean operandsPure = Trees.children(value).stream().allMatch(this::isPure);
    return switch (value.getToken()) {
      case FUNCTION -> true;
      case NAME, OBJECTLIT, ARRAYLIT, STRING_KEY, COMMA -> operandsPure;
      case GETPROP -> isJava(value) && operandsPure;
      case CALL -> operandsPure && (Trees.isCall(value, "$caught") || isGetter(first(value)));
      default -> Trees.isConstant(value);
    };
  }

  /** Whether a function only returns a value that takes no call to work out. */
  private boolean isGetter(Node callee) {
    if (!callee.isName() || !isDeclared(callee)) {
      return false;
    }
    Node body = last(function(callee));
    return body.hasOneChild()
        && first(body).isReturn()
        && !Trees.contains(body, Node::isCall)
        && Trees.children(first(body)).stream().allMatch(this::isPure);
  }

  private void defer(String name, Node code) {
    if (!name.isEmpty() && live.contains(name)) {
      pending.add(code);
    } else {
      deferred.computeIfAbsent(name, unused -> new ArrayList<>()).add(code);
    }
  }

  private void use(String name) {
    if (!name.isEmpty() && live.add(name) && deferred.containsKey(name)) {
      pending.addAll(deferred.remove(name));
    }
  }

  private void sweep(Node program) {
    deferred.values().forEach(code -> code.forEach(Node::detach));
    for (Node statement : Trees.children(program)) {
      if (statement.isFunction()) {
        Trees.children(second(statement)).stream().filter(this::isDead).forEach(Node::detach);
      } else if (statement.isVar() && isDead(first(statement))) {
        statement.replaceWith(IR.exprResult(first(first(statement)).detach()));
      }
    }
    for (Node store : Trees.find(program, node -> node.isAssign() && isDead(first(node)))) {
      Node target = first(store);
      Node value = last(store).detach();
      store.replaceWith(target.isName() ? value : IR.comma(first(target).detach(), value));
    }
  }

  private boolean isDead(Node node) {
    return isJava(node) && !live.contains(node.getString());
  }
}
