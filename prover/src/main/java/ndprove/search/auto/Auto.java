package ndprove.search.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import ndprove.kernel.Constant;
import ndprove.search.auto.control.Budget;
import ndprove.search.auto.induction.PatternLambdas;
import ndprove.search.auto.induction.Prover;
import ndprove.search.auto.induction.Strategy;
import ndprove.search.auto.invariant.Invariants;
import ndprove.search.auto.linear.LinearRule;
import ndprove.search.auto.logic.Lemma;
import ndprove.search.auto.logic.Sequent;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.meaning.MeaningMethod;
import ndprove.search.auto.nondet.ChoiceRules;
import ndprove.search.auto.nondet.PlanRule;
import ndprove.search.auto.nondet.PreludeTreeRules;
import ndprove.search.auto.parsing.RoundTripMethod;
import ndprove.search.auto.recursion.DivisionRule;
import ndprove.search.auto.recursion.NaturalLoops;
import ndprove.search.auto.recursion.RangeGuesses;
import ndprove.search.auto.recursion.RecursionMethod;
import ndprove.search.auto.sorting.SortingRule;
import ndprove.search.auto.step.Rule;
import ndprove.search.auto.symbolic.SymbolicSetting;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.term.Unreadable;
import ndprove.search.auto.write.Auxiliaries;
import ndprove.search.auto.write.LocalAliases;
import ndprove.search.auto.write.Predicates;
import ndprove.search.auto.write.ProofWriter;
import ndprove.search.auto.write.Vocabulary;
import ndprove.syntax.print.SourcePrinter;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;
import org.jspecify.annotations.Nullable;

/** Searches for a proof, and gives it as Agda text. */
public final class Auto {
  /** The default budget, which lasts about ten seconds. */
  public static final long STEPS = 30_000_000;

  /** After this many refusals of single clauses, all of them are written in a plainer style. */
  private static final int RETREATS = 8;

  /** Puts a solution in its place and has the elaborator and the kernel check it. */
  public interface Check {
    /** The errors, and warnings about the solution's own text; none if it is accepted. */
    List<Objection> problemsOf(Solution solution);
  }

  /** A problem, and the solution's own declaration or clause that it is in, if it is in one. */
  public record Objection(Diagnostic diagnostic, @Nullable Declaration culprit) {}

  private Auto() {}

  /**
   * The answer depends on the problem and the budget alone. The last solution that {@code check}
   * sees is the one in a {@link Answer.Proved}. It needs a thread with a large stack.
   *
   * @throws ndprove.kernel.Interrupted if the thread is interrupted
   */
  public static Answer prove(Problem problem, long steps, Check check) {
    return prove(problem, steps, check, stuck -> {}, () -> true);
  }

  /**
   * {@code stuck} is given a way to ask, after an interrupt, where the search had been stuck.
   * {@code goesOn} is asked before each of the costly rounds.
   */
  public static Answer prove(
      Problem problem,
      long steps,
      Check check,
      Consumer<Supplier<List<String>>> stuck,
      BooleanSupplier goesOn) {
    try {
      return prove(problem, prepare(problem, steps), steps, check, stuck, goesOn);
    } catch (Unreadable unreadable) {
      return new Answer.Unsupported(Objects.requireNonNull(unreadable.getMessage()));
    } catch (Budget.Exhausted | StackOverflowError tooLarge) {
      return new Answer.Open("the goal is too large for the budget", List.of());
    }
  }

  // A symbol that gets a name has other normal forms, so the problem is read anew after each.
  private static PreparedProblem prepare(Problem problem, long steps) {
    Auxiliaries auxiliaries = new Auxiliaries(problem.topLevel(), problem.importer());
    PreparedProblem prepared;
    do {
      prepared = new PreparedProblem(problem, steps, auxiliaries);
    } while (LocalAliases.addOne(
        prepared.theory(),
        prepared::newVocabulary,
        prepared.statement(),
        prepared.visibleSymbols()));
    return prepared;
  }

  private static Answer prove(
      Problem problem,
      PreparedProblem prepared,
      long steps,
      Check check,
      Consumer<Supplier<List<String>>> stuck,
      BooleanSupplier goesOn) {
    Theory theory = prepared.theory();
    if (!theory.logic().isClaim(theory.normalise(prepared.statement()))) {
      return new Answer.Unsupported(
          "a value of type "
              + problem.context().show(problem.goal())
              + " is wanted here, not a proof");
    }
    LemmaLibrary library = new LemmaLibrary(theory, prepared.visible());
    List<Symbol> visible = prepared.visibleSymbols();
    List<Rule> rules = new ArrayList<>(LinearRule.using(theory, prepared.importable()));
    rules.addAll(
        ChoiceRules.forStatement(
            theory, prepared.statement(), withPairs(prepared, visible), library.byType()));
    rules.addAll(PlanRule.forStatement(theory, prepared.statement()));
    library.addLawsFor(prepared.statement(), problem.topLevel().module());
    rules.addAll(
        PreludeTreeRules.forStatement(theory, prepared.statement(), prepared.importable()));
    SymbolicSetting.Source source =
        new SymbolicSetting.Source(theory, prepared.importable(), visible, library.byType());
    rules.addAll(DivisionRule.using(source));
    Predicates predicates = new Predicates(theory, prepared::newVocabulary, problem.owner());
    Prover prover =
        new Prover(
            theory,
            rules,
            Stream.concat(
                    NaturalLoops.using(source).stream(),
                    Invariants.using(theory, prepared.importable(), predicates).stream())
                .toList(),
            prepared.statement(),
            visible);
    prover.holdInReserve(
        SortingRule.forStatement(
            prover, prepared.statement(), prepared.importable(), rules, predicates));
    stuck.accept(() -> whereStuck(prepared, prover));
    MeaningMethod meanings = new MeaningMethod(source, predicates);
    Lemma main =
        meanings.proveIfSuited(
            prepared.statement(),
            () -> Strategy.search(prover, meanings, prepared.statement(), steps, goesOn));
    main = main == null ? new RecursionMethod(source).prove(prepared.statement()) : main;
    main = main == null ? RangeGuesses.prove(prepared.statement(), source, prover) : main;
    main =
        main == null ? new RoundTripMethod(source, predicates).prove(prepared.statement()) : main;
    if (main == null) {
      main =
          new PatternLambdas(prover, predicates)
              .prove(
                  prepared.statement(),
                  statement -> Strategy.search(prover, meanings, statement, steps, goesOn));
    }
    theory.budget().lift();
    if (main == null) {
      return new Answer.Open("no proof found within the budget", whereStuck(prepared, prover));
    }
    Answer answer =
        submit(problem, prepared, main, library.withImportable(prepared.importable()), check);
    // In the place of the search's own lemma, a known one may lack an argument that is not
    // inferred.
    return answer instanceof Answer.Proved
        ? answer
        : submit(problem, prepared, main, Map.of(), check);
  }

  // A proof may need to say that some value exists although its file never does.
  private static List<Symbol> withPairs(PreparedProblem prepared, List<Symbol> visible) {
    Constant pairs = prepared.importable().find("product", "Σ");
    return pairs == null
        ? visible
        : Forms.plus(visible, prepared.theory().signature().symbol(pairs));
  }

  private static List<String> whereStuck(PreparedProblem prepared, Prover prover) {
    Theory theory = prepared.theory();
    theory.budget().lift();
    Sequent stuck = prover.stuck();
    if (stuck == null) {
      return List.of();
    }
    List<String> details = new ArrayList<>(List.of("stuck at"));
    ProofWriter.show(theory, prepared.newVocabulary(), stuck)
        .forEach(line -> details.add("  " + line));
    Form lemma = prover.lemmaFor(stuck);
    if (lemma != null) {
      details.add("this lemma would close it, and passes the tests");
      Vocabulary vocabulary = prepared.newVocabulary();
      details.add(
          "    "
              + SourcePrinter.print(ProofWriter.term(theory, vocabulary, lemma, prepared.fixed())));
    }
    return details;
  }

  private static Answer submit(
      Problem problem, PreparedProblem prepared, Lemma main, Map<Form, Symbol> known, Check check) {
    ProofWriter script =
        new ProofWriter(
            prepared.theory(),
            prepared.newVocabulary(),
            known,
            main,
            problem.owner(),
            problem.isWhole());
    for (int retreats = 0; ; retreats++) {
      // A statement with a pattern λ cannot be that of a lemma.
      boolean mayInline = retreats == 0 || prepared.statement().isUnnamed();
      Solution solution = write(script, problem.isWhole(), prepared.arguments(), mayInline);
      List<Objection> problems = check.problemsOf(solution);
      if (problems.isEmpty()) {
        return new Answer.Proved(solution);
      }
      List<Declaration> culprits =
          problems.stream().map(Objection::culprit).filter(Objects::nonNull).toList();
      if (!script.retreatFrom(retreats < RETREATS ? culprits : List.of())) {
        Diagnostic first = problems.get(0).diagnostic();
        String line = first.span().source().lineText(first.span().line()).strip();
        return new Answer.Open(
            "a proof was found, but its text does not check",
            List.of(first.headline(), "in: " + line));
      }
    }
  }

  private static Solution write(
      ProofWriter script, boolean isWhole, List<@Nullable String> arguments, boolean mayInline) {
    if (isWhole) {
      List<Declaration.Clause> clauses = script.mainClauses();
      return new Solution(script.declarations(false), clauses, null);
    }
    Expression term = mayInline ? script.mainTerm(arguments) : null;
    List<Declaration> lemmas = script.declarations(term == null);
    return new Solution(lemmas, List.of(), term == null ? script.mainUse(arguments) : term);
  }
}
