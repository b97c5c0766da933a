package ndprove.elab.match;

import java.util.Arrays;
import ndprove.kernel.Binder;
import ndprove.kernel.CaseTree;
import ndprove.kernel.Conversion;
import ndprove.kernel.Definition;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Interrupted;
import ndprove.kernel.Naturals;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Reduction;
import ndprove.kernel.Types;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Replaces each occurrence of a term in the normal form of another. Parts in which nothing is
 * replaced keep their folded form, and are the same objects as before.
 */
public final class Abstraction {
  private final Value sought;
  private final Value replacement;

  // The variable on which the sought term is stuck. What does not mention it need not be computed.
  private final @Nullable Variable anchor;

  public Abstraction(Value sought, Value replacement) {
    this.sought = Evaluator.whnf(sought);
    this.replacement = replacement;
    this.anchor = anchorOf(this.sought);
  }

  private static @Nullable Variable anchorOf(Value head) {
    if (head instanceof Value.Applied applied) {
      return anchorOf(applied.head());
    }
    if (head instanceof Value.Projection projection) {
      return anchorOf(projection.subject());
    }
    if (head instanceof Global call) {
      Value obstacle = Reduction.obstacleOf(call);
      return obstacle == null ? null : anchorOf(obstacle);
    }
    return head instanceof Variable variable ? variable : null;
  }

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
          ? replacePrefix(wanted.arguments(), global.arguments())
          : null;
    }
    if (head instanceof Value.Applied applied) {
      return sought instanceof Value.Applied wanted
              && Conversion.equal(wanted.head(), applied.head())
              && !(wanted.head() instanceof Variable && wanted.head() != applied.head())
          ? replacePrefix(wanted.arguments(), applied.arguments())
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

  private @Nullable Value replacePrefix(Value[] prefix, Value[] arguments) {
    if (prefix.length > arguments.length) {
      return null;
    }
    for (int index = 0; index < prefix.length; index++) {
      if (!Conversion.equal(prefix[index], arguments[index])) {
        return null;
      }
    }
    Value[] rest = Arrays.copyOfRange(arguments, prefix.length, arguments.length);
    return Evaluator.apply(replacement, apply(rest));
  }

  private Value inside(Value head) {
    if (head instanceof Global global) {
      Value[] arguments = apply(global.arguments());
      return arguments != global.arguments()
          ? new Global(global.constant(), arguments)
          : insideUnapplied(global);
    }
    if (head instanceof Value.Applied applied) {
      Value function = apply(applied.head());
      Value[] arguments = apply(applied.arguments());
      return function == applied.head() && arguments == applied.arguments()
          ? head
          : Evaluator.apply(function, arguments);
    }
    if (head instanceof Value.Projection projection) {
      Value subject = apply(projection.subject());
      return subject == projection.subject()
          ? head
          : Evaluator.project(subject, projection.constructor(), projection.field());
    }
    if (head instanceof Value.Pi pi) {
      Value domain = apply(pi.domain());
      Variable bound = new Variable(pi.binder().name(), domain);
      Value codomain = pi.instantiate(bound);
      Value replaced = apply(codomain);
      return domain == pi.domain() && replaced == codomain
          ? head
          : Closing.pi(pi.binder(), bound, replaced);
    }
    if (head instanceof Value.Lambda lambda) {
      return underLambda(head, lambda.binder());
    }
    if (head instanceof Value.Sort sort) {
      Value level = apply(sort.level());
      return level == sort.level() ? head : new Value.Sort(level);
    }
    if (head instanceof Value.Level level) {
      Value[] operands = apply(level.operands());
      return operands == level.operands() ? head : new Value.Level(level.offset(), operands);
    }
    return head;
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
        ? underLambda(global, pi.binder())
        : global;
  }

  private Value underLambda(Value function, Binder binder) {
    Variable bound = new Variable(binder.name(), null);
    Value body = Evaluator.apply(function, bound);
    Value replaced = apply(body);
    return replaced == body ? function : Closing.lambda(binder, bound, replaced);
  }

  private Value[] apply(Value[] values) {
    Value[] result = values;
    for (int index = 0; index < values.length; index++) {
      Value replaced = apply(values[index]);
      if (replaced != values[index]) {
        result = result == values ? values.clone() : result;
        result[index] = replaced;
      }
    }
    return result;
  }
}
