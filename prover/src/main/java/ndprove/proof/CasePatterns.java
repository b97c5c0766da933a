package ndprove.proof;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import ndprove.elab.context.Context;
import ndprove.elab.context.Notations;
import ndprove.elab.core.Equality;
import ndprove.elab.core.Typed;
import ndprove.kernel.Constant;
import ndprove.kernel.Conversion;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Matching;
import ndprove.kernel.Naturals;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.syntax.parse.Parser;
import ndprove.syntax.print.SourcePrinter;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.Expression;
import org.jspecify.annotations.Nullable;

/**
 * The patterns of a split: the user's own, and made-up ones for the other possible constructors.
 */
record CasePatterns(State state, StepText step, Typed subject, @Nullable String variable) {
  /** A pattern, with the variables that it binds from left to right. */
  record Case(String pattern, List<String> names) {}

  List<Case> of(List<Span> written) {
    Context context = state.context();
    List<Variable> variables = new ArrayList<>(context.variables());
    int slot = variable == null ? -1 : variables.indexOf(subject.value());
    if (slot < 0) {
      slot = variables.size();
      variables.add(new Variable("w", subject.type()));
    }
    Matching matching = Matching.start(variables, state.target());
    Global type = matching.dataTypeOf(slot);
    if (type == null) {
      throw step.failure(
          "there are no cases: "
              + context.show(Unfolding.tidy(subject.type()))
              + " is not a data type",
          Evaluator.whnf(subject.type()) instanceof Value.Pi
              ? List.of("Give it its arguments first.")
              : Advice.onStuck(context, subject.type()));
    }
    List<Constant> possible = new ArrayList<>();
    for (Constant constructor : type.constant().asData().constructors()) {
      Matching.Outcome outcome = matching.suppose(slot, constructor);
      if (outcome instanceof Matching.Undecided stuck) {
        String left = context.show(Unfolding.tidy(stuck.left()));
        throw step.failure(
            "the case "
                + constructor
                + " needs "
                + left
                + " to be "
                + context.show(Unfolding.tidy(stuck.right()))
                + ", which can be neither solved nor refuted",
            Equality.hasShape(type.constant())
                ? "To use an equation, try `rewrite`."
                : "Split on what keeps " + left + " from computing first, or use a lemma.");
      }
      if (outcome instanceof Matching.Possible) {
        possible.add(constructor);
      }
    }
    return merge(written, type, possible);
  }

  private List<Case> merge(List<Span> written, Global type, List<Constant> possible) {
    List<Case> cases = new ArrayList<>();
    Set<Constant> covered = new HashSet<>();
    for (Span span : written) {
      Expression pattern = Notations.resolvePattern(Parser.expression(span), state.context());
      Constant constructor = constructorOf(pattern, type);
      covered.add(constructor);
      if (possible.contains(constructor)) {
        cases.add(given(span, pattern, constructor, type));
      }
    }
    for (Constant constructor : possible) {
      if (!covered.contains(constructor)) {
        cases.add(madeUp(constructor, type, List.of()));
      }
    }
    return cases;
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

  private Case given(Span span, Expression pattern, Constant constructor, Global type) {
    List<String> names = new ArrayList<>();
    collectNames(pattern, names);
    List<Argument> arguments =
        pattern instanceof Expression.Application application ? application.arguments() : List.of();
    List<Value.Pi> fields = Spellings.fieldsOf(constructor, type);
    long explicit = fields.stream().filter(field -> !field.binder().hidden()).count();
    boolean flat =
        arguments.size() == explicit
            && arguments.stream()
                .allMatch(argument -> !argument.hidden() && isVariable(argument.expression()));
    // A field without a name could not be mentioned in a later step, nor get a hypothesis.
    if (flat && names.size() < fields.size() && !(pattern instanceof Expression.Literal)) {
      return madeUp(
          constructor, type, arguments.stream().map(argument -> argument.span().text()).toList());
    }
    return new Case(Texts.of(span), names);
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
    } else if (pattern instanceof Expression.Name name && isVariable(name)) {
      if (!name.text().equals(variable) && !isDetermined(name.text())) {
        Variables.requireNew(name.text(), names, state, step);
      }
      names.add(name.text());
    }
  }

  // A variable in an index gets its value from the split, so its name is free to be used again.
  private boolean isDetermined(String name) {
    Context.Local local = state.context().local(name);
    return local != null && Induction.indexVariables(subject.type()).contains(local.value());
  }

  /** {@code explicit} has the user's names for the explicit fields, if there are any. */
  private Case madeUp(Constant constructor, Global type, List<String> explicit) {
    List<String> names = new ArrayList<>();
    List<String> arguments = new ArrayList<>();
    Iterator<String> given = explicit.iterator();
    List<Value.Pi> fields = Spellings.fieldsOf(constructor, type);
    Predicate<Value.Pi> recursive =
        field ->
            Evaluator.whnf(field.domain()) instanceof Global own && Conversion.equal(own, type);
    for (Value.Pi field : fields) {
      String name = !field.binder().hidden() && given.hasNext() ? given.next() : "_";
      if (name.equals("_")) {
        List<String> avoided = new ArrayList<>(names);
        avoided.addAll(explicit);
        boolean takesOver =
            variable != null
                && recursive.test(field)
                && fields.stream().filter(recursive).count() == 1
                && !avoided.contains(variable);
        boolean isElement =
            field.binder().name().equals("_")
                && fields.stream().anyMatch(recursive)
                && !recursive.test(field);
        name =
            takesOver
                ? Objects.requireNonNull(variable)
                : state.freshName(
                    isElement ? "x" : Variables.suggest(field.binder(), field.domain()), avoided);
      }
      names.add(name);
      arguments.add(field.binder().hidden() ? SourcePrinter.braced(name) : name);
    }
    return new Case(Spellings.apply(constructor, type, arguments, state.context()), names);
  }
}
