package dev.usher.bundler.translate;

import com.google.javascript.jscomp.SourceFile;
import com.google.javascript.rhino.IR;
import com.google.javascript.rhino.Node;
import com.google.javascript.rhino.Token;
import dev.usher.bundler.js.Conditions;
import dev.usher.bundler.js.Js;
import dev.usher.bundler.js.Trees;
import dev.usher.bundler.tidy.Tidy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.teavm.ast.BinaryExpr;
import org.teavm.ast.ConditionalExpr;
import org.teavm.ast.ConstantExpr;
import org.teavm.ast.Expr;
import org.teavm.ast.InvocationExpr;
import org.teavm.ast.RegularMethodNode;
import org.teavm.ast.UnaryExpr;
import org.teavm.ast.VariableExpr;
import org.teavm.ast.decompilation.Decompiler;
import org.teavm.model.ClassHolder;
import org.teavm.model.ElementModifier;
import org.teavm.model.MethodHolder;
import org.teavm.model.Program;
import org.teavm.model.TextLocation;
import org.teavm.model.ValueType;
import org.teavm.model.util.RegisterAllocator;

/** Runs TeaVM's decompiler on a lowered method, and makes a JavaScript function of the result. */
final class Decompilation {
  private final Context context;
  private final Lowering lowering;
  private final RegularMethodNode tree;
  private final Map<Integer, String> variables = new HashMap<>();

  Decompilation(Context context, Lowering lowering) {
    this.context = context;
    this.lowering = lowering;
    Program program = lowering.program;
    MethodHolder method = new MethodHolder(lowering.method.getDescriptor());
    new ClassHolder(lowering.method.getOwnerName()).addMethod(method);
    method.setProgram(program);
    new RegisterAllocator((p, m) -> Collections.nCopies(p.variableCount(), "any").toArray())
        .allocateRegisters(method.getReference(), program, false);
    // Variables that are written once can be inlined and captured; Closure shares them afterwards.
    for (int i = 0; i < program.variableCount(); i++) {
      program.variableAt(i).setRegister(i);
      program.variableAt(i).setDebugName(null);
    }
    tree = new Decompiler(name -> null, Set.of(), false).decompileRegular(method);
  }

  Node function() {
    MethodHolder method = lowering.method;
    List<String> parameters = new ArrayList<>();
    int first = method.hasModifier(ElementModifier.STATIC) ? 1 : 0;
    for (int i = first; i <= method.parameterCount(); i++) {
      parameters.add(variable(i).getString());
    }
    Node body = new Statements(context, this).block(List.of(tree.getBody()));
    Tidy.simplify(body);
    Tidy.finish(body, parameters, context.lambdas::function);
    Node function = Js.function(context.names.function(method.getReference()), parameters, body);
    Trees.find(body, node -> node.getStaticSourceFile() != null).stream()
        .findFirst()
        .ifPresent(function::srcref);
    return Translation.markVoid(function, method.getResultType() == ValueType.VOID);
  }

  Node variable(int index) {
    return Js.name(
        variables.computeIfAbsent(index, i -> context.names.local(i == 0 ? "self" : "v")));
  }

  Node expression(Expr expr) {
    if (expr instanceof VariableExpr variable) {
      return variable(variable.getIndex());
    } else if (expr instanceof ConstantExpr constant) {
      return constant(constant.getValue());
    } else if (expr instanceof InvocationExpr call) {
      Op op = lowering.ops.get(Integer.parseInt(call.getMethod().getName()));
      Node result = op.apply(call.getArguments().stream().map(this::expression).toList());
      return locate(result, call.getLocation());
    } else if (expr instanceof ConditionalExpr choice) {
      return Js.node(
          Token.HOOK,
          expression(choice.getCondition()),
          expression(choice.getConsequent()),
          expression(choice.getAlternative()));
    } else if (expr instanceof UnaryExpr not) {
      return Conditions.not(expression(not.getOperand()));
    }
    BinaryExpr binary = (BinaryExpr) expr;
    Node left = expression(binary.getFirstOperand());
    return switch (binary.getOperation()) {
      case NOT_EQUALS -> left;
      case EQUALS -> Conditions.not(left);
      case AND -> Js.node(Token.AND, left, expression(binary.getSecondOperand()));
      case OR -> Js.node(Token.OR, left, expression(binary.getSecondOperand()));
      default -> throw new IllegalStateException("not lowered: " + binary.getOperation());
    };
  }

  private static Node constant(Object value) {
    if (value instanceof ValueType.Object keyword) {
      return new Node(Token.valueOf(keyword.getClassName().toUpperCase(Locale.ROOT)));
    }
    return value instanceof Number number
        ? Js.number(number.doubleValue())
        : IR.string((String) Objects.requireNonNull(value));
  }

  static Node locate(Node node, @Nullable TextLocation location) {
    if (location != null && location.getFileName() != null && location.getLine() > 0) {
      node.setStaticSourceFile(SourceFile.fromCode(location.getFileName(), ""));
      node.setLinenoCharno(location.getLine(), 0);
    }
    return node;
  }
}
