package ndprove.elab;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import ndprove.elab.scope.Entry;
import ndprove.elab.unify.Blockers;
import ndprove.kernel.Constant;
import ndprove.kernel.Definition;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Types;
import ndprove.kernel.Value;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.Expression;

/** Elaborates {@code record { … }} and {@code record r { … }}. */
final class RecordValues {
  private final Elaboration elaboration;

  RecordValues(Elaboration elaboration) {
    this.elaboration = elaboration;
  }

  Value check(Expression expression, Value type, Context context) {
    if (!Blockers.isBlocked(type)) {
      return checkNow(expression, type, context);
    }
    return elaboration.expressions.later(
        expression.span(),
        type,
        context,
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
      base = elaboration.expressions.check(update.subject(), expected, context);
      assignments = update.fields();
    } else {
      assignments = ((Expression.RecordLiteral) expression).fields();
      if (Blockers.isBlocked(expected)) {
        guessType(assignments, expected, expression.span(), context);
      }
    }
    if (!(Evaluator.whnf(expected) instanceof Global type) || !isRecord(type.constant())) {
      throw new DiagnosticException(
          ErrorKind.TYPE,
          expression.span(),
          "this is a record, and the expected type is not",
          "expected: " + context.show(expected));
    }
    Constant constructor = type.constant().asData().constructors().get(0);
    Map<String, Expression> given = byField(assignments, type.constant());
    Value value = Evaluator.apply(constructor.value(), type.arguments());
    Value rest = Types.ofConstructor(constructor, type);
    for (int field = 0; Evaluator.whnf(rest) instanceof Value.Pi pi; field++) {
      Expression written = given.get(pi.binder().name());
      Value content;
      if (written != null) {
        content = elaboration.expressions.check(written, pi.domain(), context);
      } else if (base != null && !pi.binder().hidden()) {
        content = Evaluator.project(base, constructor, field);
        elaboration.unify(
            pi.domain(),
            Objects.requireNonNull(Types.ofField(type, base, constructor, field)),
            expression.span(),
            context);
      } else {
        content =
            elaboration.fresh(
                context, pi.domain(), expression.span(), "the missing field " + pi.binder().name());
      }
      value = Evaluator.apply(value, content);
      rest = pi.instantiate(content);
    }
    return value;
  }

  private static List<Entry> recordsWith(List<Expression.Assignment> assignments, Context context) {
    Set<String> given = new HashSet<>();
    for (Expression.Assignment assignment : assignments) {
      given.add(assignment.field().text());
    }
    List<Entry> fitting = new ArrayList<>();
    for (String name : context.scope().names()) {
      for (Entry entry : context.scope().lookup(name)) {
        if (isRecord(entry.constant()) && fieldsOf(entry.constant()).containsAll(given)) {
          fitting.add(entry);
        }
      }
    }
    return fitting;
  }

  // With no expected type the fields decide, as they fit just one record in scope.
  private void guessType(
      List<Expression.Assignment> assignments, Value expected, Span span, Context context) {
    Typed type = Names.use(recordsWith(assignments, context).get(0), context);
    while (Evaluator.whnf(type.type()) instanceof Value.Pi pi) {
      Value parameter =
          elaboration.fresh(context, pi.domain(), span, "a parameter of this record's type");
      type = new Typed(Evaluator.apply(type.value(), parameter), pi.instantiate(parameter));
    }
    elaboration.unify(expected, type.value(), span, context);
  }

  static boolean isRecord(Constant constant) {
    return Origin.of(constant).role() == Origin.Role.RECORD
        && constant.definition() instanceof Definition.Data;
  }

  static List<String> fieldsOf(Constant recordType) {
    List<String> names = new ArrayList<>();
    Value rest = recordType.asData().constructors().get(0).type();
    while (Evaluator.whnf(rest) instanceof Value.Pi pi) {
      names.add(pi.binder().name());
      rest = pi.instantiate(pi.fresh());
    }
    return names.subList(recordType.asData().parameters(), names.size());
  }

  static Map<String, Expression> byField(
      List<Expression.Assignment> assignments, Constant recordType) {
    List<String> fields = fieldsOf(recordType);
    Map<String, Expression> given = new HashMap<>();
    for (Expression.Assignment assignment : assignments) {
      Expression.Name field = assignment.field();
      if (!fields.contains(field.text())) {
        throw new DiagnosticException(
            ErrorKind.TYPE,
            field.span(),
            recordType + " has no field " + field.text(),
            "Its fields: " + String.join(", ", fields));
      }
      if (given.put(field.text(), assignment.value()) != null) {
        throw new DiagnosticException(
            ErrorKind.TYPE, field.span(), "the field " + field.text() + " is given twice");
      }
    }
    return given;
  }
}
