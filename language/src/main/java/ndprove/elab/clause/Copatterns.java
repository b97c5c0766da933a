package ndprove.elab.clause;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import ndprove.elab.admit.Zonker;
import ndprove.elab.context.Context;
import ndprove.elab.core.Origin;
import ndprove.elab.core.RecordFields;
import ndprove.elab.error.CascadingError;
import ndprove.elab.instance.InstanceSearch;
import ndprove.elab.match.CheckedClause;
import ndprove.elab.match.CheckedPattern;
import ndprove.elab.match.Closing;
import ndprove.elab.pattern.FunctionHeader;
import ndprove.elab.pattern.LeftHandSide;
import ndprove.elab.pattern.LeftHandSideChecker;
import ndprove.elab.pattern.ProjectionPatterns;
import ndprove.elab.pattern.SourceClause;
import ndprove.elab.scope.Entry;
import ndprove.elab.state.Elaboration;
import ndprove.elab.unify.Blockers;
import ndprove.kernel.Constant;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Matching;
import ndprove.kernel.Term;
import ndprove.kernel.Types;
import ndprove.kernel.Value;
import ndprove.kernel.Visibility;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.Expression;
import org.jspecify.annotations.Nullable;

/**
 * Elaborates clauses that define fields. The function gives a record, and each field of it is a
 * function of its own, whose clauses repeat the patterns before the field as with-clauses do.
 */
final class Copatterns {
  /** The clauses that define one field, and the function that they define. */
  private record FieldClauses(FunctionHeader header, Value.Pi field, List<SourceClause> clauses) {}

  /** A clause with a field, and its patterns before that field. */
  private record Prefixed(SourceClause clause, LeftHandSide prefix) {}

  private final Elaboration elaboration;
  private final FunctionHeader header;
  private final List<SourceClause> clauses;
  private final Span span;
  private final List<FieldClauses> fields = new ArrayList<>();

  Copatterns(
      Elaboration elaboration, FunctionHeader header, List<SourceClause> clauses, Span span) {
    this.elaboration = elaboration;
    this.header = header;
    this.clauses = clauses;
    this.span = span;
  }

  boolean occur() {
    return header.takesMorePatterns()
        && clauses.stream().anyMatch(clause -> fieldPosition(clause) >= 0);
  }

  /** The record comes first, so that the clauses of a field can compute with earlier fields. */
  void define() {
    if (!elaboration.recover(this::defineRecord)) {
      Origin.of(header.function()).fail();
      return;
    }
    for (FieldClauses field : fields) {
      if (field.clauses().isEmpty() && field.field().binder().visibility() == Visibility.INSTANCE) {
        elaboration.recover(() -> searchFor(field));
      } else {
        new ClauseChecker(elaboration).define(field.header(), field.clauses(), span);
      }
    }
  }

  private void searchFor(FieldClauses field) {
    Context outer = field.header().outer();
    InstanceSearch search = InstanceSearch.of(elaboration, field.field(), span, outer);
    elaboration
        .block()
        .define(field.header().function(), Closing.tree(outer.variables(), search.argument()));
    search.start();
  }

  private void defineRecord() {
    LeftHandSide general = generalPrefix();
    List<CheckedClause> checked =
        general == null ? splitFirst() : List.of(recordAt(general, clauses));
    new ClauseChecker(elaboration).compile(header, checked, List.of(), span);
  }

  /** The arguments as variables, if every clause has a field and no match is needed to reach it. */
  private @Nullable LeftHandSide generalPrefix() {
    if (clauses.stream().anyMatch(clause -> fieldPosition(clause) < 0)) {
      return null;
    }
    List<Argument> wildcards = prefixOf(clauses.get(0)).stream().map(Copatterns::wildcard).toList();
    try {
      LeftHandSide left = check(wildcards, span);
      return recordTypeOf(left) == null ? null : left;
    } catch (DiagnosticException needsMatch) {
      return null;
    }
  }

  /**
   * One record for each way of matching the arguments, from all the clauses that may apply there.
   */
  private List<CheckedClause> splitFirst() {
    List<Prefixed> prefixed = new ArrayList<>();
    for (SourceClause clause : clauses) {
      if (fieldPosition(clause) >= 0) {
        prefixed.add(new Prefixed(clause, check(prefixOf(clause), clause.span())));
      }
    }
    List<CheckedClause> checked = new ArrayList<>();
    Iterator<Prefixed> next = prefixed.iterator();
    for (SourceClause clause : clauses) {
      if (fieldPosition(clause) < 0) {
        checked.add(new ClauseChecker(elaboration).check(header, clause));
        continue;
      }
      LeftHandSide left = next.next().prefix();
      if (checked.stream()
          .noneMatch(earlier -> CheckedPattern.cover(earlier.patterns(), left.patterns()))) {
        List<SourceClause> applying =
            prefixed.stream()
                .filter(other -> CheckedPattern.overlap(left.patterns(), other.prefix().patterns()))
                .map(Prefixed::clause)
                .toList();
        checked.add(recordAt(left, applying));
      }
    }
    return checked;
  }

  private CheckedClause recordAt(LeftHandSide left, List<SourceClause> applying) {
    if (left.absurd()) {
      return new CheckedClause(left.patterns(), null);
    }
    Global type = recordTypeOf(left);
    if (type == null) {
      Diagnostic diagnostic =
          Diagnostic.error(
              ErrorKind.TYPE,
              fieldOf(applying.get(0)).span(),
              "a field cannot be defined here, since "
                  + left.context().show(left.target())
                  + " is not a record type");
      throw CascadingError.ifFailed(diagnostic, left.target());
    }
    Constant constructor = type.constant().asData().constructors().get(0);
    Value value = Evaluator.apply(constructor.value(), type.arguments());
    Value rest = Types.ofConstructor(constructor, type);
    Map<Integer, List<SourceClause>> byField = byField(applying, type, left.outer());
    for (int field = 0; Evaluator.whnf(rest) instanceof Value.Pi pi; field++) {
      Value selected = Evaluator.project(left.head().call(), constructor, field);
      FunctionHeader own = declare(left, pi, selected);
      fields.add(new FieldClauses(own, pi, byField.getOrDefault(field, List.of())));
      Value content = Evaluator.apply(own.function().value(), left.outer().arguments());
      value = Evaluator.apply(value, content);
      rest = pi.instantiate(content);
    }
    return new ClauseChecker(elaboration).keep(header, applying.get(0).span(), left, value);
  }

  private @Nullable Global recordTypeOf(LeftHandSide left) {
    if (Blockers.isBlocked(left.target())) {
      elaboration.solver().catchUp();
    }
    return Evaluator.whnf(left.target()) instanceof Global type
            && RecordFields.isRecord(type.constant())
        ? type
        : null;
  }

  private FunctionHeader declare(LeftHandSide left, Value.Pi field, Value selected) {
    Context outer = left.outer().ofArgument(field.binder());
    boolean inLambda = Origin.of(header.function()).role() == Origin.Role.PATTERN_LAMBDA;
    Constant function =
        elaboration.newConstant(
            header.function().name() + " ." + field.binder().name(),
            inLambda ? Origin.Role.PATTERN_LAMBDA : Origin.Role.COPATTERN,
            outer,
            span);
    elaboration.block().declare(function, outer, field.domain());
    Term shown = Closing.over(outer.variables(), selected);
    if (Zonker.isClosed(shown)) {
      Origin.of(function).display(new Origin.Display(outer.size(), shown, List.of()));
    }
    Matching start = Matching.start(outer.variables(), field.domain());
    return new FunctionHeader(
        function, outer, start, left.head().selecting(selected, field.binder()));
  }

  private Map<Integer, List<SourceClause>> byField(
      List<SourceClause> applying, Global type, Context context) {
    Map<Integer, List<SourceClause>> byField = new HashMap<>();
    for (SourceClause clause : applying) {
      int field = fieldNumber(clause, type, context);
      byField.computeIfAbsent(field, none -> new ArrayList<>()).add(withoutField(clause, clause));
    }
    return byField;
  }

  private int fieldNumber(SourceClause clause, Global type, Context context) {
    Argument pattern = fieldOf(clause);
    for (Entry entry : ProjectionPatterns.fieldsOf(pattern, header.outer())) {
      if (ProjectionPatterns.selectsFrom(entry, type, context)) {
        return RecordFields.fieldsOf(type.constant()).indexOf(entry.original().name());
      }
    }
    throw new DiagnosticException(
        ErrorKind.TYPE,
        pattern.span(),
        "this is not a field of " + context.show(type),
        "Its fields: " + String.join(", ", RecordFields.fieldsOf(type.constant())));
  }

  /**
   * The clause and its with-clauses with {@code _} for the field, which keeps implicit patterns
   * apart.
   */
  private SourceClause withoutField(SourceClause clause, SourceClause parent) {
    if (fieldPosition(clause) < 0 || !areAlike(fieldOf(clause), fieldOf(parent))) {
      throw new DiagnosticException(
          ErrorKind.TYPE,
          clause.span(),
          "this clause must name its field as the one with the `with` does");
    }
    List<Argument> patterns = new ArrayList<>(clause.patterns());
    patterns.set(fieldPosition(clause), wildcard(fieldOf(clause)));
    return clause.replacing(
        patterns, clause.branches().stream().map(branch -> withoutField(branch, parent)).toList());
  }

  private boolean areAlike(Argument field, Argument other) {
    return ProjectionPatterns.isPrefix(field) == ProjectionPatterns.isPrefix(other)
        && !Collections.disjoint(originalsOf(field), originalsOf(other));
  }

  private List<Constant> originalsOf(Argument field) {
    return ProjectionPatterns.fieldsOf(field, header.outer()).stream()
        .map(entry -> entry.original())
        .toList();
  }

  private static Argument wildcard(Argument pattern) {
    return new Argument(
        pattern.span(),
        new Expression.Underscore(pattern.span()),
        pattern.visibility(),
        pattern.name());
  }

  private LeftHandSide check(List<Argument> patterns, Span place) {
    return new LeftHandSideChecker(elaboration, header)
        .check(SourceClause.plain(place, patterns, null));
  }

  private List<Argument> prefixOf(SourceClause clause) {
    return clause.patterns().subList(0, fieldPosition(clause));
  }

  private Argument fieldOf(SourceClause clause) {
    return clause.patterns().get(fieldPosition(clause));
  }

  /** The place of the first field among the patterns, or -1. */
  private int fieldPosition(SourceClause clause) {
    for (int index = 0; index < clause.patterns().size(); index++) {
      if (!ProjectionPatterns.fieldsOf(clause.patterns().get(index), header.outer()).isEmpty()) {
        return index;
      }
    }
    return -1;
  }
}
