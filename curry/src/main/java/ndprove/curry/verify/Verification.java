package ndprove.curry.verify;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import ndprove.check.Verdict;
import ndprove.check.Verdict.Answer;
import ndprove.curry.core.Lists;
import ndprove.curry.core.Program;
import ndprove.curry.core.Property;
import ndprove.curry.core.Unsupported;
import ndprove.curry.run.Finding;
import ndprove.curry.run.Tester;
import ndprove.curry.translate.Obligation;
import ndprove.curry.translate.Scheme;
import ndprove.curry.translate.Translation;
import ndprove.kernel.Interrupted;
import ndprove.limit.Failures;
import ndprove.limit.SharedResults;
import ndprove.limit.Worker;
import ndprove.load.Loader;
import ndprove.search.auto.Auto;
import ndprove.search.auto.Solution;
import ndprove.syntax.source.SourceFile;
import ndprove.verify.FilledFile;
import ndprove.verify.Verifier;
import org.jspecify.annotations.Nullable;

/**
 * Settles properties. Only the lazy interpreter refutes or computes, and only a proof that the
 * kernel has accepted, of a statement that carries over to Curry, proves.
 */
final class Verification {
  /** A verdict without its property. {@code proof} is the module that proves it. */
  private record Result(
      Answer answer, String summary, List<String> details, @Nullable SourceFile proof) {
    static Result of(Answer answer, String summary, List<String> details) {
      return new Result(answer, summary, details, null);
    }
  }

  /** What does not depend on other properties, by the name of one and by the text of a module. */
  record Shared(SharedResults<String, Finding> tests, SharedResults<String, FilledFile> searches) {
    Shared() {
      this(new SharedResults<>(), new SharedResults<>());
    }
  }

  private interface Work {
    Result run() throws IOException;
  }

  /** For the eager statement of a test, before the lazy one, which needs no search. */
  private static final long SHORT_SEARCH = Auto.STEPS / 30;

  private final Shared shared;
  private final Program program;
  private final WiderTest wider;
  private final List<Scheme> schemes;
  private final ProofFiles files;
  private final Loader loader;
  private final StatementSource translations;
  private final ProvedProperties lemmas;
  private final Map<String, SourceFile> proofs = new HashMap<>();

  /** The properties of which the interpreter has run every case, so Curry cannot disagree. */
  private final Set<String> runInFull = new HashSet<>();

  /** The tests without parameters that have used their steps, and are due for a longer run. */
  private final Set<String> unfinished = new HashSet<>();

  Verification(
      Program program,
      WiderTest wider,
      List<Scheme> schemes,
      ProofFiles files,
      Loader loader,
      Shared shared) {
    this.shared = shared;
    this.program = program;
    this.wider = wider;
    this.schemes = schemes;
    this.files = files;
    this.loader = loader;
    this.translations = new StatementSource(program);
    this.lemmas = new ProvedProperties();
  }

  Verdict verdict(Property property) throws IOException {
    String name = property.name();
    if (property instanceof Property.Skipped skipped) {
      return new Verdict(
          Answer.UNSUPPORTED, name, property.span(), skipped.cause().toString(), List.of());
    }
    Property.Stated stated = (Property.Stated) property;
    List<String> notes = new ArrayList<>();
    Result searched = inTime(stated, () -> settle(stated, notes));
    Result result =
        unfinished.remove(name) && searched.proof() == null
            ? inTime(stated, () -> runAgain(stated, searched))
            : searched;
    if (runInFull.contains(name) && result.proof() == null) {
      result =
          Result.of(
              Answer.COMPUTED,
              "",
              List.of(
                  stated.parameters().isEmpty()
                      ? "the interpreter has run it; the kernel has no proof"
                      : "the interpreter has run every case; the kernel has no proof"));
    }
    List<String> details = new ArrayList<>(result.details());
    if (!stated.defaults().isEmpty()) {
      details.add(
          "for "
              + String.join(", ", Lists.map(stated.defaults(), Object::toString))
              + ", as in CurryCheck");
    }
    details.addAll(notes);
    Worker.watch().begin();
    if (result.proof() != null) {
      proofs.put(name, result.proof());
      details.addAll(files.writeProof(name, result.proof()));
    } else if (files.isWriting()) {
      details.addAll(
          files.writeTask(name, bestStatements(name, schemes), remark(result), this::examine));
    }
    return new Verdict(result.answer(), name, property.span(), result.summary(), details);
  }

  PropertyCheck.Evidence evidence(Verdict verdict) {
    String name = verdict.name();
    List<TranslatedProperty> stated = plainStatements(name, List.of(Scheme.NONDET));
    String statement = stated.isEmpty() ? "" : stated.get(0).module("Current").text();
    return new PropertyCheck.Evidence(
        verdict, proofs.get(name), statement, lemmas.solutionOf(name));
  }

  void recall(Property.Stated property, Solution solution) {
    for (TranslatedProperty statement : plainStatements(property.name(), List.of(Scheme.NONDET))) {
      lemmas.add(property, statement, solution);
    }
  }

  /** Whether this proof counts, or else the interpreter runs every case. */
  boolean holdsBy(Property.Stated property, @Nullable SourceFile proof) {
    if (wider.counterexample(property) != null) {
      return false;
    }
    return (proof != null
            && review(property.name(), statements -> ProofReview.of(proof, statements)).theorem()
                != null)
        || (Tester.test(program, property, Tester.THOROUGH) instanceof Finding.NoneFound tests
            && tests.conclusive());
  }

  /** Why no proof of the property would count. */
  Unsupported obstacle(Property property) {
    List<TranslatedProperty> doubtful = bestStatements(property.name(), schemes.subList(0, 1));
    return doubtful.isEmpty()
        ? ((Obligation.Untranslated)
                translations.best(schemes.get(0), property.name()).obligation(property.name()))
            .reason()
        : Objects.requireNonNull(doubtful.get(0).doubt());
  }

  private static String remark(Result result) {
    return switch (result.answer()) {
      case REFUTED -> "False in Curry: " + result.summary();
      case UNSUPPORTED -> "A proof would not count for Curry: " + result.summary();
      case PROVED, COMPUTED, OPEN -> "";
    };
  }

  /** Does ahead of its turn what a property's verdict will need, and writes nothing. */
  void prepare(int index) throws IOException {
    if (!(program.properties().get(index) instanceof Property.Stated property)) {
      return;
    }
    String name = property.name();
    if (test(property) instanceof Finding.NoneFound tests && files.proofsOf(name).isEmpty()) {
      if (tests.conclusive()) {
        runInFull.add(name);
      }
      if (!tests.conclusive() || !property.parameters().isEmpty()) {
        Iterator<TranslatedProperty> statements =
            inTurn(name, faithful(name, translations::withFuel)).iterator();
        boolean isProved = false;
        while (!isProved && statements.hasNext()) {
          FilledFile filled = searchAlone(statements.next().module(files.proofName(name)));
          isProved = filled.verdicts().stream().allMatch(Verdict::holds);
        }
      }
    }
  }

  private Finding test(Property.Stated property) {
    return shared
        .tests()
        .get(property.name(), () -> Tester.test(program, property, Tester.THOROUGH));
  }

  private FilledFile searchAlone(SourceFile module) {
    return shared.searches().get(module.text(), () -> Verifier.fill(module, Auto.STEPS, Map.of()));
  }

  private Result inTime(Property.Stated property, Work work) throws IOException {
    Worker.watch().begin();
    try {
      return work.run();
    } catch (Interrupted interrupted) {
      return Result.of(
          Answer.OPEN, "no verdict within " + Worker.limitBehind(interrupted), List.of());
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
      // The other properties still get their verdicts.
      files.report(Failures.explain(failure, property.name(), property.span(), Worker.watch()));
      return Result.of(Answer.OPEN, "an error stopped the search", List.of());
    }
  }

  private Result settle(Property.Stated property, List<String> notes) throws IOException {
    String name = property.name();
    Worker.announce("testing " + name);
    Finding finding = test(property);
    if (finding instanceof Finding.Counterexample found) {
      files.proofsOf(name).stream()
          .filter(ProofFiles::claimsProof)
          .forEach(file -> notes.add(file + " makes CurryCheck skip this property"));
      return refuted(property, found);
    }
    Finding.NoneFound tests = (Finding.NoneFound) finding;
    Finding.Counterexample atInt = wider.counterexample(property);
    if (atInt != null) {
      return Result.of(
          Answer.OPEN, "it is false at Int, for " + atInt.summary(), List.of(tested(tests)));
    }
    if (tests.conclusive()) {
      runInFull.add(name);
    } else if (property.parameters().isEmpty()) {
      unfinished.add(name);
    }
    for (Path file : files.proofsOf(name)) {
      ProofReview review = examine(name, file);
      ProofReview.Theorem theorem = review.theorem();
      if (theorem != null) {
        return new Result(
            theorem.judgement().answer(false), "", List.of("by " + file), theorem.source());
      } else if (ProofFiles.claimsProof(file) || review.standing() != ProofReview.Standing.OPEN) {
        notes.add(file + " does not count: " + review.reason());
      }
    }
    return search(property, tested(tests));
  }

  /** A long test comes last, since one that never ends uses all its steps. */
  private Result runAgain(Property.Stated property, Result sofar) {
    Finding finding = Tester.test(program, property, Tester.PATIENT);
    if (finding instanceof Finding.Counterexample found) {
      return refuted(property, found);
    } else if (((Finding.NoneFound) finding).conclusive()) {
      runInFull.add(property.name());
    }
    return sofar;
  }

  private Result refuted(Property.Stated property, Finding.Counterexample found) {
    return Result.of(
        Answer.REFUTED,
        found.summary(),
        Lists.joined(found.explanation(), Equivalence.adviceOn(program, property, found)));
  }

  private ProofReview examine(String property, Path file) {
    return review(property, statements -> ProofReview.of(file, statements, loader));
  }

  /**
   * A finished proof counts in either scheme, with fuel or with measures, and on the lazy program.
   */
  private ProofReview review(
      String property, Function<List<TranslatedProperty>, ProofReview> reviewer) {
    List<TranslatedProperty> plain = plainStatements(property, CurryCheck.SCHEMES);
    ProofReview first = reviewer.apply(plain);
    if (first.standing() != ProofReview.Standing.STALE) {
      return first;
    }
    List<TranslatedProperty> best = bestStatements(property, CurryCheck.SCHEMES);
    List<TranslatedProperty> others = new ArrayList<>(best.equals(plain) ? List.of() : best);
    Optional.ofNullable(translations.lazy(property)).ifPresent(others::add);
    ProofReview second = others.isEmpty() ? first : reviewer.apply(others);
    return second.standing() == ProofReview.Standing.STALE && best.equals(plain) ? first : second;
  }

  private List<TranslatedProperty> plainStatements(String property, List<Scheme> wanted) {
    return statements(property, Lists.map(wanted, translations::withFuel));
  }

  private List<TranslatedProperty> bestStatements(String property, List<Scheme> wanted) {
    return statements(property, Lists.map(wanted, scheme -> translations.best(scheme, property)));
  }

  /** Those that carry over come first. */
  private List<TranslatedProperty> statements(String property, List<Translation> wanted) {
    List<TranslatedProperty> statements = new ArrayList<>();
    for (Translation translation : wanted) {
      TranslatedProperty statement = TranslatedProperty.of(translation, property);
      if (statement != null) {
        statements.add(runInFull.contains(property) ? statement.beyondDoubt() : statement);
      }
    }
    statements.sort(Comparator.comparing(statement -> statement.doubt() != null));
    return statements;
  }

  /** In the first scheme whose statement carries over; null if none does. */
  private @Nullable TranslatedProperty faithful(
      String property, Function<Scheme, Translation> source) {
    for (Scheme scheme : schemes) {
      for (TranslatedProperty statement : statements(property, List.of(source.apply(scheme)))) {
        if (statement.doubt() == null) {
          return statement;
        }
      }
    }
    return null;
  }

  /**
   * What is claimed of every result is often easiest with fuel, so that statement comes first,
   * unless enough fuel would have to be found.
   */
  private Result search(Property.Stated stated, String tested) {
    String property = stated.name();
    TranslatedProperty plain = faithful(property, translations::withFuel);
    Result test = proveTest(stated, plain, tested);
    if (test != null) {
      return test;
    }
    Result result = null;
    Iterator<TranslatedProperty> statements = inTurn(property, plain).iterator();
    while ((result == null || result.proof() == null) && statements.hasNext()) {
      result = proveWithLemmas(stated, statements.next(), tested);
    }
    return result == null
        ? Result.of(Answer.UNSUPPORTED, obstacle(stated).toString(), List.of(tested))
        : result;
  }

  /** The statements to try, each translated only when it is asked for. */
  private Stream<TranslatedProperty> inTurn(String property, @Nullable TranslatedProperty plain) {
    Supplier<@Nullable TranslatedProperty> measured =
        () -> faithful(property, scheme -> translations.best(scheme, property));
    Stream<Supplier<@Nullable TranslatedProperty>> order =
        plain != null && plain.translation().asksForWitness(property)
            ? Stream.of(measured, () -> plain)
            : Stream.of(() -> plain, measured);
    List<TranslatedProperty> tried = new ArrayList<>();
    return order
        .flatMap(next -> Stream.ofNullable(next.get()))
        .filter(next -> tried.stream().noneMatch(next::saysTheSameAs) && tried.add(next));
  }

  /** Null unless a short search, or the kernel's run of the lazy program, proves the test. */
  private @Nullable Result proveTest(
      Property.Stated test, @Nullable TranslatedProperty eager, String tested) {
    String property = test.name();
    if (!test.parameters().isEmpty() || !runInFull.contains(property)) {
      return null;
    } else if (eager != null) {
      SourceFile module = eager.module(files.proofName(property));
      Result readable =
          noted(test, eager, Verifier.fill(module, SHORT_SEARCH, Map.of()), module, tested);
      if (readable.proof() != null) {
        return readable;
      }
    }
    TranslatedProperty statement = translations.lazy(property);
    ProofReview.Theorem theorem =
        statement == null
            ? null
            : ProofReview.of(statement.byComputation(files.proofName(property)), List.of(statement))
                .theorem();
    return theorem == null
        ? null
        : new Result(theorem.judgement().answer(false), "", List.of(), theorem.source());
  }

  /** A proof that needs no other property is shorter, and survives more changes. */
  private Result proveWithLemmas(
      Property.Stated property, TranslatedProperty statement, String tested) {
    String name = files.proofName(property.name());
    SourceFile alone = statement.module(name);
    Result result = noted(property, statement, searchAlone(alone), alone, tested);
    if (result.proof() != null) {
      return result;
    }
    ProvedProperties.Task helped = lemmas.taskFor(property, statement, name);
    if (helped == null) {
      return result;
    }
    Result second =
        resultOf(
            Verifier.fill(helped.module(), Auto.STEPS / 2, helped.known()),
            helped.module(),
            tested);
    return second.proof() != null ? second : result;
  }

  /** A proof that stands alone is kept as a lemma for the properties below. */
  private Result noted(
      Property.Stated property,
      TranslatedProperty statement,
      FilledFile filled,
      SourceFile module,
      String tested) {
    Result result = resultOf(filled, module, tested);
    Solution solution = filled.solutions().get(statement.agdaName());
    if (result.proof() != null && solution != null) {
      lemmas.add(property, statement, solution);
    }
    return result;
  }

  /** The property is the module's last hole. */
  private Result resultOf(FilledFile filled, SourceFile module, String tested) {
    if (filled.verdicts().isEmpty()) {
      List<String> details = new ArrayList<>(List.of(tested));
      filled.problems().stream().limit(1).forEach(problem -> details.add(problem.toString()));
      return Result.of(Answer.OPEN, "its translation is not accepted", details);
    }
    filled.problems().forEach(files::report);
    Verdict finding = filled.verdicts().get(filled.verdicts().size() - 1);
    return switch (finding.answer()) {
      case PROVED ->
          new Result(finding.answer(), "", List.of(), new SourceFile(module.path(), filled.text()));
      case REFUTED ->
          Result.of(
              Answer.OPEN,
              "the translated statement has a counterexample: " + finding.summary(),
              List.of("that is not confirmed in Curry: " + tested));
      case COMPUTED, OPEN, UNSUPPORTED ->
          Result.of(Answer.OPEN, finding.summary(), List.of(tested));
    };
  }

  private static String tested(Finding.NoneFound tests) {
    if (tests.passed() == 0) {
      return tests.undecided() == 0
          ? "no input that was tried meets the condition"
          : "no test came to an end";
    }
    return (tests.passed() == 1 ? "1 test passed" : tests.passed() + " tests passed")
        + (tests.undecided() == 0 ? "" : ", and " + tests.undecided() + " did not come to an end");
  }
}
