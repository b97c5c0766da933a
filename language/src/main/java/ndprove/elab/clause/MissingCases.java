package ndprove.elab.clause;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ndprove.elab.admit.ElaboratedClause;
import ndprove.elab.context.Context;
import ndprove.elab.core.Origin;
import ndprove.elab.core.RecordFields;
import ndprove.elab.core.TextValues;
import ndprove.elab.match.CheckedPattern;
import ndprove.elab.match.Closing;
import ndprove.elab.match.Parts;
import ndprove.elab.pattern.FunctionHeader;
import ndprove.elab.pattern.WithParent;
import ndprove.elab.print.Printer;
import ndprove.kernel.Constant;
import ndprove.kernel.Environment;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Substitution;
import ndprove.kernel.Types;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * Writes out the cases that no clause covers, with the names that the user's clauses have there.
 */
final class MissingCases {
  // More would push the error itself off the screen.
  private static final int MOST_MISSING_SHOWN = 12;

  private final Map<Variable, Value> renamed = new HashMap<>();
  private final List<Variable> named;

  private MissingCases(Context outer) {
    named = outer.variables();
  }

  static DiagnosticException error(
      FunctionHeader header, List<ElaboratedClause> written, List<List<Value>> cases, Span span) {

    Constant function = header.function();
    Origin.Role role = Origin.of(function).role();
    Set<String> lines = new LinkedHashSet<>();
    int seen = 0;
    while (seen < cases.size() && lines.size() < MOST_MISSING_SHOWN) {
      Value[] arguments =
          cases.get(seen++).stream().map(MissingCases::withoutText).toArray(Value[]::new);
      Value[] values = borrow(written, arguments, header.outer());
      lines.add(
          role == Origin.Role.PATTERN_LAMBDA
              ? lambdaPatterns(header, values) + " → ?"
              : header.outer().show(new Global(function, values)) + " = ?");
    }
    if (seen < cases.size()) {
      lines.add("and " + (cases.size() - seen) + " more");
    }
    String owner =
        role == Origin.Role.FUNCTION || role == Origin.Role.COPATTERN
            ? function.name()
            : role == Origin.Role.WITH ? "this `with`" : "this λ";
    return new DiagnosticException(
        Diagnostic.error(
                ErrorKind.COVERAGE,
                span,
                owner
                    + " does not cover every case; add "
                    + (lines.size() == 1 ? "this clause" : "these clauses"))
            .withDetails(List.copyOf(lines)));
  }

  // No list of literals is complete, so what is missing is a clause for any character or string.
  private static Value withoutText(Value value) {
    if (!(value instanceof Global global) || !global.isConstructed()) {
      return value;
    }
    return TextValues.isText(global)
        ? new Variable("other", Types.of(global))
        : Parts.map(global, MissingCases::withoutText);
  }

  private static String lambdaPatterns(FunctionHeader header, Value[] values) {
    Printer printer = header.outer().printer().brief();
    List<String> patterns = new ArrayList<>();
    Value call = new Global(header.function(), values);
    WithParent parent = header.inherited();
    if (parent != null) {
      int outer = header.outer().size();
      Value selected =
          Evaluator.evaluate(
              Closing.over(header.outer().variables(), parent.call()),
              Environment.of(Arrays.copyOf(values, outer)));
      call = Evaluator.apply(selected, Arrays.copyOfRange(values, outer, values.length));
    }
    addPatterns(call, printer, patterns);
    return String.join(" ", patterns);
  }

  /** The explicit arguments and the fields that lead from a λ to this value. */
  private static void addPatterns(Value value, Printer printer, List<String> patterns) {
    Value head = value instanceof Value.Applied applied ? applied.head() : value;
    Value[] arguments = value instanceof Value.Applied applied ? applied.arguments() : Value.NONE;
    if (head instanceof Value.Projection field) {
      addPatterns(field.subject(), printer, patterns);
      patterns.add(
          "."
              + RecordFields.fieldsOf(field.constructor().asConstructor().type())
                  .get(field.field()));
      addExplicit(Types.of(head), arguments, 0, printer, patterns);
    } else {
      Global call = (Global) head;
      addExplicit(
          call.constant().type(),
          call.arguments(),
          Origin.of(call.constant()).contextSize(),
          printer,
          patterns);
    }
  }

  private static void addExplicit(
      @Nullable Value type, Value[] values, int first, Printer printer, List<String> patterns) {
    Value rest = type;
    for (int index = 0;
        index < values.length && rest != null && Evaluator.whnf(rest) instanceof Value.Pi pi;
        index++) {
      if (index >= first && !pi.binder().hidden()) {
        patterns.add(printer.printArgument(values[index]));
      }
      rest = pi.instantiate(values[index]);
    }
  }

  private static Value[] borrow(List<ElaboratedClause> clauses, Value[] arguments, Context outer) {
    MissingCases names = new MissingCases(outer);
    for (ElaboratedClause clause : clauses) {
      names.collect(clause.patterns(), arguments, clause.context());
    }
    return new Substitution(names.renamed).apply(arguments);
  }

  private void collect(List<CheckedPattern> patterns, Value[] values, Context clause) {
    for (int index = 0; index < Math.min(patterns.size(), values.length); index++) {
      if (patterns.get(index) instanceof CheckedPattern.Absurd) {
        continue;
      }
      Value value = Evaluator.force(values[index]);
      if (patterns.get(index) instanceof CheckedPattern.Any any
          && value instanceof Variable variable
          && !named.contains(variable)) {
        for (Context.Local local : clause.locals()) {
          if (local.value() == any.variable()) {
            renamed.putIfAbsent(variable, new Variable(local.name(), variable.typeIfKnown()));
          }
        }
      } else if (patterns.get(index) instanceof CheckedPattern.Constructed written
          && value instanceof Global given
          && given.constant() == written.constructor()) {
        collect(written.fields(), given.fields(), clause);
      }
    }
  }
}
