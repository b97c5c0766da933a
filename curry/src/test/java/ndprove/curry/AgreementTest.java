package ndprove.curry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.Name;
import ndprove.curry.core.Program;
import ndprove.curry.run.Datum;
import ndprove.curry.run.Interpreter;
import ndprove.curry.run.Results;
import ndprove.curry.translate.Obligation;
import ndprove.curry.translate.Scheme;
import ndprove.curry.translate.Translation;
import ndprove.elab.Outcome;
import ndprove.elab.TopLevel;
import ndprove.elab.state.Watch;
import ndprove.limit.Worker;
import ndprove.load.Loader;
import ndprove.syntax.parse.Parser;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.SourceFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Wherever a translation claims that a proof carries over, the kernel computes the values that the
 * lazy interpreter finds. {@code -Dndprove.programs=N} sets the number of seeded programs.
 */
class AgreementTest {
  private static final int PROGRAMS = Integer.getInteger("ndprove.programs", 30);
  private static final int MOST_VALUES = 200;
  private static final String PROBES = "set = failing result\nbag = deterministic result\n";

  @ParameterizedTest
  @EnumSource(Scheme.class)
  void aTranslationHasTheInterpretersValues(Scheme scheme) {
    int withChoice = 0;
    for (long seed = 0; seed < PROGRAMS; seed++) {
      String source = RandomProgram.of(seed) + PROBES;
      withChoice +=
          new Worker(Worker.DEFAULT_TIMEOUT).run(() -> agreeOn(source, scheme)) > 1 ? 1 : 0;
    }
    assertThat(withChoice).as("programs compared on several values").isGreaterThan(PROGRAMS / 10);
  }

  @Test
  void aTranslationOfSetFunctionsHasTheInterpretersValues() {
    int compared = 0;
    for (long seed = 0; seed < PROGRAMS; seed++) {
      String source = RandomProgram.withSets(seed) + PROBES;
      compared +=
          new Worker(Worker.DEFAULT_TIMEOUT).run(() -> agreeOn(source, Scheme.NONDET)) > 0 ? 1 : 0;
    }
    assertThat(compared).as("programs compared on a value").isGreaterThan(PROGRAMS / 5);
  }

  /** Gives the number of values that were compared. */
  private static int agreeOn(String source, Scheme scheme) {
    Program program = Snippets.load(source);
    FlatTerm result = program.function(Name.of(program.module(), "result")).body();
    Results lazy = new Interpreter(program).values(result, Map.of(), 100_000);
    Translation translation = Translation.of(program, scheme);
    String agda = translation.module("Snippet");
    Outcome outcome =
        TopLevel.checkFile(
            "Snippet",
            Parser.file(new SourceFile("Snippet.agda", agda)),
            Loader.preludeImporter(),
            Watch.NONE);
    assertThat(outcome.diagnostics()).as("%s\n%s", source, agda).noneMatch(Diagnostic::isError);
    if (!(translation.obligation("set") instanceof Obligation.Faithful)
        || !lazy.complete()
        || lazy.values().size() > MOST_VALUES) {
      return 0;
    }
    List<Datum> eager = valuesIn(outcome, "set");
    assertThat(Set.copyOf(eager)).as("%s\n%s", source, agda).isEqualTo(lazy.distinct());
    if (scheme == Scheme.NONDET && translation.obligation("bag") instanceof Obligation.Faithful) {
      assertThat(valuesIn(outcome, "bag"))
          .as("%s\n%s", source, agda)
          .containsExactlyInAnyOrderElementsOf(lazy.values());
    }
    return lazy.distinct().size();
  }

  private static List<Datum> valuesIn(Outcome outcome, String property) {
    return TranslatedValues.of(
        outcome.defined().stream()
            .filter(constant -> constant.name().equals(property))
            .findFirst()
            .orElseThrow()
            .type());
  }
}
