package dev.usher.bundler.minify;

import static dev.usher.bundler.js.Trees.first;
import static dev.usher.bundler.js.Trees.last;

import com.google.javascript.rhino.Node;
import com.google.javascript.rhino.Token;
import dev.usher.bundler.js.Trees;
import java.util.Map;

/** Puts the constant of a comparison on the right, which compresses better than Closure's way. */
final class Spelling {
  private static final Map<Token, Token> MIRRORED =
      Map.of(
          Token.EQ, Token.EQ,
          Token.NE, Token.NE,
          Token.SHEQ, Token.SHEQ,
          Token.SHNE, Token.SHNE,
          Token.LT, Token.GT,
          Token.GT, Token.LT,
          Token.LE, Token.GE,
          Token.GE, Token.LE);

  private Spelling() {}

  /**
   * Closure has written {@code false} as {@code !1} by now, and {@code undefined} as {@code void
   * 0}.
   */
  private static boolean isConstant(Node value) {
    return Trees.isConstant(value.isNot() || value.isVoid() ? first(value) : value)
        || value.matchesName("Infinity");
  }

  static void apply(Node script) {
    for (Node node : Trees.find(script, any -> true)) {
      Token mirrored = MIRRORED.get(node.getToken());
      if (mirrored != null && isConstant(first(node))) {
        node.addChildToBack(first(node).detach());
        node.setToken(mirrored);
      }
      if (mirrored != null && first(node).isTypeOf() && last(node).isStringLit()) {
        node.setToken(
            switch (node.getToken()) {
              case SHEQ -> Token.EQ;
              case SHNE -> Token.NE;
              default -> node.getToken();
            });
      }
    }
  }
}
