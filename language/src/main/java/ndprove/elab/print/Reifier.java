package ndprove.elab.print;

import java.math.BigInteger;
import ndprove.elab.core.TextValues;
import ndprove.kernel.Constant;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Interrupted;
import ndprove.kernel.Naturals;
import ndprove.kernel.Term;
import ndprove.kernel.Types;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Fixity;
import ndprove.syntax.tree.Notation;
import ndprove.syntax.tree.Trees;
import org.jspecify.annotations.Nullable;

/** Reads one value back as syntax, spending one unit of its budget on each compound subterm. */
final class Reifier {
  // In bits: about a screenful of digits.
  private static final int LONGEST_BRIEF_NUMERAL = 4000;

  // The subterms that are enough to show the start of what follows a huge term.
  private static final int LARGEST_RESERVE = 30;

  /** Stands for what there is no budget for. */
  static final Expression OMITTED = Trees.name("…");

  /** A stuck {@code with} has no syntax, and is shown as if it were this operator. */
  private static final Expression WITH = Trees.name("_|_", Notation.of("_|_", Fixity.LOOSEST));

  private final Naming naming;
  private final BoundNames names;
  private final BinderReifier binders;
  private final CallReifier calls;
  private final boolean complete;
  private int budget;
  // Known not to be a numeral, which saves looking down a long chain of `suc` again at each link.
  private @Nullable Value notNumeral;

  Reifier(Naming naming, boolean implicits, int budget) {
    this.naming = naming;
    this.names = new BoundNames(naming);
    this.binders = new BinderReifier(this, names, implicits);
    this.calls = new CallReifier(this, implicits);
    this.complete = budget == Integer.MAX_VALUE;
    this.budget = budget;
  }

  /** The type, where it is known, gives their types to the variables of a λ. */
  Expression reify(Value value, @Nullable Value type) {
    Value forced = resume(value);
    if (forced instanceof Variable variable) {
      return Trees.name(names.nameOf(variable));
    } else if (forced instanceof Value.Flexible) {
      return Trees.UNDERSCORE;
    } else if (forced instanceof Value.Natural natural) {
      return naming.hasNumerals(natural.type())
          ? numeral(natural.number())
          : reify(Naturals.expose(natural), type);
    } else if (forced instanceof Value.Omega omega) {
      return Trees.universe(omega.rank(), true);
    } else if (forced instanceof Global global) {
      return global.argumentCount() == 0 || spend() ? global(global) : OMITTED;
    } else if (!spend()) {
      return OMITTED;
    } else if (forced instanceof Value.Pi pi) {
      return binders.pi(pi);
    } else if (forced instanceof Value.Lambda lambda) {
      return binders.lambda(lambda, type);
    } else if (forced instanceof Value.Applied applied) {
      return applied(applied);
    } else if (forced instanceof Value.Projection projection) {
      return projection(projection);
    }
    LevelReifier levels = new LevelReifier(this, naming);
    return forced instanceof Value.Sort sort
        ? levels.sort(sort)
        : levels.level((Value.Level) forced);
  }

  /** Leaves some of the budget for the terms that follow this one. */
  Expression reifyBeforeOthers(Value value, @Nullable Value type) {
    int reserve = Math.min(budget / 4, LARGEST_RESERVE);
    budget -= reserve;
    Expression expression = reify(value, type);
    budget += reserve;
    return expression;
  }

  /** For an expression that stands beside others. */
  Expression asOperand(Expression expression) {
    return expression instanceof Expression.Name name && naming.isOperatorWord(name.text())
        ? Trees.operand(name)
        : expression;
  }

  boolean spend() {
    Interrupted.poll();
    if (budget == 0) {
      return false;
    }
    budget--;
    return true;
  }

  private Expression global(Global call) {
    Naming.WithDisplay display = naming.displayOf(call);
    if (display != null) {
      Expression shown = reifyBeforeOthers(display.parent(), null);
      for (Value value : display.values()) {
        shown = Trees.call(WITH, shown, reify(value, null));
      }
      return shown;
    }
    if (call.isConstructed() && naming.isAnonymous(call.constant())) {
      return calls.recordExpression(call);
    }
    Expression text = TextValues.literalOf(call);
    if (text != null) {
      return text;
    }
    BigInteger number = numeralOf(call);
    return number != null ? numeral(number) : calls.global(naming.spellingOf(call), call);
  }

  private Expression numeral(BigInteger number) {
    return complete || number.bitLength() <= LONGEST_BRIEF_NUMERAL ? Trees.number(number) : OMITTED;
  }

  // `suc (suc zero)` is written 2, but `zero` stays as it is.
  private @Nullable BigInteger numeralOf(Global call) {
    if (!call.isConstructed() || call.argumentCount() != 1) {
      return null;
    }
    Constant type = call.constant().asConstructor().type();
    if (!naming.hasNumerals(type)) {
      return null;
    }
    long successors = 0;
    Value rest = call;
    while (call != notNumeral
        && rest instanceof Global link
        && link.constant() == call.constant()
        && link.isConstructed()) {
      successors++;
      rest = Evaluator.force(link.argument(0));
    }
    if (rest instanceof Value.Natural natural) {
      return natural.number().add(BigInteger.valueOf(successors));
    }
    if (rest instanceof Global last && last.constant() == Naturals.zero(type)) {
      return BigInteger.valueOf(successors);
    }
    notNumeral = Evaluator.force(call.argument(0));
    return null;
  }

  private Expression applied(Value.Applied applied) {
    Expression head =
        applied.head() instanceof Variable variable
            ? Naming.Spelling.of(names.nameOf(variable)).head()
            : reify(applied.head(), null);
    return calls.applied(head, Types.of(applied.head()), applied.arguments());
  }

  private Expression projection(Value.Projection projection) {
    Naming.Spelling opened = naming.spellingAsOpened(projection);
    if (opened != null) {
      return opened.head();
    }
    Naming.Spelling spelling = naming.spellingOfField(projection.constructor(), projection.field());
    if (spelling == null) {
      Term rest = projection.constructor().typeTerm();
      int position = projection.constructor().asConstructor().parameters() + projection.field();
      for (int passed = 0; passed < position && rest instanceof Term.Pi pi; passed++) {
        rest = pi.codomain();
      }
      spelling = Naming.Spelling.of(rest instanceof Term.Pi pi ? pi.binder().name() : "_");
    }
    return calls.applied(spelling.head(), null, new Value[] {projection.subject()});
  }

  /**
   * Puts in the solutions of metavariables at the head, and does the selections that they allow.
   */
  static Value resume(Value value) {
    if (value instanceof Value.Applied applied) {
      Value head = resume(applied.head());
      return head == applied.head() ? value : resume(Evaluator.apply(head, applied.arguments()));
    }
    if (value instanceof Value.Projection projection) {
      Value subject = resume(projection.subject());
      Value field = Evaluator.project(subject, projection.constructor(), projection.field());
      if (field instanceof Value.Projection stuck && stuck.subject() == subject) {
        return subject == projection.subject() ? value : field;
      }
      return resume(field);
    }
    return Evaluator.force(value);
  }
}
