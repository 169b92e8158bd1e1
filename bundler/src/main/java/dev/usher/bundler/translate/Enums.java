package dev.usher.bundler.translate;

import com.google.javascript.rhino.IR;
import com.google.javascript.rhino.Node;
import com.google.javascript.rhino.Token;
import dev.usher.bundler.js.Js;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.model.ClassHolder;
import org.teavm.model.ElementModifier;
import org.teavm.model.FieldHolder;
import org.teavm.model.FieldReference;
import org.teavm.model.MethodReference;

/** The constants of a simple enum are the strings of their names; those of others are objects. */
final class Enums {
  static final String ENUM = "java.lang.Enum";
  static final FieldReference NAME = new FieldReference(ENUM, "name");
  private static final FieldReference ORDINAL = new FieldReference(ENUM, "ordinal");

  private final Context context;
  private final Map<String, Op> tables = new LinkedHashMap<>();

  Enums(Context context) {
    this.context = context;
  }

  /** Whether a type is an enum without fields, interfaces, constant bodies or its own text. */
  boolean isSimple(String name) {
    ClassHolder type = context.classes.get(name);
    return ENUM.equals(type.getParent())
        && !ClassPath.isJdk(name)
        && type.hasModifier(ElementModifier.FINAL)
        && type.getInterfaces().isEmpty()
        && type.getMethod(Texts.TO_STRING) == null
        && type.getMethods().stream()
            .allMatch(method -> !method.getName().equals("<init>") || method.parameterCount() == 2)
        && type.getFields().stream().allMatch(f -> isConstant(f) || f.getName().equals("$VALUES"));
  }

  private static boolean isConstant(FieldHolder field) {
    return field.hasModifier(ElementModifier.ENUM);
  }

  /** A new array of the constants. */
  Op values(String type) {
    List<Op> constants =
        context.classes.get(type).getFields().stream()
            .filter(Enums::isConstant)
            .map(field -> context.fields.get(field.getReference()))
            .toList();
    return unused ->
        Js.node(Token.ARRAYLIT, constants.stream().map(op -> op.apply(List.of())).toList());
  }

  /** The methods that every enum has, or null for any other method. */
  @Nullable Op call(MethodReference method) {
    String type = method.getClassName();
    String signature = Bindings.spell(method.getDescriptor());
    if (type.equals(ENUM)) {
      if (!signature.equals("new(String, int)")) {
        throw new Unsupported("Enum." + signature + " needs the type of the enum to be known");
      }
      return constructor();
    }
    return switch (signature) {
      case "values()" -> values(type);
      case "name()" -> isSimple(type) ? operands -> operands.get(0) : context.fields.get(NAME);
      case "ordinal()" -> ordinal(type);
      case "compareTo(Enum)" -> {
        Op ordinal = ordinal(type);
        yield operands ->
            IR.sub(ordinal.apply(operands.subList(0, 1)), ordinal.apply(operands.subList(1, 2)));
      }
      case "valueOf(String)" -> {
        Op values = values(type);
        Op name = isSimple(type) ? operands -> operands.get(0) : context.fields.get(NAME);
        yield operands -> {
          Node nameOf = Js.arrow(List.of("$0"), Js.returning(name.apply(List.of(Js.name("$0")))));
          return Js.call("$valueOf", operands.get(0), values.apply(List.of()), nameOf);
        };
      }
      default -> null;
    };
  }

  private Op ordinal(String type) {
    if (!isSimple(type)) {
      return context.fields.get(ORDINAL);
    }
    String table = context.names.staticField(new FieldReference(type, "constants"));
    tables.put(table, values(type));
    return operands -> Js.method(Js.name(table), "indexOf", operands.get(0));
  }

  /** The arrays in which simple enums look up their ordinals. */
  List<Node> tables() {
    return tables.entrySet().stream()
        .map(table -> Js.declare(table.getKey(), table.getValue().apply(List.of())))
        .toList();
  }

  private Op constructor() {
    Op name = context.fields.put(NAME);
    Op ordinal = context.fields.put(ORDINAL);
    return operands ->
        IR.comma(
            name.apply(List.of(operands.get(0).cloneTree(), operands.get(1))),
            ordinal.apply(List.of(operands.get(0), operands.get(2))));
  }
}
