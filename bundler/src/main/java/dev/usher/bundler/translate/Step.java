package dev.usher.bundler.translate;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.model.Variable;

/** What one instruction computes, from which operands, and where the result goes. */
record Step(Op op, List<Variable> operands, @Nullable Variable result) {
  /** The operands, with copies seen through. */
  List<Variable> sources(Variables variables) {
    return operands.stream().map(variables::source).toList();
  }
}
