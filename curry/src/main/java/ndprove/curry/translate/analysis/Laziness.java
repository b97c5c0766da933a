package ndprove.curry.translate.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ndprove.curry.core.FlatOperation;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerm.Apply;
import ndprove.curry.core.FlatTerm.Branch;
import ndprove.curry.core.FlatTerm.Call;
import ndprove.curry.core.FlatTerm.Case;
import ndprove.curry.core.FlatTerm.Choice;
import ndprove.curry.core.FlatTerm.Construct;
import ndprove.curry.core.FlatTerm.External;
import ndprove.curry.core.FlatTerm.Fail;
import ndprove.curry.core.FlatTerm.Lambda;
import ndprove.curry.core.FlatTerm.Let;
import ndprove.curry.core.FlatTerm.Literal;
import ndprove.curry.core.FlatTerm.Primitive;
import ndprove.curry.core.FlatTerm.Variable;
import ndprove.curry.core.FlatTerms;
import ndprove.curry.core.Lists;
import ndprove.curry.core.Unsupported;
import ndprove.syntax.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether eager evaluation of a term finds all that lazy evaluation finds. It never finds
 * more values. It finds fewer if it evaluates something that has no value and that lazy evaluation
 * skips, and it repeats values if what is skipped has several.
 *
 * <p>So this is a strictness analysis: wherever the translation evaluates a term, either Curry
 * evaluates it too, or the term is harmless. Summaries of operations are a greatest fixed point,
 * which is sound by induction on the length of a successful lazy computation.
 */
public final class Laziness {
  /** What a function value demands of its arguments when its result is wanted in part or whole. */
  private record Appetite(List<Demand> forHead, List<Demand> forFull) {}

  private record Situation(
      FlatOperation operation, Demand demand, Map<Variable, Appetite> functions) {}

  private record Summary(List<Demand> demands, @Nullable Unsupported hazard) {}

  private final Effects effects;
  private final boolean counting;
  private final Span place;
  private final Map<Situation, Summary> summaries = new HashMap<>();
  private final Set<Situation> visited = new HashSet<>();
  private boolean changed;

  /** With {@code counting}, repeated values matter too. The place is that of the terms. */
  public Laziness(Effects effects, boolean counting, Span place) {
    this.effects = effects;
    this.counting = counting;
    this.place = place;
  }

  /** Why eager evaluation may differ when so much of the term is wanted, or null if it cannot. */
  public @Nullable Unsupported hazard(FlatTerm term, Demand demand) {
    return settle(term, demand).hazard();
  }

  /** Whether the term has no constructor to show before it has evaluated the variables wholly. */
  public boolean consumes(FlatTerm term, List<Variable> variables) {
    Usage usage = settle(term, Demand.HEAD);
    return variables.stream().allMatch(variable -> usage.on(variable).equals(Demand.FULL));
  }

  private Usage settle(FlatTerm term, Demand demand) {
    Usage usage;
    do {
      changed = false;
      visited.clear();
      usage = new Walk(Map.of(), place).usage(term, demand);
    } while (changed);
    return usage;
  }

  private Summary summary(Situation situation) {
    FlatOperation operation = situation.operation();
    Summary assumed =
        summaries.computeIfAbsent(
            situation,
            key ->
                new Summary(Collections.nCopies(operation.parameters().size(), Demand.FULL), null));
    if (!visited.add(situation)) {
      return assumed;
    }
    Span inside = operation.span().source() == place.source() ? operation.span() : place;
    Usage usage =
        new Walk(situation.functions(), inside).usage(operation.body(), situation.demand());
    List<Demand> demands = new ArrayList<>();
    for (Variable parameter : operation.parameters()) {
      demands.add(usage.on(parameter).least(assumed.demands().get(demands.size())));
    }
    if (operation.role() == FlatOperation.Role.MATCH) {
      Collections.fill(demands, Demand.NONE);
    } else if (operation.role() == FlatOperation.Role.EQUATION) {
      Collections.fill(demands, Demand.NONE);
      demands.set(demands.size() - 1, Demand.FULL);
    } else if (operation.role() == FlatOperation.Role.SET) {
      Collections.fill(demands, Demand.FULL);
    }
    Unsupported hazard = assumed.hazard() == null ? usage.hazard() : assumed.hazard();
    if (hazard == null && operation.role() == FlatOperation.Role.GENERATOR) {
      hazard = generatorHazard(operation);
    }
    Summary found = new Summary(demands, hazard);
    changed |= !found.equals(assumed);
    summaries.put(situation, found);
    return found;
  }

  private @Nullable Unsupported generatorHazard(FlatOperation generator) {
    if (!effects.isTotal(generator)) {
      return new Unsupported("a free variable has a type without finite values", place);
    }
    return counting
        ? new Unsupported("a generator has more derivations than the free variable", place)
        : null;
  }

  /** One pass over the body of an operation. */
  private final class Walk {
    private final Map<Variable, Appetite> functions;
    private final Span span;

    Walk(Map<Variable, Appetite> functions, Span span) {
      this.functions = functions;
      this.span = span;
    }

    Usage usage(FlatTerm term, Demand demand) {
      if (demand.equals(Demand.NONE)) {
        return new Usage(Map.of(), hazardIfSkipped(term));
      } else if (term instanceof Variable local) {
        return new Usage(Map.of(local, demand), null);
      } else if (term instanceof Fail) {
        return Usage.FAILURE;
      } else if (term instanceof Choice choice) {
        return usage(choice.left(), demand).or(usage(choice.right(), demand));
      } else if (term instanceof Let let) {
        Usage body = usage(let.body(), demand);
        return body.and(usage(let.value(), body.on(let.variable())));
      } else if (term instanceof Case split) {
        return usageOfCase(split, demand);
      } else if (term instanceof Call call) {
        return usageOfCall(call, demand);
      } else if (term instanceof Apply apply) {
        return usageOfApplication(apply, demand);
      } else if (term instanceof Construct data) {
        List<Demand> demands = new ArrayList<>();
        data.arguments().forEach(field -> demands.add(demand.onField(data.tag(), demands.size())));
        return all(data.arguments(), demands);
      } else if (term instanceof Primitive) {
        return all(FlatTerms.children(term), List.of(Demand.FULL, Demand.FULL));
      } else if (term instanceof Literal || term instanceof Lambda) {
        return Usage.NOTHING;
      }
      throw ((External) term).notNormalised();
    }

    private @Nullable Unsupported hazardIfSkipped(FlatTerm term) {
      if (effects.isPure(term)) {
        return null;
      } else if (counting || !effects.isTotal(term)) {
        return new Unsupported(complaint(term), span);
      }
      return usage(term, Demand.HEAD).hazard();
    }

    private String complaint(FlatTerm term) {
      boolean total = effects.isTotal(term);
      String subject = total ? "an expression" : "`failed`, or an expression like it,";
      for (FlatOperation callee : FlatTerms.callees(term)) {

        if (total ? !effects.of(callee).isEmpty() : !effects.isTotal(callee)) {
          subject = callee.toString();
          break;
        }
      }
      String fault =
          total
              ? " makes a choice"
              : effects.of(term).contains(Effect.NEEDS_FUEL) ? " may not terminate" : " may fail";
      return subject
          + fault
          + " where Curry need not evaluate it, so eager evaluation could change the result";
    }

    private Usage all(List<FlatTerm> terms, List<Demand> demands) {
      Usage usage = Usage.NOTHING;
      for (int index = 0; index < terms.size(); index++) {
        usage = usage.and(usage(terms.get(index), demands.get(index)));
      }
      return usage;
    }

    private Usage usageOfCase(Case split, Demand demand) {
      Usage either = Usage.FAILURE;
      Demand onSubject = Demand.FULL;
      for (Branch branch : split.branches()) {
        Usage usage = usage(branch.body(), demand);
        Demand own = Demand.ofFields(branch.tag(), Lists.map(branch.fields(), usage::on));
        onSubject =
            onSubject.least(
                split.scrutinee() instanceof Variable local ? own.most(usage.on(local)) : own);
        either = either.or(usage);
      }
      return either.and(usage(split.scrutinee(), onSubject));
    }

    private Usage usageOfCall(Call call, Demand demand) {
      Map<Variable, Appetite> passed = new HashMap<>();
      for (int index = 0; index < call.arguments().size(); index++) {
        Appetite appetite = appetite(call.arguments().get(index));
        if (appetite != null) {
          passed.put(call.operation().parameters().get(index), appetite);
        }
      }
      Summary summary = summary(new Situation(call.operation(), demand, passed));
      return all(call.arguments(), summary.demands()).and(new Usage(Map.of(), summary.hazard()));
    }

    private Usage usageOfApplication(Apply apply, Demand demand) {
      Appetite appetite = appetite(apply.function());
      List<Demand> demands = Collections.nCopies(apply.arguments().size(), Demand.NONE);
      if (appetite != null && appetite.forHead().size() == demands.size()) {
        demands = demand.equals(Demand.FULL) ? appetite.forFull() : appetite.forHead();
      }
      return usage(apply.function(), Demand.HEAD).and(all(apply.arguments(), demands));
    }

    private @Nullable Appetite appetite(FlatTerm function) {
      if (function instanceof Lambda lambda) {
        return new Appetite(
            Lists.map(lambda.parameters(), usage(lambda.body(), Demand.HEAD)::on),
            Lists.map(lambda.parameters(), usage(lambda.body(), Demand.FULL)::on));
      }
      return function instanceof Variable local ? functions.get(local) : null;
    }
  }
}
