package ndprove.proof.tactic.split;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import ndprove.elab.context.Context;
import ndprove.elab.context.Notations;
import ndprove.elab.core.Equality;
import ndprove.kernel.Constant;
import ndprove.kernel.Conversion;
import ndprove.kernel.Definition;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Matching;
import ndprove.kernel.Naturals;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.proof.expression.Syntax;
import ndprove.proof.state.ProofState;
import ndprove.proof.state.StepFailure;
import ndprove.proof.tactic.support.Advice;
import ndprove.proof.tactic.support.CompleteTerm;
import ndprove.proof.tactic.support.Constructors;
import ndprove.proof.tactic.support.LemmaLifting;
import ndprove.proof.tactic.support.Variables;
import ndprove.proof.tree.ProofNode;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Trees;
import org.jspecify.annotations.Nullable;

/**
 * The patterns of a split: the user's own, and made-up ones for the other possible constructors.
 *
 * @param variable the subject, if it is a variable whose name a part may take over
 */
public record CasePatterns(ProofState state, CompleteTerm subject, @Nullable String variable) {
  public static CasePatterns on(ProofState before, Expression subject) {
    ProofState state = LemmaLifting.toVariable(before, subject);
    return new CasePatterns(
        state, CompleteTerm.of(state, subject, null), variableOf(subject, state.context()));
  }

  static @Nullable String variableOf(Expression subject, Context context) {
    Context.Local local =
        subject instanceof Expression.Name name ? context.local(name.text()) : null;
    return local != null && local.value() instanceof Variable ? local.name() : null;
  }

  public Value type() {
    return subject.typed().type();
  }

  /** The variables in the indices of the type, other than those that its parameters fix. */
  public Set<Variable> indexVariables() {
    return variablesWhere((type, position) -> position >= type.asData().parameters());
  }

  /** The same, with the parameters that change on the way down, as that of {@code Acc} does. */
  public Set<Variable> varyingVariables() {
    return variablesWhere((type, position) -> !Constructors.isUniform(type, position));
  }

  private Set<Variable> variablesWhere(BiPredicate<Constant, Integer> varies) {
    Set<Variable> varying = new HashSet<>();
    Set<Variable> fixed = new HashSet<>();
    if (Evaluator.whnf(type()) instanceof Global global
        && global.constant().definition() instanceof Definition.Data) {
      for (int index = 0; index < global.argumentCount(); index++) {
        Occurrences.collectVariables(
            global.argument(index), varies.test(global.constant(), index) ? varying : fixed);
      }
    }
    varying.removeAll(fixed);
    return varying;
  }

  public List<ProofNode.Alternative> of(List<Expression> written) {
    Context context = state.context();
    List<Variable> variables = new ArrayList<>(context.variables());
    int slot = variable == null ? -1 : variables.indexOf(subject.typed().value());
    if (slot < 0) {
      slot = variables.size();
      variables.add(new Variable("w", type()));
    }
    Matching matching = Matching.start(variables, state.target());
    Global type = matching.dataTypeOf(slot);
    if (type == null) {
      throw StepFailure.of(
          "there are no cases: " + Advice.show(type(), context) + " is not a data type",
          Evaluator.whnf(type()) instanceof Value.Pi
              ? List.of("Give it its arguments first.")
              : Advice.onStuck(context, type()));
    }
    List<Constant> possible = new ArrayList<>();
    for (Constant constructor : type.constant().asData().constructors()) {
      Matching.Outcome outcome = matching.suppose(slot, constructor);
      if (outcome instanceof Matching.Undecided stuck) {
        String left = Advice.show(stuck.left(), context);
        throw StepFailure.of(
            "the case %s needs %s to be %s, which can be neither solved nor refuted"
                .formatted(constructor, left, Advice.show(stuck.right(), context)),
            Equality.hasShape(type.constant())
                ? "To use an equation, try `rewrite`."
                : "Split on what keeps " + left + " from computing first, or use a lemma.");
      }
      if (outcome instanceof Matching.Possible) {
        possible.add(constructor);
      } else if (!(outcome instanceof Matching.RuledOut)) {
        throw new IllegalStateException("no such outcome: " + outcome);
      }
    }
    return merge(written, type, possible);
  }

  private List<ProofNode.Alternative> merge(
      List<Expression> written, Global type, List<Constant> possible) {
    List<ProofNode.Alternative> cases = new ArrayList<>();
    Set<Constant> covered = new HashSet<>();
    for (Expression pattern : written) {
      Constant constructor =
          constructorOf(Notations.resolvePattern(pattern, state.context()), type);
      covered.add(constructor);
      if (possible.contains(constructor)) {
        cases.add(given(pattern, constructor, type));
      }
    }
    for (Constant constructor : possible) {
      if (!covered.contains(constructor)) {
        cases.add(madeUp(constructor, type, List.of()));
      }
    }
    return cases;
  }

  /** What the subject is in a made-up case, where its type has become {@code type}. */
  public Value valueIn(ProofNode.Alternative madeUp, Context inCase, Global type) {
    Constant constructor =
        constructorOf(Notations.resolvePattern(madeUp.patterns().get(0), state.context()), type);
    Value[] parameters = Arrays.copyOf(type.arguments(), constructor.asConstructor().parameters());
    Value[] fields =
        madeUp.names().stream()
            .map(name -> Objects.requireNonNull(inCase.local(name)).value())
            .toArray(Value[]::new);
    return Evaluator.apply(Evaluator.apply(constructor.value(), parameters), fields);
  }

  private Constant constructorOf(Expression pattern, Global type) {
    List<Constant> constructors = type.constant().asData().constructors();
    if (pattern instanceof Expression.Literal literal && Naturals.hasShape(type.constant())) {
      return literal.number().signum() == 0
          ? Naturals.zero(type.constant())
          : Naturals.successor(type.constant());
    }
    Expression head =
        pattern instanceof Expression.Application application ? application.head() : pattern;
    for (Constant constructor : constructors) {
      if (head instanceof Expression.Name name
          ? name.base().equals(constructor.name())
          : head instanceof Expression.RecordLiteral) {
        return constructor;
      }
    }
    throw new DiagnosticException(
        ErrorKind.TACTIC,
        pattern.span(),
        "this is not a constructor of " + state.context().show(type),
        "Its constructors: "
            + String.join(", ", constructors.stream().map(Constant::name).toList()));
  }

  private ProofNode.Alternative given(Expression written, Constant constructor, Global type) {
    List<String> names = new ArrayList<>();
    collectNames(written, names);
    Expression pattern = Notations.resolvePattern(written, state.context());
    List<Argument> arguments =
        pattern instanceof Expression.Application application ? application.arguments() : List.of();
    boolean flat =
        arguments.size() == Constructors.explicitFields(constructor, type).size()
            && arguments.stream()
                .allMatch(argument -> !argument.hidden() && isVariable(argument.expression()));
    // A field without a name could not be mentioned in a later step, nor get a hypothesis.
    if (flat
        && names.size() < constructor.asConstructor().fields()
        && !(pattern instanceof Expression.Literal)) {
      return madeUp(
          constructor,
          type,
          arguments.stream()
              .map(
                  argument -> Objects.requireNonNullElse(Syntax.nameOf(argument.expression()), "_"))
              .toList());
    }
    return ProofNode.Alternative.of(written, names);
  }

  private boolean isVariable(Expression pattern) {
    return pattern instanceof Expression.Underscore
        || (pattern instanceof Expression.Name name
            && !Notations.isConstructor(name.text(), state.context()));
  }

  private void collectNames(Expression written, List<String> names) {
    Expression pattern = Notations.resolvePattern(written, state.context());
    if (pattern instanceof Expression.Application application) {
      application.arguments().forEach(argument -> collectNames(argument.expression(), names));
    } else if (pattern instanceof Expression.RecordLiteral literal) {
      literal.fields().forEach(field -> collectNames(field.value(), names));
    } else if (pattern instanceof Expression.As as) {
      collectNames(as.name(), names);
      collectNames(as.pattern(), names);
    } else if (pattern instanceof Expression.Name name && isVariable(name)) {
      if (!name.text().equals(variable) && !isDetermined(name.text())) {
        Variables.requireNew(name.text(), names, state.goal());
      }
      names.add(name.text());
    }
  }

  // A variable in an index gets its value from the split, so its name is free to be used again.
  private boolean isDetermined(String name) {
    Context.Local local = state.context().local(name);
    return local != null
        && local.value() instanceof Variable index
        && indexVariables().contains(index);
  }

  /** {@code explicit} has the user's names for the explicit fields, if there are any. */
  private ProofNode.Alternative madeUp(Constant constructor, Global type, List<String> explicit) {
    List<String> names = new ArrayList<>();
    List<Argument> arguments = new ArrayList<>();
    Iterator<String> given = explicit.iterator();
    List<Value.Pi> fields = Constructors.fieldsOf(constructor, type);
    List<Value.Pi> recursive =
        fields.stream()
            .filter(field -> Evaluator.whnf(field.domain()) instanceof Global)
            .filter(field -> Conversion.equal(field.domain(), type))
            .toList();
    Predicate<String> taken = name -> names.contains(name) || explicit.contains(name);
    for (Value.Pi field : fields) {
      String name = !field.binder().hidden() && given.hasNext() ? given.next() : "_";
      if (name.equals("_")
          && variable != null
          && recursive.equals(List.of(field))
          && !taken.test(variable)) {
        name = variable;
      } else if (name.equals("_")) {
        boolean isElement =
            field.binder().name().equals("_") && !recursive.isEmpty() && !recursive.contains(field);
        name = Variables.fresh(isElement ? "x" : Variables.suggest(field), taken, state.context());
      }
      names.add(name);
      arguments.add(Trees.argument(Trees.name(name), field.binder().visibility()));
    }
    return ProofNode.Alternative.of(
        Constructors.apply(constructor, type, arguments, state.context()), names);
  }
}
