package dev.usher.bundler.minify;

import com.google.javascript.rhino.Node;
import dev.usher.bundler.js.Trees;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Puts functions that read alike side by side, where gzip refers back to them most cheaply. The
 * next function is always the one that shares the most rare phrases with those just placed.
 */
final class Ordering {
  // Both were chosen by measuring usher.js.
  private static final double FADING = 0.75;
  private static final double LENGTH_PENALTY = 0.9;

  private static final class Function {
    final Node declaration;
    final int[] phrases;

    Function(Node declaration, int[] phrases) {
      this.declaration = declaration;
      this.phrases = phrases;
    }

    double likeness(double[] recent) {
      double sum = 0;
      for (int phrase : phrases) {
        sum += recent[phrase];
      }
      return sum / StrictMath.pow(phrases.length, LENGTH_PENALTY);
    }
  }

  private Ordering() {}

  /** Reorders a {@code var} statement that declares nothing but functions. */
  static void apply(Node declarations) {
    Set<String> names = new HashSet<>();
    declarations.children().forEach(name -> names.add(name.getString()));
    Map<String, Integer> numbers = new HashMap<>();
    List<Function> left = new ArrayList<>();
    for (Node declaration : Trees.takeChildren(declarations)) {
      left.add(new Function(declaration, phrases(declaration, names, numbers)));
    }
    int[] users = new int[numbers.size()];
    left.forEach(function -> Arrays.stream(function.phrases).forEach(phrase -> users[phrase]++));
    double[] recent = new double[numbers.size()];
    while (!left.isEmpty()) {
      Function next = left.remove(mostAlike(left, recent));
      declarations.addChildToBack(next.declaration);
      Arrays.setAll(recent, phrase -> recent[phrase] * FADING);
      Arrays.stream(next.phrases).forEach(p -> recent[p] = 1 / Math.sqrt(users[p]));
    }
  }

  private static int mostAlike(List<Function> candidates, double[] recent) {
    double[] scores = candidates.stream().mapToDouble(one -> one.likeness(recent)).toArray();
    return IntStream.range(0, scores.length)
        .reduce(0, (best, index) -> scores[index] > scores[best] ? index : best);
  }

  /** The numbers of a function's words and pairs of words. All local variables are one word. */
  private static int[] phrases(Node function, Set<String> functions, Map<String, Integer> numbers) {
    List<String> phrases = new ArrayList<>();
    String previous = "";
    for (Node node : Trees.find(function, any -> true)) {
      boolean spelled =
          node.isStringLit()
              || node.isGetProp()
              || node.isStringKey()
              || (node.isName() && functions.contains(node.getString()));
      String word = spelled ? node.getString() : node.getToken().name();
      phrases.addAll(List.of(word, previous + " " + word));
      previous = word;
    }
    return phrases.stream()
        .distinct()
        .mapToInt(phrase -> numbers.computeIfAbsent(phrase, unused -> numbers.size()))
        .toArray();
  }
}
