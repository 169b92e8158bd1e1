package dev.usher.bundler.tidy;

import static dev.usher.bundler.js.Trees.first;
import static dev.usher.bundler.js.Trees.last;

import com.google.javascript.rhino.Node;
import com.google.javascript.rhino.Token;
import dev.usher.bundler.js.Conditions;
import dev.usher.bundler.js.Js;
import dev.usher.bundler.js.Trees;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;

/** Takes a function body from the decompiler's shape to finished JavaScript. */
public final class Tidy {
  private Tidy() {}

  /** Simplifies a body in place, until no rewrite applies. */
  public static void simplify(Node body) {
    boolean changed = true;
    while (changed) {
      changed =
          Expressions.rewrite(body)
              || Temporaries.rewrite(body)
              || Loops.rewrite(body)
              || Branches.rewrite(body)
              || Loops.moveToBreaks(body);
    }
  }

  /**
   * Declares the variables of a simplified body and replaces its placeholders.
   *
   * @param lambdas gives the function for each {@link Closures#placeholder}
   */
  public static void finish(Node body, List<String> parameters, IntFunction<Node> lambdas) {
    Jumps.dropLabels(body);
    Trees.find(body, Branches::isPlainIf).forEach(branch -> last(branch).detach());
    List<Node> writes = Trees.find(body, node -> Trees.isLocal(node) && Trees.isTarget(node));
    Closures.expand(body, lambdas);
    Set<String> declared = new HashSet<>(parameters);
    for (Node variable : writes) {
      if (declared.add(variable.getString())) {
        declare(variable, body);
      }
    }
    Conditions.finish(body);
  }

  private static void declare(Node variable, Node body) {
    Node write = Trees.parent(variable);
    Node declaration = Js.node(Token.VAR, Js.name(variable.getString()));
    if (write.isForOf()) {
      variable.replaceWith(declaration);
    } else if (write.isAssign() && Trees.parent(write).isExprResult()) {
      first(declaration).addChildToBack(last(write).detach());
      Trees.parent(write).replaceWith(declaration.srcref(write));
    } else if (!write.isCatch()) {
      body.addChildToFront(declaration);
    }
  }
}
