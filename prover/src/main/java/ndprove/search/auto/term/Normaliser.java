package ndprove.search.auto.term;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import ndprove.kernel.CaseTree;
import ndprove.reduction.CaseRunner;
import ndprove.search.auto.control.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Computes as the type checker does, so a proof never has to justify these steps. A call whose
 * result could not be written down, because it is stuck in a with-function, stays as it is.
 */
public final class Normaliser {

  /** The steps for instantiating a right-hand side. */
  private static final int UNFOLDING_COST = 3;

  /**
   * How far a call gets through its cases.
   *
   * @param result the right-hand side that it selects
   * @param obstacle the argument, or part of one, whose constructor it is waiting for
   * @param matched how many constructors it has matched on the way
   */
  public record Progress(@Nullable Form result, @Nullable Form obstacle, int matched) {}

  private final Budget budget;
  private final FormRunner cases = new FormRunner(this::normalise);
  private final List<Abbreviation> abbreviations = new ArrayList<>();

  public Normaliser(Budget budget) {
    this.budget = budget;
  }

  /** Keeps stuck calls of the function folded if it is an {@link Abbreviation}. Call it first. */
  public void keepFolded(Symbol function, CallGraph calls) {
    Abbreviation abbreviation = Abbreviation.of(function, calls, this);
    if (abbreviation != null) {
      abbreviations.add(abbreviation);
    }
  }

  public boolean isFolded(Form call) {
    return abbreviations.stream().anyMatch(each -> each.call().head() == call.head());
  }

  public Form normalise(Form form) {
    Form known = form.normal;
    if (known == null) {
      budget.spend(1);
      known = compute(form);
      form.normal = known;
      known.normal = known;
    }
    return known;
  }

  private Form compute(Form form) {
    Form sum = Numbers.compute(form, this);
    if (sum != null) {
      return sum;
    }
    if (form.head() instanceof Symbol symbol && symbol.isFunction()) {
      Form body = run(form).result();
      if (body != null) {
        budget.spend(UNFOLDING_COST);
        Form result = normalise(body);
        if (!result.isUnnamed() || !symbol.isNamed()) {
          return result;
        }
        Form folded = withNormalArguments(form);
        return folded.isUnnamed() ? result : folded;
      }
    }
    Form result = withNormalArguments(form);
    if (result.head() instanceof Head.Field field && result.argument(0).isConstructed()) {
      Form value = result.argument(0).fields().get(field.index());
      return normalise(value.apply(result.arguments().subList(1, result.count())));
    }
    for (Abbreviation abbreviation : abbreviations) {
      Form call = abbreviation.body().head() == result.head() ? abbreviation.fold(result) : null;
      if (call != null) {
        return call;
      }
    }
    return result.head() instanceof Head.Level level
        ? flatten(level.offset(), result)
        : Numbers.folded(result);
  }

  private Form withNormalArguments(Form form) {
    Form[] parts = form.arguments;
    for (int at = 0; at < parts.length; at++) {
      Form part = normalise(parts[at]);
      if (part != parts[at]) {
        parts = parts == form.arguments ? form.copyOfArguments(parts.length) : parts;
        parts[at] = part;
      }
    }
    return parts == form.arguments ? form : Form.of(form.head(), parts);
  }

  private static Form flatten(int offset, Form level) {
    Set<Form> operands = new LinkedHashSet<>();
    for (Form operand : level.arguments) {
      boolean isMaximum = operand.head() instanceof Head.Level inner && inner.offset() == 0;
      operands.addAll(isMaximum ? operand.arguments() : List.of(operand));
    }
    List<Form> distinct = new ArrayList<>(operands);
    if (distinct.size() == 1 && distinct.get(0).head() instanceof Head.Level inner) {
      return Form.of(new Head.Level(offset + inner.offset()), distinct.get(0).arguments);
    }
    return distinct.size() == 1 && offset == 0 ? distinct.get(0) : Form.of(level.head(), distinct);
  }

  /** Takes a call of a function through its cases. */
  public Progress run(Form call) {
    Symbol function = (Symbol) call.head();
    CaseRunner.Run<Form> run = cases.run(function.function(), call);
    Form body = run.node() instanceof CaseTree.Leaf leaf ? function.body(leaf) : null;
    if (body == null) {
      return new Progress(null, run.obstacle(), run.matched());
    }
    Form result = Binders.instantiate(body, run.slots(), run.filled());
    if (run.consumed() < call.count()) {
      result = result.apply(call.arguments().subList(run.consumed(), call.count()));
    }
    return new Progress(result, null, run.matched());
  }

  /** The type of a closed form, in normal form, or null if it cannot be read off. */
  public @Nullable Form typeOf(Form form) {
    if (form.head() instanceof Symbol symbol) {
      return applied(symbol.type(), form.arguments());
    }
    if (form.head() instanceof Local local) {
      return applied(local.type(), form.arguments());
    }
    if (form.head() instanceof Head.Field field) {
      return typeOfField(form, field);
    }
    return form.head() instanceof Head.Numeral numeral ? Form.of(numeral.type()) : null;
  }

  private @Nullable Form typeOfField(Form form, Head.Field field) {
    Form record = typeOf(form.argument(0));
    if (record == null || record.head() != field.constructor().dataType()) {
      return null;
    }
    List<Form> earlier = new ArrayList<>(record.arguments());
    for (int index = 0; index < field.index(); index++) {
      earlier.add(Form.of(new Head.Field(field.constructor(), index), form.argument(0)));
    }
    Form rest = applied(field.constructor().type(), earlier);
    return rest == null
        ? null
        : applied(rest.argument(0), form.arguments().subList(1, form.count()));
  }

  /** The type that the call expects at a position, which is the only way to tell a λ's. */
  public @Nullable Form parameterType(Form call, int position) {
    Form rest = typeOf(call.prefix(position));
    return rest != null && rest.isFunctionType() ? rest.argument(0) : null;
  }

  /** The call with a new variable for each argument that can be replaced. */
  public Form atVariables(Form call) {
    Form general = call;
    for (int at = 0; at < call.count(); at++) {
      Form type =
          call.isReplaceable(at) && call.argument(at).size() > 0 ? parameterType(call, at) : null;
      if (type != null) {
        general = general.with(at, new Local("_", type).form());
      }
    }
    return general;
  }

  /** What is left of a function type after the arguments, or null if it takes fewer. */
  public @Nullable Form applied(Form type, List<Form> arguments) {
    Form rest = type;
    for (Form argument : arguments) {
      rest = rest.isFunctionType() ? rest : normalise(rest);
      if (!rest.isFunctionType()) {
        return null;
      }
      rest = rest.open(argument);
    }
    return normalise(rest);
  }

  /** The level of the universe that a type lives in. */
  public Form levelOf(Form type) {
    Form sort = typeOf(type);
    return sort != null && sort.head() instanceof Head.Sort ? sort.argument(0) : Form.LEVEL_ZERO;
  }
}
