package dev.usher.bundler.minify;

import com.google.javascript.rhino.Node;
import dev.usher.bundler.js.Trees;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The variables of a function or of the script. Closure's output never has one name for a variable
 * of a block and for one outside its function, so blocks need no scopes of their own.
 */
final class Scope {
  /** Each variable, in the order of declaration, with all its mentions. */
  final Map<String, List<Node>> variables = new LinkedHashMap<>();

  /** A mention of each outer variable or global that is used in here. */
  final Set<Node> outer = new HashSet<>();

  final List<Scope> children = new ArrayList<>();
  private final @Nullable Scope parent;

  Scope(Node root, @Nullable Scope parent) {
    this.parent = parent;
    List<Node> names = new ArrayList<>();
    List<Node> functions = new ArrayList<>();
    for (Node child : root.children()) {
      if (!(root.isFunction() && child.isName() && isDeclaration(root))) {
        collect(child, names, functions);
      }
    }
    names.stream()
        .filter(Scope::declares)
        .forEach(name -> variables.putIfAbsent(name.getString(), new ArrayList<>()));
    names.forEach(this::resolve);
    functions.forEach(function -> children.add(new Scope(function, this)));
  }

  static boolean declares(Node name) {
    Node parent = Trees.parent(name);
    return switch (parent.getToken()) {
      case VAR, LET, CONST, PARAM_LIST, ITER_REST -> true;
      case FUNCTION, CATCH -> parent.getFirstChild() == name;
      default -> false;
    };
  }

  private static boolean isDeclaration(Node function) {
    return Trees.parent(function).isScript() || Trees.parent(function).isBlock();
  }

  private static void collect(Node node, List<Node> names, List<Node> functions) {
    if (node.isFunction()) {
      functions.add(node);
      if (isDeclaration(node)) {
        names.add(Trees.first(node));
      }
      return;
    }
    if (node.isName() && !node.getString().isEmpty()) {
      names.add(node);
    }
    node.children().forEach(child -> collect(child, names, functions));
  }

  private void resolve(Node name) {
    List<Node> mentions = variables.get(name.getString());
    if (mentions != null) {
      mentions.add(name);
    } else {
      outer.add(name);
      if (parent != null) {
        parent.resolve(name);
      }
    }
  }
}
