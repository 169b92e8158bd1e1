package dev.usher.bundler.minify;

import com.google.javascript.rhino.Node;
import dev.usher.bundler.js.Trees;
import dev.usher.bundler.translate.Translation;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;

/** Declares to Closure every name that is not the program's own, so that it keeps them. */
final class Externs {
  private Externs() {}

  static String of(Node program) {
    Set<String> topLevel = new HashSet<>();
    Set<String> globals = new TreeSet<>(Set.of("Object", "undefined", "NaN", "Infinity"));
    Set<String> properties = new TreeSet<>();
    for (Node statement : program.children()) {
      Set<String> used = new HashSet<>();
      Set<String> declared = new HashSet<>();
      for (Node node : Trees.find(statement, any -> true)) {
        switch (node.getToken()) {
          case NAME -> (Scope.declares(node) ? declared : used).add(node.getString());
          case GETPROP, OPTCHAIN_GETPROP, STRING_KEY, MEMBER_FUNCTION_DEF, GETTER_DEF, SETTER_DEF ->
              properties.add(node.getString());
          default -> {}
        }
      }
      used.removeAll(declared);
      globals.addAll(used);
      if (statement.isFunction() || statement.isVar()) {
        topLevel.add(Trees.first(statement).getString());
      }
    }
    globals.removeIf(name -> topLevel.contains(name) || isImplicit(name));
    properties.removeIf(
        name -> Translation.isJavaMember(name) || !name.matches("[A-Za-z_$][\\w$]*"));
    StringBuilder externs = new StringBuilder("/** @constructor */ function Foreign$() {}\n");
    globals.forEach(name -> externs.append("var ").append(name).append(";\n"));
    // As functions, so that Closure takes a call of any of them to have side effects.
    properties.forEach(
        p -> externs.append("Foreign$.prototype.").append(p).append("=function(){};\n"));
    return externs.toString();
  }

  private static boolean isImplicit(String name) {
    return name.equals("arguments") || (name.endsWith("$") && name.matches(".*\\$\\$\\d+\\$"));
  }
}
