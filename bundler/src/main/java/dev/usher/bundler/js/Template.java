package dev.usher.bundler.js;

import static dev.usher.bundler.js.Trees.first;
import static dev.usher.bundler.js.Trees.last;

import com.google.javascript.jscomp.BlackHoleErrorManager;
import com.google.javascript.jscomp.Compiler;
import com.google.javascript.jscomp.CompilerOptions;
import com.google.javascript.jscomp.SourceFile;
import com.google.javascript.rhino.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A piece of JavaScript with parameters, which is pasted in place where that keeps its meaning. */
public final class Template {
  private final List<String> parameters;
  private final Node body;

  /**
   * Parses a function body.
   *
   * @throws IllegalArgumentException if it is not JavaScript
   */
  public Template(List<String> parameters, String script) {
    this.parameters = parameters;
    Compiler parser = new Compiler(new BlackHoleErrorManager());
    CompilerOptions options = new CompilerOptions();
    options.setLanguageIn(CompilerOptions.LanguageMode.ECMASCRIPT_2020);
    options.setStrictModeInput(false);
    parser.initOptions(options);
    Node parsed = parser.parse(SourceFile.fromCode("template", "function f(){" + script + "\n}"));
    if (parser.hasErrors()) {
      throw new IllegalArgumentException(
          "`" + script + "` is not JavaScript: " + parser.getErrors().get(0).getDescription());
    }
    body = last(first(parsed)).detach();
    Trees.find(body, node -> true).forEach(node -> node.setStaticSourceFile(null));
  }

  /** The parsed body, for adjustments before the first use. */
  public Node body() {
    return body;
  }

  /** The one expression that the body consists of, if so. */
  public @Nullable Node expression() {
    boolean single = body.hasOneChild() && (first(body).isReturn() || first(body).isExprResult());
    return single ? first(body).getFirstChild() : null;
  }

  /** The template as a function declaration. */
  public Node declare(String name) {
    return Js.function(name, parameters, body.cloneTree());
  }

  /**
   * Applies the template to detached arguments.
   *
   * @param function names a declaration of this template, for when it cannot be pasted
   */
  public Node apply(List<Node> arguments, Supplier<String> function) {
    Node expression = expression();
    if (expression == null || isLarge(expression) || !canPaste(expression, arguments)) {
      return Js.call(Js.name(function.get()), arguments);
    }
    Node holder = Js.statement(expression.cloneTree());
    for (Node hole : Trees.find(holder, this::isParameter)) {
      hole.replaceWith(arguments.get(parameters.indexOf(hole.getString())).cloneTree());
    }
    return first(holder).detach();
  }

  /** Closure decides by the number of uses whether to inline a larger one. */
  private static boolean isLarge(Node expression) {
    return Trees.find(expression, any -> true).size() > 5;
  }

  private boolean isParameter(Node node) {
    return node.isName() && parameters.contains(node.getString());
  }

  /** Each argument that does any work must be evaluated once, in order, before anything else. */
  private boolean canPaste(Node expression, List<Node> arguments) {
    if (Trees.contains(
        expression,
        n ->
            n.isFunction()
                || n.matchesName("arguments")
                || (isParameter(n) && Trees.isTarget(n)))) {
      return false;
    }
    List<String> pending = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      if (!Trees.isSimple(arguments.get(i))) {
        pending.add(parameters.get(i));
      }
    }
    if (pending.stream().anyMatch(name -> Trees.mentions(expression, name).size() != 1)) {
      return false;
    }
    for (Node node : Trees.find(expression, n -> true)) {
      if (pending.isEmpty()) {
        break;
      }
      if (node.isName() && pending.contains(node.getString())) {
        if (!pending.remove(0).equals(node.getString()) || Evaluation.isConditional(node, body)) {
          return false;
        }
      } else if (!Evaluation.isInert(node)) {
        return false;
      }
    }
    return true;
  }
}
