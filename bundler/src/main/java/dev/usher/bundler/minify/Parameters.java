package dev.usher.bundler.minify;

import static dev.usher.bundler.js.Trees.first;
import static dev.usher.bundler.js.Trees.last;
import static dev.usher.bundler.js.Trees.parent;
import static dev.usher.bundler.js.Trees.second;

import com.google.javascript.rhino.Node;
import com.google.javascript.rhino.Token;
import dev.usher.bundler.js.Js;
import dev.usher.bundler.js.Trees;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Declares local variables as extra parameters, so that their assignments are expressions. A caller
 * may pass more arguments than it should, so a variable that is read first is set to undefined.
 */
final class Parameters {
  private final String variable;
  private boolean readEarly;

  private Parameters(String variable) {
    this.variable = variable;
  }

  static void absorbVariables(Node function) {
    Node parameters = second(function);
    if (!Trees.children(parameters).stream().allMatch(Node::isName)
        || Trees.contains(function, node -> node.matchesName("arguments"))) {
      return;
    }
    List<String> added = new ArrayList<>();
    for (Node declaration : Trees.find(function, Node::isVar)) {
      if (!Trees.isInside(declaration, function, Node::isFunction)) {
        for (Node name : declaration.children()) {
          if (Trees.mentions(parameters, name.getString()).isEmpty()) {
            parameters.addChildToBack(Js.name(name.getString()));
            added.add(name.getString());
          }
        }
        assignInstead(declaration);
      }
    }
    for (String name : added) {
      Parameters flow = new Parameters(name);
      flow.after(last(function), false);
      if (flow.readEarly) {
        Node undefined = Js.node(Token.VOID, Js.number(0));
        last(function).addChildToFront(Js.statement(Js.assign(Js.name(name), undefined)));
      }
    }
  }

  private static void assignInstead(Node declaration) {
    List<Node> names = Trees.takeChildren(declaration);
    List<Node> steps = new ArrayList<>();
    for (Node name : names) {
      if (name.hasChildren()) {
        Node value = first(name).detach();
        steps.add(Js.assign(name, value));
      }
    }
    Node holder = parent(declaration);
    if (holder.isForOf() || holder.isForIn()) {
      declaration.replaceWith(names.get(0));
    } else if (holder.isVanillaFor()) {
      declaration.replaceWith(steps.isEmpty() ? new Node(Token.EMPTY) : Js.sequence(steps));
    } else {
      Trees.replace(declaration, steps.stream().map(Js::statement).toList());
    }
  }

  /** Whether the variable surely has a value after a node, given whether it had one before. */
  private boolean after(Node node, boolean before) {
    if (before) {
      return true;
    }
    return switch (node.getToken()) {
      case NAME -> {
        readEarly |= node.matchesName(variable);
        yield false;
      }
      case ASSIGN ->
          first(node).isName()
              ? after(last(node), false) || first(node).matchesName(variable)
              : inTurn(Trees.children(node));
      case RETURN, THROW, BREAK, CONTINUE -> {
        inTurn(Trees.children(node));
        yield true;
      }
      case IF, HOOK -> {
        boolean then = after(second(node), whenTrue(first(node)));
        boolean tested = after(first(node), false);
        yield (node.getChildCount() == 3 ? after(last(node), tested) : tested) && then;
      }
      case AND -> {
        after(last(node), whenTrue(first(node)));
        yield after(first(node), false);
      }
      case OR, COALESCE, SWITCH, WHILE, OPTCHAIN_CALL, OPTCHAIN_GETELEM ->
          perhaps(node.getSecondChild(), after(first(node), false));
      case FOR -> perhaps(second(node).getNext(), inTurn(List.of(first(node), second(node))));
      case FOR_OF, FOR_IN -> {
        boolean started = after(second(node), false);
        after(last(node), started || first(node).matchesName(variable));
        yield started;
      }
      case TRY -> {
        List<Boolean> parts = Trees.children(node).stream().map(n -> after(n, false)).toList();
        yield !parts.contains(false);
      }
      case LABEL -> {
        boolean atEnd = after(last(node), false);
        yield atEnd && Trees.find(node, Node::isBreak).stream().allMatch(this::followsAssignment);
      }
      case FUNCTION, DO -> perhaps(first(node), false);
      default -> inTurn(Trees.children(node));
    };
  }

  private boolean followsAssignment(Node jump) {
    Node previous = jump.getPrevious();
    return previous != null
        && Trees.assignsVariable(previous)
        && first(first(previous)).matchesName(variable);
  }

  private boolean whenTrue(Node condition) {
    return condition.isAnd()
        ? after(last(condition), whenTrue(first(condition)))
        : after(condition, false);
  }

  private boolean inTurn(List<Node> nodes) {
    return nodes.stream().anyMatch(node -> after(node, false));
  }

  /** Looks at a node and its later siblings, any of which may not run, or not to its end. */
  private boolean perhaps(@Nullable Node start, boolean before) {
    for (Node node = start; node != null; node = node.getNext()) {
      after(node, before);
    }
    return before;
  }
}
