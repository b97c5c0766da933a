package ndprove.elab.term;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import ndprove.elab.context.Context;
import ndprove.elab.core.Alias;
import ndprove.elab.core.RecordFields;
import ndprove.elab.core.Typed;
import ndprove.elab.instance.InstanceSearch;
import ndprove.elab.scope.Entry;
import ndprove.elab.state.Elaboration;
import ndprove.elab.unify.Blockers;
import ndprove.kernel.Constant;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Types;
import ndprove.kernel.Value;
import ndprove.kernel.Visibility;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.tree.Expression;

/** Elaborates {@code record { … }} and {@code record r { … }}. */
record RecordValueChecker(Elaboration elaboration) {
  Value check(Expression expression, Value type, Context context) {
    return new Postponement(elaboration, expression.span(), type, context)
        .until(
            () -> !Blockers.isBlocked(type),
            () ->
                !(expression instanceof Expression.RecordLiteral literal)
                    || recordsWith(literal.fields(), context).size() == 1,
            () -> checkNow(expression, type, context));
  }

  private Value checkNow(Expression expression, Value expected, Context context) {
    Value base = null;
    List<Expression.Assignment> assignments;
    if (expression instanceof Expression.RecordUpdate update) {
      base = elaboration.check(update.subject(), expected, context);
      assignments = update.fields();
    } else {
      assignments = ((Expression.RecordLiteral) expression).fields();
      if (Blockers.isBlocked(expected)) {
        // With no expected type the fields decide, as they fit just one record in scope.
        Typed former = context.use(recordsWith(assignments, context).get(0));
        elaboration.guessType(
            expected, former, expression.span(), context, "a parameter of this record's type");
      }
    }
    if (!(Evaluator.whnf(expected) instanceof Global type)
        || !RecordFields.isRecord(type.constant())) {
      throw new DiagnosticException(
          ErrorKind.TYPE,
          expression.span(),
          "this is a record, and the expected type is not",
          "expected: " + context.show(expected));
    }
    Constant constructor = type.constant().asData().constructors().get(0);
    Context inner = context;
    if (expression instanceof Expression.RecordLiteral literal && !literal.modules().isEmpty()) {
      ModuleFields found =
          ModuleFields.of(elaboration, literal, RecordFields.fieldsOf(type.constant()), context);
      assignments = found.assignments();
      inner = found.context();
    }
    Map<String, Expression> given = RecordFields.byField(assignments, type.constant());
    Value value = Evaluator.apply(constructor.value(), type.arguments());
    Value rest = Types.ofConstructor(constructor, type);
    List<InstanceSearch> searches = new ArrayList<>();
    for (int field = 0; Evaluator.whnf(rest) instanceof Value.Pi pi; field++) {
      Expression written = given.get(pi.binder().name());
      Value content;
      if (written != null) {
        content = elaboration.check(written, pi.domain(), inner.ofArgument(pi.binder()));
      } else if (base != null && !pi.binder().hidden()) {
        content = Evaluator.project(base, constructor, field);
        elaboration.unify(
            pi.domain(),
            Objects.requireNonNull(Types.ofField(type, base, constructor, field)),
            expression.span(),
            context);
      } else if (pi.binder().visibility() == Visibility.INSTANCE) {
        InstanceSearch search = InstanceSearch.of(elaboration, pi, expression.span(), context);
        searches.add(search);
        content = search.argument();
      } else {
        content =
            elaboration.fresh(
                context, pi.domain(), expression.span(), "the missing field " + pi.binder().name());
      }
      value = Evaluator.apply(value, content);
      rest = pi.instantiate(content);
    }
    searches.forEach(InstanceSearch::start);
    return value;
  }

  private static List<Entry> recordsWith(List<Expression.Assignment> assignments, Context context) {
    List<String> given = assignments.stream().map(each -> each.field().text()).toList();
    List<Entry> fitting = new ArrayList<>();
    for (String name : context.scope().names()) {
      for (Entry entry : context.scope().lookup(name)) {
        if (!(entry.reference() instanceof Alias)
            && RecordFields.isRecord(entry.constant())
            && RecordFields.fieldsOf(entry.constant()).containsAll(given)) {
          fitting.add(entry);
        }
      }
    }
    return fitting;
  }
}
