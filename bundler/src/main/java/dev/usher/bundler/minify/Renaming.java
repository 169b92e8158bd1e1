package dev.usher.bundler.minify;

import com.google.javascript.rhino.Node;
import dev.usher.bundler.js.Trees;
import dev.usher.bundler.translate.Translation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Chooses names for gzip rather than for length: every function and every class starts again from
 * the same few letters, so that code of the same shape becomes the same text.
 */
final class Renaming {
  // Locals take the letters that are most common in the rest of the text.
  private static final String LOCALS = "etnriosalcudpfhmgvbywkxjqz";
  private static final String CAPITALS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
  private static final String GLOBALS = CAPITALS + "$_zqjxkwybvgmhf";

  private static final Set<String> RESERVED =
      Set.of("do", "if", "in", "of", "for", "let", "new", "try", "var");

  private Renaming() {}

  /** Members share a name unless some class has both. */
  static void members(Node script, Map<String, Set<String>> holders) {
    Map<String, List<Node>> members = new LinkedHashMap<>();
    for (Node node : Trees.find(script, Renaming::isJavaMember)) {
      members.computeIfAbsent(node.getString(), unused -> new ArrayList<>()).add(node);
    }
    Map<String, Set<String>> taken = new HashMap<>();
    for (List<Node> mentions : byFrequency(members)) {
      Set<String> classes = holders.getOrDefault(mentions.get(0).getString(), Set.of());
      Set<String> unavailable = new HashSet<>();
      classes.forEach(type -> unavailable.addAll(taken.getOrDefault(type, Set.of())));
      String name = firstFree(LOCALS + CAPITALS, unavailable);
      classes.forEach(type -> taken.computeIfAbsent(type, unused -> new HashSet<>()).add(name));
      mentions.forEach(mention -> mention.setString(name));
    }
  }

  private static boolean isJavaMember(Node node) {
    return (node.isGetProp()
            || node.isOptChainGetProp()
            || node.isStringKey()
            || node.isMemberFunctionDef())
        && Translation.isJavaMember(node.getString());
  }

  static void variables(Node script) {
    Scope top = new Scope(script, null);
    Set<String> taken = new HashSet<>();
    top.outer.forEach(global -> taken.add(global.getString()));
    List<List<Node>> frequent = byFrequency(top.variables);
    frequent = frequent.subList(0, Math.min(frequent.size(), GLOBALS.length()));
    List<List<Node>> rest = new ArrayList<>(top.variables.values());
    rest.removeAll(frequent);
    frequent.forEach(mentions -> rename(mentions, GLOBALS, taken));
    LOCALS.chars().forEach(letter -> taken.add(Character.toString(letter)));
    rest.forEach(mentions -> rename(mentions, LOCALS, taken));
    top.children.forEach(Renaming::locals);
    Trees.find(script, Node::isCatch).forEach(Renaming::caught);
  }

  /** What is caught may hide any variable that its clause does not use. */
  private static void caught(Node clause) {
    if (Trees.first(clause).isName() && !Trees.contains(clause, Node::isFunction)) {
      String name = Trees.first(clause).getString();
      Set<String> taken = new HashSet<>();
      Trees.find(clause, Node::isName).forEach(mention -> taken.add(mention.getString()));
      taken.remove(name);
      rename(Trees.mentions(clause, name), LOCALS, taken);
    }
  }

  private static void locals(Scope scope) {
    Set<String> taken = new HashSet<>();
    scope.outer.forEach(mention -> taken.add(mention.getString()));
    scope.variables.values().forEach(mentions -> rename(mentions, LOCALS, taken));
    scope.children.forEach(Renaming::locals);
  }

  private static List<List<Node>> byFrequency(Map<String, List<Node>> mentions) {
    return mentions.values().stream().sorted(Comparator.comparingInt(all -> -all.size())).toList();
  }

  private static void rename(List<Node> mentions, String letters, Set<String> taken) {
    String name = firstFree(letters, taken);
    taken.add(name);
    mentions.forEach(mention -> mention.setString(name));
  }

  private static String firstFree(String letters, Set<String> taken) {
    for (int index = 0; ; index++) {
      StringBuilder name = new StringBuilder();
      for (int rest = index; rest >= 0; rest = rest / letters.length() - 1) {
        name.append(letters.charAt(rest % letters.length()));
      }
      if (!taken.contains(name.toString()) && !RESERVED.contains(name.toString())) {
        return name.toString();
      }
    }
  }
}
