package dev.usher.bundler.translate;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.teavm.model.Instruction;
import org.teavm.model.InvokeDynamicInstruction;
import org.teavm.model.ValueType;
import org.teavm.model.Variable;
import org.teavm.model.instructions.BinaryInstruction;
import org.teavm.model.instructions.BranchingCondition;
import org.teavm.model.instructions.BranchingInstruction;
import org.teavm.model.instructions.ExitInstruction;
import org.teavm.model.instructions.IntegerConstantInstruction;
import org.teavm.model.instructions.InvokeInstruction;
import org.teavm.model.instructions.PutElementInstruction;
import org.teavm.model.instructions.PutFieldInstruction;

/**
 * Finds the ints of a method that are really booleans, which bytecode does not say. Variables that
 * exchange values form a group, and one declared boolean decides for the group. So does having no
 * values but 0 and 1 and no use but tests.
 */
final class Booleans {
  private final Variables variables;
  private final Map<Variable, Variable> groups = new HashMap<>();
  private final Set<Variable> booleans = new HashSet<>();
  private final Set<Variable> others = new HashSet<>();

  Booleans(Variables variables, ValueType resultType) {
    this.variables = variables;
    variables.phis.forEach(
        (result, phi) -> phi.getIncomings().forEach(in -> join(result, in.getValue())));
    for (Instruction instruction : variables.instructions) {
      if (instruction instanceof BinaryInstruction binary && isLogical(binary)) {
        join(binary.getReceiver(), binary.getFirstOperand());
        join(binary.getReceiver(), binary.getSecondOperand());
      }
    }
    variables.phis.values().stream()
        .flatMap(phi -> phi.getIncomings().stream())
        .forEach(in -> noteOrigin(in.getValue()));
    for (Instruction instruction : variables.instructions) {
      if (Variables.copied(instruction) == null) {
        noteUses(instruction, resultType);
      }
    }
  }

  static boolean isLogical(BinaryInstruction binary) {
    return switch (binary.getOperation()) {
      case AND, OR, XOR -> true;
      default -> false;
    };
  }

  boolean isBoolean(Variable variable) {
    return booleans.contains(group(variable)) || !others.contains(group(variable));
  }

  private void noteOrigin(Variable variable) {
    Variable source = variables.source(variable);
    if (variables.type(source) == ValueType.BOOLEAN) {
      booleans.add(group(source));
    } else if (!variables.phis.containsKey(source)
        && !(variables.origin(source) instanceof IntegerConstantInstruction constant
            && (constant.getConstant() & ~1) == 0)) {
      others.add(group(source));
    }
  }

  private void noteUses(Instruction instruction, ValueType resultType) {
    boolean tests =
        instruction instanceof BranchingInstruction branch
            && (branch.getCondition() == BranchingCondition.EQUAL
                || branch.getCondition() == BranchingCondition.NOT_EQUAL);
    for (Variable operand : Variables.operands(instruction)) {
      noteOrigin(operand);
      if (!tests) {
        others.add(group(operand));
      }
    }
    if (instruction instanceof InvokeInstruction call) {
      expect(call.getArguments(), call.getMethod().getParameterTypes());
    } else if (instruction instanceof InvokeDynamicInstruction call) {
      expect(call.getArguments(), call.getMethod().getParameterTypes());
    } else if (instruction instanceof PutFieldInstruction put) {
      expect(List.of(put.getValue()), put.getFieldType());
    } else if (instruction instanceof ExitInstruction exit && exit.getValueToReturn() != null) {
      expect(List.of(exit.getValueToReturn()), resultType);
    } else if (instruction instanceof PutElementInstruction put
        && variables.type(put.getArray()) instanceof ValueType.Array array) {
      expect(List.of(put.getValue()), array.getItemType());
    }
  }

  private void expect(List<? extends Variable> operands, ValueType... types) {
    for (int i = 0; i < types.length; i++) {
      if (types[i] == ValueType.BOOLEAN) {
        booleans.add(group(operands.get(i)));
      }
    }
  }

  private void join(Variable one, Variable other) {
    if (group(one) != group(other)) {
      groups.put(group(one), group(other));
    }
  }

  private Variable group(Variable variable) {
    Variable source = variables.source(variable);
    Variable next = groups.get(source);
    return next == null ? source : group(next);
  }
}
