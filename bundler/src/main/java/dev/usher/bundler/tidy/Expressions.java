package dev.usher.bundler.tidy;

import static dev.usher.bundler.js.Trees.first;
import static dev.usher.bundler.js.Trees.last;
import static dev.usher.bundler.js.Trees.second;

import com.google.javascript.rhino.IR;
import com.google.javascript.rhino.Node;
import com.google.javascript.rhino.Token;
import dev.usher.bundler.js.Conditions;
import dev.usher.bundler.js.Js;
import dev.usher.bundler.js.Trees;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rewrites that look at one expression or one small statement. */
final class Expressions {
  private Expressions() {}

  static boolean rewrite(Node body) {
    boolean changed = false;
    for (Node node : Trees.find(body, n -> true)) {
      switch (node.getToken()) {
        case EXPR_RESULT -> changed |= discard(node);
        case LT, LE, GT, GE -> changed |= compareOrdinals(node);
        case IF -> changed |= choice(node);
        case SWITCH -> changed |= caseLabels(node);
        case HOOK, CALL -> {
          Node simpler = node.isHook() ? conditional(node) : call(node);
          if (simpler != null) {
            node.replaceWith(simpler);
            changed = true;
          }
        }
        default -> {}
      }
    }
    return changed;
  }

  /** Enum constants that are numbers are in the order of their ordinals. */
  private static boolean compareOrdinals(Node comparison) {
    List<Node> sides = Trees.children(comparison);
    if (!sides.stream().allMatch(side -> Trees.isCall(side, "$ordinal"))) {
      return false;
    }
    sides.forEach(side -> side.replaceWith(last(side).detach()));
    return true;
  }

  /** Drops the work that only served a value which nobody reads. */
  private static boolean discard(Node statement) {
    Node value = first(statement);
    if (Trees.isSimple(value) || (value.isAssign() && isSelfAssignment(value))) {
      statement.detach();
    } else if (value.isComma() || Conditions.testsTruth(value)) {
      List<Node> parts = value.isComma() ? Trees.children(value) : List.of(first(value));
      Trees.replace(statement, parts.stream().map(part -> Js.statement(part.detach())).toList());
    } else {
      return false;
    }
    return true;
  }

  private static boolean isSelfAssignment(Node assignment) {
    return first(assignment).isName() && first(assignment).isEquivalentTo(last(assignment));
  }

  /** Branches that differ only in the value assigned or returned become a conditional. */
  private static boolean choice(Node branch) {
    Node then = second(branch).hasOneChild() ? first(second(branch)) : null;
    Node otherwise = last(branch).hasOneChild() ? first(last(branch)) : null;
    Node next = branch.getNext();
    if (then == null) {
      return false;
    }
    if (otherwise != null
        && Trees.assignsVariable(then)
        && Trees.assignsVariable(otherwise)
        && first(first(then)).isEquivalentTo(first(first(otherwise)))) {
      first(then).addChildToBack(hook(first(branch), last(first(then)), last(first(otherwise))));
    } else if (Branches.isPlainIf(branch) && next != null && returns(then) && returns(next)) {
      then.addChildToBack(hook(first(branch), first(then), first(next.detach())));
    } else {
      return false;
    }
    branch.replaceWith(then.detach());
    return true;
  }

  private static boolean returns(Node statement) {
    return statement.isReturn() && statement.hasChildren();
  }

  private static Node hook(Node condition, Node then, Node otherwise) {
    return Js.node(Token.HOOK, condition.detach(), then.detach(), otherwise.detach());
  }

  private static @Nullable Node conditional(Node hook) {
    Node condition = first(hook);
    Node then = second(hook);
    Node otherwise = last(hook);
    if (isBoolean(then) && isBoolean(otherwise) && then.isTrue() != otherwise.isTrue()) {
      return then.isTrue() ? condition.detach() : Conditions.not(condition.detach());
    }
    if (isBoolean(then) || isBoolean(otherwise)) {
      Node constant = isBoolean(then) ? then : otherwise;
      Node other = constant == then ? otherwise : then;
      boolean keeps = constant.isTrue() == (constant == then);
      return Js.node(
          constant.isTrue() ? Token.OR : Token.AND,
          keeps ? condition.detach() : Conditions.not(condition.detach()),
          other.detach());
    }
    boolean truth = Conditions.testsTruth(condition);
    if (truth || ((condition.isEQ() || condition.isNE()) && last(condition).isNull())) {
      boolean present = condition.isNE() || condition.getToken() == Token.SHNE;
      Node tested = first(condition);
      if (Trees.isPath(tested) && tested.isEquivalentTo(present ? then : otherwise)) {
        Node fallback = present ? otherwise : then;
        return Js.node(truth ? Token.OR : Token.COALESCE, tested.detach(), fallback.detach());
      }
      return truth
          ? null
          : optionalRead(tested, present ? then : otherwise, present ? otherwise : then);
    }
    return null;
  }

  /** {@code owner == null ? null : owner[key] ?? null} becomes {@code owner?.[key] ?? null}. */
  private static @Nullable Node optionalRead(Node owner, Node present, Node absent) {
    if (!absent.isNull() || !Trees.isCall(present, "$orNull") || !Trees.isLocal(owner)) {
      return null;
    }
    Node read = last(present);
    if (!read.isGetElem() || !first(read).isEquivalentTo(owner)) {
      return null;
    }
    read.setToken(Token.OPTCHAIN_GETELEM);
    read.setIsOptionalChainStart(true);
    return present.detach();
  }

  /** Whether the user of a value treats undefined and null alike. */
  private static boolean ignoresUndefined(Node value) {
    Node user = Trees.parent(value);
    return user.getFirstChild() == value
        && (user.isNullishCoalesce()
            || user.isOptChainGetElem()
            || user.isGetProp()
            || user.isExprResult()
            || Conditions.testsTruth(user)
            || ((user.isEQ() || user.isNE()) && last(user).isNull()));
  }

  private static boolean isBoolean(Node node) {
    return node.isTrue() || node.isFalse();
  }

  private static @Nullable Node call(Node call) {
    if (Trees.isCall(call, "$next") && Trees.isCall(last(call), "$iterator")) {
      return Js.call("$first", last(last(call)).detach());
    }
    if (Trees.isCall(call, "$removeAt")) {
      Node list = second(call);
      Node end = IR.sub(Js.property(list.cloneTree(), "length"), IR.number(1));
      boolean isLast = Trees.isPath(list) && last(call).isEquivalentTo(end);
      if (isLast || last(call).isEquivalentTo(IR.number(0))) {
        return Js.method(list.detach(), isLast ? "pop" : "shift");
      }
    }
    if (Trees.isCall(call, "$orNull") && ignoresUndefined(call)) {
      return last(call).detach();
    }
    if (Trees.isCall(call, "$newArray") && second(call).isEquivalentTo(IR.number(0))) {
      return IR.arraylit();
    }
    if (first(call).matchesQualifiedName("String.fromCharCode") && last(call).isNumber()) {
      return IR.string(String.valueOf((char) last(call).getDouble()));
    }
    return null;
  }

  /** {@code switch ([a, b].indexOf(x)) { case 1: }} becomes {@code switch (x) { case b: }}. */
  private static boolean caseLabels(Node choice) {
    Node index = first(choice);
    if (!Trees.isCall(index, "$caseIndex")) {
      return false;
    }
    List<Node> labels = Trees.children(last(index));
    for (Node clause : Trees.children(choice)) {
      if (clause.isCase()) {
        first(clause).replaceWith(labels.get((int) first(clause).getDouble()).cloneTree());
      }
    }
    index.replaceWith(second(index).detach());
    return true;
  }
}
