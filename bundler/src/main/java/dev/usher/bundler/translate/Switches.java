package dev.usher.bundler.translate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.teavm.asm.Handle;
import org.teavm.asm.Opcodes;
import org.teavm.asm.tree.AbstractInsnNode;
import org.teavm.asm.tree.ClassNode;
import org.teavm.asm.tree.FieldInsnNode;
import org.teavm.asm.tree.IntInsnNode;
import org.teavm.asm.tree.InvokeDynamicInsnNode;
import org.teavm.asm.tree.LdcInsnNode;
import org.teavm.asm.tree.LookupSwitchInsnNode;
import org.teavm.asm.tree.MethodInsnNode;
import org.teavm.asm.tree.MethodNode;
import org.teavm.asm.tree.TableSwitchInsnNode;

/**
 * Undoes javac's encoding of a switch on a string or an enum. The hash codes and lookup arrays give
 * way to one instruction that yields the position of the value among the case labels.
 */
final class Switches {
  static final String BOOTSTRAP = "caseIndex";

  private Switches() {}

  static void rewrite(MethodNode method, Function<String, ClassNode> classes) {
    List<AbstractInsnNode> code = code(method);
    Deque<FieldInsnNode> maps = new ArrayDeque<>();
    for (int i = 0; i + 2 < code.size(); i++) {
      if (code.get(i) instanceof FieldInsnNode field && field.name.startsWith("$SwitchMap$")) {
        maps.push(field);
      } else if (code.get(i) instanceof MethodInsnNode call) {
        AbstractInsnNode join = defaultOf(code.get(i + 1));
        if (call.name.equals("hashCode") && join != null && followsMinusOne(code, i)) {
          stringSwitch(method, code.subList(i - 3, code.indexOf(join) + 1));
        } else if (call.name.equals("ordinal")
            && !maps.isEmpty()
            && code.get(i + 1).getOpcode() == Opcodes.IALOAD
            && defaultOf(code.get(i + 2)) != null) {
          FieldInsnNode map = maps.pop();
          method.instructions.remove(map);
          method.instructions.remove(code.get(i + 1));
          method.instructions.set(call, index(call.owner, constants(map, classes)));
        }
      }
    }
  }

  private static boolean followsMinusOne(List<AbstractInsnNode> code, int call) {
    return call >= 3
        && code.get(call - 3).getOpcode() == Opcodes.ICONST_M1
        && code.get(call - 2).getOpcode() == Opcodes.ISTORE;
  }

  /** The code runs from {@code index = -1} to the load of the index for the second switch. */
  private static void stringSwitch(MethodNode method, List<AbstractInsnNode> code) {
    List<String> labels = new ArrayList<>();
    for (int i = 0; i < code.size(); i++) {
      if (code.get(i) instanceof LdcInsnNode label) {
        put(labels, number(code.get(i + 3)), (String) label.cst);
      }
    }
    AbstractInsnNode load = code.get(2);
    method.instructions.insert(load, index("java/lang/String", labels));
    code.stream().filter(other -> other != load).forEach(method.instructions::remove);
  }

  /** The enum constant for each number in a switch map, read from the code that fills it. */
  private static List<String> constants(FieldInsnNode map, Function<String, ClassNode> classes) {
    List<String> labels = new ArrayList<>();
    for (MethodNode initializer : classes.apply(map.owner).methods) {
      List<AbstractInsnNode> code = code(initializer);
      for (int i = 0; i + 3 < code.size(); i++) {
        if (code.get(i) instanceof FieldInsnNode array
            && array.name.equals(map.name)
            && array.getOpcode() == Opcodes.GETSTATIC) {
          put(labels, number(code.get(i + 3)), ((FieldInsnNode) code.get(i + 1)).name);
        }
      }
    }
    return labels;
  }

  private static void put(List<String> labels, int index, String label) {
    while (labels.size() <= index) {
      labels.add("");
    }
    labels.set(index, label);
  }

  private static AbstractInsnNode index(String type, List<String> labels) {
    Handle bootstrap = new Handle(Opcodes.H_INVOKESTATIC, type, BOOTSTRAP, "()V", false);
    return new InvokeDynamicInsnNode(BOOTSTRAP, "(L" + type + ";)I", bootstrap, labels.toArray());
  }

  private static int number(AbstractInsnNode constant) {
    return constant instanceof IntInsnNode wide
        ? wide.operand
        : constant.getOpcode() - Opcodes.ICONST_0;
  }

  /** The first instruction of the default case, if this is a switch. */
  private static @Nullable AbstractInsnNode defaultOf(AbstractInsnNode instruction) {
    AbstractInsnNode target =
        instruction instanceof LookupSwitchInsnNode lookup
            ? lookup.dflt
            : instruction instanceof TableSwitchInsnNode table ? table.dflt : null;
    while (target != null && target.getOpcode() < 0) {
      target = target.getNext();
    }
    return target;
  }

  private static List<AbstractInsnNode> code(MethodNode method) {
    return Arrays.stream(method.instructions.toArray()).filter(i -> i.getOpcode() >= 0).toList();
  }
}
