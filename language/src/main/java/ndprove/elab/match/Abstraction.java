package ndprove.elab.match;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import ndprove.elab.core.TextValues;
import ndprove.elab.unify.Blockers;
import ndprove.kernel.CaseTree;
import ndprove.kernel.Conversion;
import ndprove.kernel.Definition;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Interrupted;
import ndprove.kernel.Irrelevance;
import ndprove.kernel.Naturals;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Operation;
import ndprove.kernel.Types;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Replaces each occurrence of a term in the normal form of another. Parts in which nothing is
 * replaced keep their folded form, and are the same objects as before.
 */
public final class Abstraction implements UnaryOperator<Value> {
  // The position of the number that mod-helper divides.
  private static final int DIVIDEND = 2;

  private final Value sought;
  private final Value replacement;

  // The variable on which the sought term is stuck. What does not mention it need not be computed.
  private final @Nullable Variable anchor;

  public Abstraction(Value sought, Value replacement) {
    this.sought = Evaluator.whnf(sought);
    this.replacement = replacement;
    this.anchor = Blockers.stuckOn(this.sought) instanceof Variable variable ? variable : null;
  }

  @Override
  public Value apply(Value value) {
    if (anchor != null && !Occurrences.mentions(value, anchor)) {
      return value;
    }
    Interrupted.poll();
    Value head = Evaluator.whnf(value);
    Value replaced = replace(head);
    if (replaced == null) {
      replaced = inside(head);
    }
    return replaced == head ? value : replaced;
  }

  /** The replacement if the value is the sought term, perhaps with further arguments. */
  private @Nullable Value replace(Value head) {
    if (sought instanceof Value.Natural || head instanceof Value.Natural) {
      return isNumber(sought) && isNumber(head) && Conversion.equal(sought, head)
          ? replacement
          : null;
    }
    if (head instanceof Global global) {
      return sought instanceof Global wanted && wanted.constant() == global.constant()
          ? replacePrefix(global.constant().value(), wanted.arguments(), global.arguments())
          : null;
    }
    if (head instanceof Value.Applied applied) {
      return sought instanceof Value.Applied wanted
              && Conversion.equal(wanted.head(), applied.head())
              && !(wanted.head() instanceof Variable && wanted.head() != applied.head())
          ? replacePrefix(applied.head(), wanted.arguments(), applied.arguments())
          : null;
    }
    boolean same =
        head instanceof Variable
            ? head == sought
            : head.getClass() == sought.getClass() && Conversion.equal(sought, head);
    return same ? replacement : null;
  }

  private static boolean isNumber(Value value) {
    return value instanceof Value.Natural
        || (value instanceof Global global
            && global.isConstructed()
            && Naturals.hasShape(global.constant().asConstructor().type()));
  }

  private @Nullable Value replacePrefix(Value function, Value[] prefix, Value[] arguments) {
    if (prefix.length > arguments.length) {
      return null;
    }
    for (int index = 0; index < prefix.length; index++) {
      boolean ignored = function instanceof Global global && global.constant().ignores(index);
      if (!ignored
          && !Conversion.equal(prefix[index], arguments[index])
          && !Irrelevance.holdsAt(function, prefix, index)) {
        return null;
      }
    }
    Value[] rest = Arrays.copyOfRange(arguments, prefix.length, arguments.length);
    return Evaluator.apply(replacement, Parts.map(rest, this));
  }

  private Value inside(Value head) {
    // A literal has no parts in Agda.
    if (head instanceof Global text && TextValues.literalOf(text) != null) {
      return head;
    }
    if (head instanceof Global call && TextValues.isPendingCharacter(call)) {
      return insideCode(head);
    }
    if (head instanceof Value.Flexible unknown) {
      Value[] arguments = Parts.map(unknown.arguments(), this);
      return arguments == unknown.arguments()
          ? head
          : new Value.Flexible(unknown.meta(), arguments);
    }
    Value changed = Parts.map(head, this);
    return changed == head && head instanceof Global global ? insideUnapplied(global) : changed;
  }

  // Only the number that was given may be replaced: the other parts are not there in Agda.
  private Value insideCode(Value value) {
    Value head = Evaluator.whnf(value);
    if (head instanceof Global call && call.constant().operation() == Operation.MODULO) {
      Value[] arguments = call.arguments();
      arguments[DIVIDEND] = apply(arguments[DIVIDEND]);
      return arguments[DIVIDEND] == call.argument(DIVIDEND)
          ? value
          : Evaluator.apply(call.constant().value(), arguments);
    }
    Value changed = Parts.map(head, this::insideCode);
    return changed == head ? value : changed;
  }

  // A function without patterns that only lacks arguments is a λ in Agda's normal form.
  private Value insideUnapplied(Global global) {
    boolean isLambda =
        global.constant().definition() instanceof Definition.Function function
            && function.tree() instanceof CaseTree.Introduce introduce
            && introduce.next() instanceof CaseTree.Leaf
            && global.arguments().length < introduce.count();
    Value type = isLambda ? Types.of(global) : null;
    return type != null && Evaluator.whnf(type) instanceof Value.Pi pi
        ? Parts.mapBody(global, pi.binder(), this)
        : global;
  }
}
