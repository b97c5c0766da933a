package ndprove.curry.lower;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerm.Variable;
import ndprove.curry.core.Name;
import ndprove.curry.core.Type;
import ndprove.curry.infer.Pattern;
import ndprove.curry.infer.ValueSymbol;
import ndprove.kernel.Interrupted;
import org.jspecify.annotations.Nullable;

/** Compiles rules and case branches into a tree of flat cases. */
final class Matcher {
  /** A right-hand side, given its variables and what to do if all its guards are false. */
  interface Result {
    FlatTerm lower(Map<ValueSymbol.Local, Variable> scope, Supplier<FlatTerm> otherwise);
  }

  /** A pattern that a variable has yet to match. */
  record Demand(Variable subject, Pattern pattern) {
    Pattern.@Nullable Further further() {
      return pattern instanceof Pattern.Further further ? further : null;
    }

    boolean isOnHead() {
      return pattern instanceof Pattern.Constructed || pattern instanceof Pattern.Numeral;
    }
  }

  /** A rule, part of whose patterns may have been matched. */
  record Row(List<Demand> demands, Map<ValueSymbol.Local, Variable> scope, Result result) {
    static Row of(
        List<Variable> subjects,
        List<Pattern> patterns,
        Map<ValueSymbol.Local, Variable> outer,
        Result result) {
      List<Demand> demands = new ArrayList<>();
      Map<ValueSymbol.Local, Variable> scope = new HashMap<>(outer);
      for (int index = 0; index < subjects.size(); index++) {
        add(subjects.get(index), patterns.get(index), demands, scope);
      }
      return new Row(demands, scope, result);
    }

    private static void add(
        Variable subject,
        Pattern pattern,
        List<Demand> demands,
        Map<ValueSymbol.Local, Variable> scope) {
      if (pattern instanceof Pattern.Named named) {
        scope.put(named.variable(), subject);
        add(subject, named.inner(), demands, scope);
      } else if (pattern instanceof Pattern.Further further) {
        add(subject, further.first(), demands, scope);
        demands.add(new Demand(subject, further));
      } else if (pattern instanceof Pattern.Numeral numeral) {
        demands.add(
            new Demand(subject, subject.type().equals(Type.NAT) ? peano(numeral) : numeral));
      } else if (pattern instanceof Pattern.Constructed
          || pattern instanceof Pattern.Deferred
          || pattern instanceof Pattern.Computed) {
        demands.add(new Demand(subject, pattern));
      } else if (!(pattern instanceof Pattern.Anything)) {
        throw new IllegalArgumentException(pattern.toString());
      }
    }

    /** The constructor or literal pattern for this variable, if there is one. */
    @Nullable Pattern at(Variable subject) {
      for (Demand demand : demands) {
        if (demand.isOnHead() && demand.subject().equals(subject)) {
          return demand.pattern();
        }
      }
      return null;
    }

    /** The row once the subject has matched, and has these fields. */
    Row matched(Variable subject, List<Variable> fields, List<Pattern> patterns) {
      Row inner = of(fields, patterns, scope, result);
      List<Demand> rest = new ArrayList<>();
      for (Demand demand : demands) {
        rest.addAll(
            demand.isOnHead() && demand.subject().equals(subject)
                ? inner.demands()
                : List.of(demand));
      }
      return new Row(rest, inner.scope(), result);
    }
  }

  private final Monomorphiser monomorphiser;
  private final Lowering lowering;
  private final Type type;

  Matcher(Monomorphiser monomorphiser, Lowering lowering, Type type) {
    this.monomorphiser = monomorphiser;
    this.lowering = lowering;
    this.type = type;
  }

  private static Pattern peano(Pattern.Numeral numeral) {
    BigInteger value = numeral.value();
    if (value.signum() <= 0 || value.bitLength() > Byte.SIZE) {
      return value.signum() == 0 ? new Pattern.Constructed(Name.ZERO, List.of()) : numeral;
    }
    Pattern smaller = new Pattern.Numeral(value.subtract(BigInteger.ONE), numeral.span());
    return new Pattern.Constructed(Name.SUCCESSOR, List.of(smaller));
  }

  /** The first name that one of the patterns gives to its whole subject. */
  static String nameIn(List<Pattern> patterns) {
    for (Pattern pattern : patterns) {
      if (pattern instanceof Pattern.Named named) {
        return named.variable().name();
      }
    }
    return Variable.ANONYMOUS;
  }

  /** Every row that matches contributes its values. */
  FlatTerm everyMatch(List<Row> rows) {
    if (rows.isEmpty()) {
      return new FlatTerm.Fail(type);
    }
    for (int count = rows.size(); count > 0; count--) {
      List<Row> group = rows.subList(0, count);
      for (Demand demand : rows.get(0).demands()) {
        if (group.stream().allMatch(row -> row.at(demand.subject()) != null)) {
          return orElse(split(demand.subject(), group, this::everyMatch), rows, count);
        }
      }
    }
    return orElse(finish(rows.get(0), () -> new FlatTerm.Fail(type)), rows, 1);
  }

  private FlatTerm orElse(FlatTerm first, List<Row> rows, int done) {
    return done == rows.size()
        ? first
        : new FlatTerm.Choice(first, everyMatch(rows.subList(done, rows.size())));
  }

  /** Only the first row that matches and has a true guard counts. */
  FlatTerm firstMatch(List<Row> rows) {
    if (rows.isEmpty()) {
      return new FlatTerm.Fail(type);
    }
    for (Demand demand : rows.get(0).demands()) {
      if (demand.isOnHead()) {
        return split(demand.subject(), rows, this::firstMatch);
      }
    }
    return finish(rows.get(0), () -> firstMatch(rows.subList(1, rows.size())));
  }

  private FlatTerm split(Variable subject, List<Row> rows, Function<List<Row>, FlatTerm> next) {
    for (Row row : rows) {
      if (row.at(subject) instanceof Pattern.Numeral numeral) {
        return splitOnNumber(subject, numeral, rows, next);
      }
    }
    return monomorphiser
        .dataType(subject.type())
        .split(
            subject,
            type,
            (tag, index) -> {
              List<Pattern> column = new ArrayList<>();
              for (Row row : rows) {
                if (row.at(subject) instanceof Pattern.Constructed pattern
                    && pattern.constructor().equals(tag.name().generic())) {
                  column.add(pattern.fields().get(index));
                }
              }
              return nameIn(column);
            },
            (tag, fields) -> {
              List<Row> remaining = new ArrayList<>();
              for (Row row : rows) {
                if (!(row.at(subject) instanceof Pattern.Constructed pattern)) {
                  remaining.add(row);
                } else if (pattern.constructor().equals(tag.name().generic())) {
                  remaining.add(row.matched(subject, fields, pattern.fields()));
                }
              }
              return next.apply(remaining);
            });
  }

  private FlatTerm splitOnNumber(
      Variable subject,
      Pattern.Numeral numeral,
      List<Row> rows,
      Function<List<Row>, FlatTerm> next) {
    if (!subject.type().equals(Type.INT)) {
      return TermBuilder.beyond("this number at the type " + subject.type(), numeral.span(), type);
    }
    List<Row> equal = new ArrayList<>();
    List<Row> different = new ArrayList<>();
    for (Row row : rows) {
      if (!(row.at(subject) instanceof Pattern.Numeral other)) {
        equal.add(row);
        different.add(row);
      } else if (other.value().equals(numeral.value())) {
        equal.add(row.matched(subject, List.of(), List.of()));
      } else {
        different.add(row);
      }
    }
    FlatTerm test =
        new FlatTerm.Primitive(
            FlatTerm.Operator.EQUAL, subject, new FlatTerm.Literal(numeral.value()));
    return TermBuilder.conditional(test, next.apply(equal), next.apply(different));
  }

  /** All constructors have matched: what is left are lazy and functional patterns. */
  private FlatTerm finish(Row row, Supplier<FlatTerm> otherwise) {
    Interrupted.poll();
    if (row.demands().isEmpty()) {
      return row.result().lower(row.scope(), otherwise);
    }
    Demand demand = row.demands().get(0);
    Map<ValueSymbol.Local, Variable> scope = new HashMap<>(row.scope());
    List<Demand> later = row.demands().subList(1, row.demands().size());
    Supplier<FlatTerm> rest = () -> finish(new Row(later, scope, row.result()), otherwise);
    Pattern.Further further = demand.further();
    if (further != null) {
      Variable part = requireNonNull(scope.get(further.variable()));
      Result then = (inner, unused) -> finish(new Row(later, inner, row.result()), otherwise);
      return everyMatch(List.of(Row.of(List.of(part), List.of(further.inner()), scope, then)));
    } else if (demand.pattern() instanceof Pattern.Deferred deferred) {
      return lowering.select(deferred.inner(), demand.subject(), scope, rest);
    }
    Pattern.Computed computed = (Pattern.Computed) demand.pattern();
    List<Variable> free = new ArrayList<>();
    computed.variables().forEach(local -> free.add(0, lowering.declare(local, scope)));
    FlatTerm pattern = lowering.lower(computed.term(), scope);
    FlatTerm test =
        pattern instanceof FlatTerm.Beyond beyond
            ? new FlatTerm.Beyond(beyond.reason(), Type.BOOL)
            : monomorphiser.methods.unify(
                !free.isEmpty(), pattern, demand.subject(), computed.span());
    FlatTerm result = TermBuilder.conditional(test, rest.get(), new FlatTerm.Fail(type));
    for (Variable variable : free) {
      result = new FlatTerm.Free(variable, result);
    }
    return result;
  }
}
