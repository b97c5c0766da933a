package ndprove.search.auto.conjecture;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ndprove.search.auto.control.Memo;
import ndprove.search.auto.logic.Statement;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Match;
import ndprove.search.auto.term.Numbers;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.testing.ConjectureTester;
import org.jspecify.annotations.Nullable;

/**
 * Restates a claim about a loop, in a premise or in the conclusion, for any state that it starts
 * from: either the claim holds of the state and is kept, or each constant of the state adds its
 * share to some part of the claim.
 */
public final class Loops implements Strengthening {
  /** The changes of a claim that are tested for one constant. */
  private static final int MOST_CHANGES = 300;

  /** In nodes: a measure of a variable, with an argument or two, such as {@code count k acc}. */
  private static final int LARGEST_SHARE = 4;

  private final Theory theory;
  private final ConjectureTester tester;
  private final Accumulators accumulators;
  private final Memo<Form, List<Form>> operators = new Memo<>(List.of());
  private final Memo<Statement, List<Guess>> known = new Memo<>(List.of());

  /** A guess in which a variable takes the place of the loop, so that changes leave it alone. */
  private record Masked(Guess guess, Local mask, Form loop) {
    Guess unmasked() {
      return guess.replacing(mask.form(), loop);
    }
  }

  public Loops(Theory theory, ConjectureTester tester, Accumulators accumulators) {
    this.theory = theory;
    this.tester = tester;
    this.accumulators = accumulators;
  }

  @Override
  public List<Guess> of(Statement statement) {
    return known.of(statement, () -> find(statement));
  }

  private List<Guess> find(Statement statement) {
    if (theory.logic().equality() == null) {
      return List.of();
    }
    Detachment detachment = new Detachment(theory, tester);
    List<Guess> simple = accumulators.generalise(statement);
    if (!simple.isEmpty()) {
      return simple.stream().map(detachment::of).toList();
    }
    Guess start = detachment.of(Guess.of(statement));
    for (Form loop : loopsIn(start.claims(), theory)) {
      List<Guess> found =
          Stream.of(kept(start, loop), withShares(start, loop)).filter(Objects::nonNull).toList();
      if (!found.isEmpty()) {
        return found;
      }
    }
    Guess counting = new Counters(theory, tester, accumulators).of(start);
    return counting != null
        ? List.of(counting)
        : start.values().isEmpty() ? List.of() : List.of(start);
  }

  /** The calls that start from a state that is more than variables. */
  public static List<Form> loopsIn(List<Form> claims, Theory theory) {
    return Forms.parts(claims).stream()
        .filter(
            call ->
                call.isCall()
                    && !call.isUnnamed()
                    && call.count() == ((Symbol) call.head()).arity())
        .filter(
            call ->
                statePositions(call, theory).stream()
                    .anyMatch(at -> call.argument(at).isConstructed()))
        .distinct()
        .toList();
  }

  /** The arguments that recursive calls change, other than those that they recurse on. */
  public static List<Integer> statePositions(Form call, Theory theory) {
    Symbol function = (Symbol) call.head();
    return IntStream.range(0, call.count())
        .filter(at -> call.isReplaceable(at) && theory.calls().varies(function, at))
        .filter(
            at ->
                !theory.calls().inspects(function, at)
                    || !isRecursive(theory.typeOf(call.argument(at)), theory))
        .boxed()
        .toList();
  }

  public static boolean isRecursive(@Nullable Form type, Theory theory) {
    return type != null
        && type.head() instanceof Symbol data
        && data.isData()
        && (theory.logic().isRecursive(data) || theory.logic().isOpaque(type));
  }

  // What is claimed of each result of the loop is assumed of the state. If the claim is that some
  // image of a result is a result too, the second run starts from that image of the state.
  private @Nullable Guess kept(Guess start, Form loop) {
    for (Form premise : start.premises()) {
      if (!theory.logic().isMembership(premise) || !premise.fromEnd(0).equals(loop)) {
        continue;
      }
      Form result = premise.fromEnd(1);
      for (int at : statePositions(loop, theory)) {
        if (!premise.argument(0).equals(theory.typeOf(loop.argument(at)))) {
          continue;
        }
        Map<Local, Form> twins = new HashMap<>();
        Forms.locals(result).stream()
            .filter(each -> !each.isTypeOrLevel())
            .forEach(each -> twins.put(each, new Local("_", each.type()).form()));
        Form state = Forms.substitute(result, twins);
        Match match = new Match(List.copyOf(Forms.locals(state)));
        if (!match.unify(state, loop.argument(at))) {
          continue;
        }
        Form claim = Forms.substitute(start.conclusion(), twins);
        Guess guess = start.replacing(loop, loop.with(at, state));
        if (theory.logic().isMembership(claim) && claim.fromEnd(0).head() == loop.head()) {
          Form second = start.conclusion().with(2, claim.fromEnd(0).with(at, claim.fromEnd(1)));
          guess = new Guess(Forms.plus(guess.premises(), second), guess.values());
        } else {
          guess = guess.assuming(claim);
        }
        for (Form twin : twins.values()) {
          guess = guess.where((Local) twin.head(), match.instantiate(twin));
        }
        if (guess.passes(tester)) {
          return guess;
        }
      }
    }
    return null;
  }

  private @Nullable Guess withShares(Guess start, Form loop) {
    Local mask = new Local("_", Objects.requireNonNullElse(theory.typeOf(loop), Form.SET));
    Masked current = new Masked(start.replacing(loop, mask.form()), mask, loop);
    for (int at : statePositions(loop, theory)) {
      current = withShares(current, List.of(at));
    }
    return current.loop() == loop ? null : current.unmasked();
  }

  // The path leads through the arguments of the loop and the fields of tuples to a part of the
  // state.
  private Masked withShares(Masked start, List<Integer> path) {
    Form value = start.loop();
    for (int at : path) {
      value = value.argument(at);
    }
    Form type = theory.typeOf(value);
    if (type == null || !value.isConstructed()) {
      return start;
    } else if (!isRecursive(type, theory) && !value.fields().isEmpty()) {
      Masked current = start;
      for (int at = value.count() - value.fields().size(); at < value.count(); at++) {
        current = withShares(current, Forms.plus(path, at));
      }
      return current;
    }
    Local variable = new Local("acc", type);
    Form loop = put(start.loop(), path, variable.form());
    Form constant = value;
    return changes(start, variable, constant, accumulators.atBase(loop))
        .limit(MOST_CHANGES)
        .map(guess -> new Masked(guess.where(variable, constant), start.mask(), loop))
        .filter(each -> each.unmasked().passes(tester))
        .findFirst()
        .orElse(start);
  }

  private static Form put(Form form, List<Integer> path, Form value) {
    return path.isEmpty()
        ? value
        : form.with(
            path.get(0), put(form.argument(path.get(0)), path.subList(1, path.size()), value));
  }

  /**
   * The claim as it is, and with some part combined with the variable, with a measure of it, or
   * with what the loop makes of it at its {@code end}.
   */
  private Stream<Guess> changes(Masked start, Local variable, Form constant, Form end) {
    Guess guess = start.guess();
    List<Form> parts =
        Forms.parts(guess.claims()).stream()
            .distinct()
            .filter(
                part -> !part.contains(start.mask().form()) && !part.isLambda() && part.hasLocals())
            .sorted(
                Comparator.comparing((Form part) -> isAboutResult(part, start))
                    .thenComparing(part -> -part.size()))
            .toList();
    Set<Form> shares = new LinkedHashSet<>();
    for (Form part : parts) {
      Forms.locals(part).stream()
          .filter(each -> each.type().equals(variable.type()) && part.size() <= LARGEST_SHARE)
          .forEach(each -> shares.add(Forms.substitute(part, each, variable.form())));
    }
    shares.add(variable.form());
    Forms.parts(end).stream()
        .filter(
            part -> part.isCall() && part.size() <= LARGEST_SHARE && part.contains(variable.form()))
        .forEach(shares::add);
    Stream<Guess> combined =
        parts.stream()
            .flatMap(
                part ->
                    shares.stream()
                        .flatMap(share -> combinations(part, share, variable, constant))
                        .map(whole -> guess.replacing(part, whole)));
    return Stream.concat(Stream.of(guess), combined);
  }

  private boolean isAboutResult(Form part, Masked loop) {
    return loop.guess().premises().stream()
        .filter(theory.logic()::isMembership)
        .flatMap(premise -> Forms.locals(premise.fromEnd(1)).stream())
        .anyMatch(result -> !result.isTypeOrLevel() && part.contains(result.form()));
  }

  // Only an associative operator lets a share be taken in step by step.
  private List<Form> operatorsOn(Form type) {
    Form first = new Local("_", type).form();
    Form second = new Local("_", type).form();
    Form third = new Local("_", type).form();
    return operators.of(
        type,
        () ->
            accumulators.operatorsOn(type).stream()
                .filter(
                    each ->
                        tester.isLikely(
                            List.of(),
                            theory
                                .logic()
                                .equation(
                                    type,
                                    each.apply(first, each.apply(second, third)),
                                    each.apply(each.apply(first, second), third))))
                .toList());
  }

  // Only those that give the part back at the constant.
  private Stream<Form> combinations(Form part, Form share, Local variable, Form constant) {
    Form type = theory.typeOf(part);
    // A test with a share of a number only weakens the claim until tests cannot tell that it is
    // false.
    if (type == null
        || !type.equals(theory.typeOf(share))
        || (!isRecursive(type, theory)
            && variable.type().head() instanceof Symbol data
            && Numbers.isNaturals(data))) {
      return Stream.of();
    }
    return operatorsOn(type).stream()
        .flatMap(operator -> Stream.of(operator.apply(share, part), operator.apply(part, share)))
        .filter(
            whole ->
                tester.isLikely(
                    List.of(),
                    theory
                        .logic()
                        .equation(type, Forms.substitute(whole, variable, constant), part)));
  }
}
