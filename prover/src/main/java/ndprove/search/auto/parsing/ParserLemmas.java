package ndprove.search.auto.parsing;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import ndprove.search.auto.combinator.Combinators;
import ndprove.search.auto.control.Memo;
import ndprove.search.auto.logic.Chain;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Lemmas;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Membership;
import ndprove.search.auto.logic.Rewriter;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.symbolic.Formulas;
import ndprove.search.auto.symbolic.SmallValues;
import ndprove.search.auto.symbolic.Summaries;
import ndprove.search.auto.term.Binders;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Match;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.term.Telescope;
import ndprove.search.auto.write.Predicates;
import org.jspecify.annotations.Nullable;

/** The lemmas that say what a parser makes of the print of a value, each stated when it is met. */
final class ParserLemmas implements Summaries {
  /** A lemma that is yet to be proved, by cases on its parameter at this position. */
  record Pending(Symbol lemma, int value) {}

  /** The calls that a parser may nest between the print of a value and that of a part. */
  private static final int FUEL_PER_CONSTRUCTOR = 16;

  /** The values on which a parser is tried, and the fuel that it gets for them. */
  private static final int VALUES_TRIED = 3;

  private static final int FUEL_FOR_TRIALS = 24;

  /** A parser that tries every way to cut its input uses these up, and gets no lemma. */
  private static final int STEPS_FOR_TRIALS = 100_000;

  /** A printer that adds a token on each level would ask for lemmas without end. */
  private static final int MOST_LEMMAS = 16;

  private final Theory theory;
  private final Formulas formulas;
  private final Membership trees;
  private final Predicates definitions;
  private final List<Fact> associativity;
  private final Memo<Form, Optional<Form>> costs = new Memo<>(Optional.empty());
  private final Map<Form, Symbol> lemmas = new HashMap<>();
  private final Deque<Pending> pending = new ArrayDeque<>();

  ParserLemmas(
      Formulas formulas, Membership trees, Predicates definitions, List<Fact> associativity) {
    this.theory = formulas.theory();
    this.formulas = formulas;
    this.trees = trees;
    this.definitions = definitions;
    this.associativity = associativity;
  }

  @Nullable Pending next() {
    return pending.poll();
  }

  @Override
  public List<Form> measuresOf(Form call) {
    Form slack = formulas.numeral(BigInteger.valueOf(FUEL_PER_CONSTRUCTOR), true);
    return call.arguments().stream()
        .map(argument -> argument.isClosed() ? PrintedText.of(argument, theory) : null)
        .map(text -> text == null ? null : costOf(text.value()))
        .filter(Objects::nonNull)
        .map(cost -> formulas.integer(formulas.sum(List.of(slack, cost), true)))
        .toList();
  }

  // The fuel of the call, or a token that a small function has yet to give.
  @Override
  public @Nullable Form awaitedBy(Form tree) {
    List<Form> chain = new Combinators(theory, trees).obstacles(tree);
    if (chain.isEmpty() || formulas.isNatural(chain.get(0))) {
      return chain.isEmpty() ? null : chain.get(0);
    }
    Local last = chain.get(chain.size() - 1).local();
    return last == null
            || formulas.isNumber(last.type())
            || !Logic.isPlainData(last.type())
            || theory.logic().isRecursive((Symbol) last.type().head())
        ? null
        : last.form();
  }

  @Override
  public @Nullable Fact ofTree(Form tree) {
    Form fuel = tree.isCall() ? theory.normaliser().run(tree).obstacle() : null;
    if (fuel == null || !formulas.isNatural(fuel) || !tree.arguments().contains(fuel)) {
      return null;
    }
    Local place = new Local("v", Objects.requireNonNull(theory.typeOf(tree)).argument(0));
    Chain nested =
        new Rewriter(theory.withoutLaws(), associativity)
            .rewrite(trees.claim(place.type(), place.form(), tree));
    Form call = nested.result().fromEnd(0);
    Form use = call.head() == tree.head() ? lemmaFor(call, tree.arguments().indexOf(fuel)) : null;
    if (use == null) {
      return null;
    }
    Form claim = Objects.requireNonNull(theory.typeOf(use));
    Local enough = new Local("h", claim.argument(0));
    Form result = claim.open(enough.form()).fromEnd(1);
    Form path = Forms.substitute(nested.backward(use.apply(enough.form())), place, result);
    return new Fact(
        Binders.arrow(enough.type(), trees.claim(place.type(), result, tree)),
        Binders.lambda(enough, path));
  }

  /** The lemma at the call's arguments, without its premise. */
  private @Nullable Form lemmaFor(Form call, int fuelAt) {
    Local fuel = new Local("fuel", formulas.names().use("ℕ"));
    for (int at = 0; at < call.count(); at++) {
      PrintedText text = PrintedText.of(call.argument(at), theory);
      if (text == null) {
        continue;
      }
      Form general = call.with(fuelAt, fuel.form()).with(at, text.general());
      Form result =
          theory.budget().within(STEPS_FOR_TRIALS, () -> resultOf(general, fuel, text.value()));
      Form cost = result == null ? null : costOf(text.value());
      if (result == null || cost == null) {
        continue;
      }
      Form claim = trees.claim(Objects.requireNonNull(theory.typeOf(result)), result, general);
      Lemmas.Closure closure =
          theory.lemmas().close(List.of(formulas.atMost(fuel.form(), cost, false)), claim);
      Symbol lemma = stating(closure, text.value());
      Match match = new Match(closure.variables());
      if (lemma != null && match.unify(general, call)) {
        return match.instantiate(Form.of(lemma, Local.forms(closure.variables())));
      }
    }
    return null;
  }

  private @Nullable Symbol stating(Lemmas.Closure closure, Local value) {
    Symbol lemma = lemmas.get(closure.type());
    if (lemma == null && lemmas.size() < MOST_LEMMAS) {
      lemma = theory.signature().lemma(closure.type());
      lemmas.put(closure.type(), lemma);
      pending.add(new Pending(lemma, closure.variables().indexOf(value)));
    }
    return lemma;
  }

  /** A result that is the same for small values but for the value itself, which is all it holds. */
  private @Nullable Form resultOf(Form call, Local fuel, Local value) {
    Form fuelled =
        Forms.substitute(call, fuel, formulas.numeral(BigInteger.valueOf(FUEL_FOR_TRIALS), true));
    List<Form> samples = Forms.first(VALUES_TRIED, new SmallValues(formulas).of(value.type()));
    List<Form> results = null;
    // The largest value comes first, since no other part of a result looks like it.
    for (int at = samples.size() - 1; at >= 0 && (results == null || !results.isEmpty()); at--) {
      Form sample = samples.get(at);
      List<Form> leaves = leavesOf(theory.normalise(Forms.substitute(fuelled, value, sample)));
      results =
          results == null
              ? leaves.stream()
                  .map(leaf -> Forms.replace(leaf, sample, value.form()))
                  .filter(result -> holdsOnly(result, value))
                  .toList()
              : results.stream()
                  .filter(result -> leaves.contains(Forms.substitute(result, value, sample)))
                  .toList();
    }
    return results == null || results.isEmpty() ? null : results.get(0);
  }

  private boolean holdsOnly(Form result, Local value) {
    List<Form> parts = Forms.parts(result);
    return parts.contains(value.form())
        && parts.stream()
            .filter(part -> part.local() == null)
            .noneMatch(part -> part.isCall() || value.type().equals(theory.typeOf(part)));
  }

  private List<Form> leavesOf(Form tree) {
    if (tree.head() == trees.fork()) {
      return tree.fields().stream().flatMap(side -> leavesOf(side).stream()).toList();
    }
    return tree.head() == trees.leaf() ? tree.fields() : List.of();
  }

  /** Fuel that is enough for the value. It is a new function, which counts the constructors. */
  private @Nullable Form costOf(Local value) {
    Form type = value.type();
    Supplier<@Nullable Form> definition =
        () ->
            definitions.define(
                ((Symbol) type.head()).name() + "-fuel",
                Binders.arrow(type, formulas.names().use("ℕ")),
                self ->
                    Logic.constructorsOf(type).stream()
                        .map(constructor -> clause(constructor, type, self))
                        .toList());
    return costs
        .of(type, () -> Optional.ofNullable(definition.get()))
        .map(function -> function.apply(value.form()))
        .orElse(null);
  }

  private Predicates.Equation clause(Symbol constructor, Form type, Form self) {
    Telescope fields = theory.fields(constructor, type);
    List<Form> terms =
        new ArrayList<>(List.of(formulas.numeral(BigInteger.valueOf(FUEL_PER_CONSTRUCTOR), true)));
    fields.variables().stream()
        .filter(field -> field.type().equals(type))
        .forEach(field -> terms.add(self.apply(field.form())));
    return new Predicates.Equation(
        List.of(fields.construct(constructor)), formulas.sum(terms, true));
  }
}
