package dev.usher.bundler.translate;

import com.google.javascript.rhino.IR;
import com.google.javascript.rhino.Node;
import com.google.javascript.rhino.Token;
import dev.usher.bundler.js.Js;
import dev.usher.bundler.js.Trees;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.ast.AssignmentStatement;
import org.teavm.ast.BlockStatement;
import org.teavm.ast.BreakStatement;
import org.teavm.ast.ConditionalStatement;
import org.teavm.ast.ContinueStatement;
import org.teavm.ast.IdentifiedStatement;
import org.teavm.ast.ReturnStatement;
import org.teavm.ast.SequentialStatement;
import org.teavm.ast.Statement;
import org.teavm.ast.SwitchClause;
import org.teavm.ast.SwitchStatement;
import org.teavm.ast.ThrowStatement;
import org.teavm.ast.TryCatchStatement;
import org.teavm.ast.WhileStatement;

/** Turns the decompiler's statements into JavaScript ones, in the form that tidying expects. */
final class Statements {
  private final Context context;
  private final Decompilation method;
  private final Map<IdentifiedStatement, String> labels = new HashMap<>();
  private final Deque<IdentifiedStatement> enclosing = new ArrayDeque<>();

  Statements(Context context, Decompilation method) {
    this.context = context;
    this.method = method;
  }

  Node block(List<Statement> statements) {
    Node block = Js.block();
    for (Statement statement : statements) {
      if (statement instanceof SequentialStatement sequence) {
        Trees.takeChildren(block(sequence.getSequence())).forEach(block::addChildToBack);
      } else {
        block.addChildToBack(statement(statement));
      }
    }
    return block;
  }

  private Node statement(Statement statement) {
    if (statement instanceof AssignmentStatement assignment) {
      Node value = method.expression(assignment.getRightValue());
      if (assignment.getLeftValue() != null) {
        value = Js.assign(method.expression(assignment.getLeftValue()), value);
      }
      return Decompilation.locate(Js.statement(value), assignment.getLocation());
    } else if (statement instanceof ConditionalStatement branch) {
      Node condition = method.expression(branch.getCondition());
      return Js.node(
          Token.IF, condition, block(branch.getConsequent()), block(branch.getAlternative()));
    } else if (statement instanceof ReturnStatement exit) {
      Node node = new Node(Token.RETURN);
      if (exit.getResult() != null) {
        node.addChildToBack(method.expression(exit.getResult()));
      }
      return Decompilation.locate(node, exit.getLocation());
    } else if (statement instanceof ThrowStatement raise) {
      Node node = Js.node(Token.THROW, method.expression(raise.getException()));
      return Decompilation.locate(node, raise.getLocation());
    } else if (statement instanceof BreakStatement jump) {
      return jump(Token.BREAK, jump.getTarget());
    } else if (statement instanceof ContinueStatement jump) {
      return jump(Token.CONTINUE, jump.getTarget());
    } else if (statement instanceof TryCatchStatement attempt) {
      return attempt(attempt);
    }
    IdentifiedStatement labelled = (IdentifiedStatement) statement;
    enclosing.push(labelled);
    Node node = Js.label(label(labelled), labelled(labelled));
    enclosing.pop();
    return node;
  }

  private Node labelled(IdentifiedStatement statement) {
    if (statement instanceof WhileStatement loop) {
      Node condition =
          loop.getCondition() == null ? IR.trueNode() : method.expression(loop.getCondition());
      return Js.node(Token.WHILE, condition, block(loop.getBody()));
    }
    if (!(statement instanceof SwitchStatement choice)) {
      return block(((BlockStatement) statement).getBody());
    }
    Node node = Js.node(Token.SWITCH, method.expression(choice.getValue()));
    for (SwitchClause clause : choice.getClauses()) {
      int[] values = clause.getConditions();
      for (int i = 0; i < values.length; i++) {
        Node body = clauseBody(i == values.length - 1 ? clause.getBody() : List.of());
        node.addChildToBack(Js.node(Token.CASE, Js.number(values[i]), body));
      }
    }
    node.addChildToBack(Js.node(Token.DEFAULT_CASE, clauseBody(choice.getDefaultClause())));
    return node;
  }

  private Node clauseBody(List<Statement> statements) {
    Node body = block(statements);
    body.setIsAddedBlock(true);
    return body;
  }

  private String label(IdentifiedStatement statement) {
    return labels.computeIfAbsent(statement, unused -> "label" + labels.size());
  }

  private Node jump(Token kind, @Nullable IdentifiedStatement target) {
    for (IdentifiedStatement around : enclosing) {
      boolean isImplied =
          around instanceof WhileStatement
              || (around instanceof SwitchStatement && kind == Token.BREAK);
      if (target == null ? isImplied : around == target) {
        return Js.jump(kind, label(around));
      }
    }
    throw new IllegalStateException("a jump has no target");
  }

  /** The catch clauses of one Java try arrive nested, with the first clause innermost. */
  private Node attempt(TryCatchStatement outermost) {
    String thrown = context.names.local("thrown");
    Node handlers = Js.block(Js.node(Token.THROW, Js.name(thrown)));
    TryCatchStatement clause = outermost;
    while (true) {
      handlers = handler(clause, thrown, handlers);
      List<Statement> body = clause.getProtectedBody();
      if (body.size() != 1 || !(body.get(0) instanceof TryCatchStatement inner)) {
        Node catcher = Js.node(Token.CATCH, Js.name(thrown), handlers);
        return Js.node(Token.TRY, block(body), Js.block(catcher));
      }
      clause = inner;
    }
  }

  private Node handler(TryCatchStatement clause, String thrown, Node otherwise) {
    Node handler = block(clause.getHandler());
    String type = clause.getExceptionType();
    if (clause.getExceptionVariable() != null) {
      Node value = type == null ? Js.name(thrown) : Js.call("$caught", Js.name(thrown));
      Node variable = method.variable(clause.getExceptionVariable());
      handler.addChildToFront(Js.statement(Js.assign(variable, value)));
    }
    if (type == null) {
      return handler;
    }
    Node test = context.typeTests.catches(type).apply(List.of(Js.name(thrown)));
    return test.isTrue() ? handler : Js.block(Js.node(Token.IF, test, handler, otherwise));
  }
}
