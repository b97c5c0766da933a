package ndprove.curry;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import ndprove.curry.core.FlatOperation;
import ndprove.curry.core.Program;
import ndprove.curry.core.Property;
import ndprove.curry.run.Datum;
import ndprove.curry.run.Finding;
import ndprove.curry.run.Interpreter;
import ndprove.curry.run.Results;
import ndprove.curry.run.Tester;
import ndprove.limit.Worker;
import ndprove.syntax.source.SourceFile;

/** Small Curry modules for tests. */
final class Snippets {
  private static final String IMPORTS = "import Data.List; import Data.Nat; import Test.Prop\n";
  private static final long STEPS = 60_000;

  private Snippets() {}

  /** The text starts on line 2. */
  static Program load(String text) {
    return CurryLoader.load(new SourceFile("Snippet.curry", IMPORTS + text), List.of());
  }

  /** A module under {@code /ndprove} of the test resources, with the modules beside it. */
  static Program loadResource(String name) throws IOException {
    URL resource = requireNonNull(Snippets.class.getResource("/ndprove/" + name), name);
    return CurryLoader.load(Path.of(URI.create(resource.toString())), List.of());
  }

  /** The values of {@code result}, sorted, with "…" at the end if there may be more. */
  static String values(String text) {
    Program program = load(text);
    FlatOperation result =
        program.functions().values().stream()
            .filter(function -> function.name().text().equals("result"))
            .findFirst()
            .orElseThrow(() -> new AssertionError(program.omitted()));
    Results results =
        new Worker(Worker.DEFAULT_TIMEOUT)
            .run(() -> new Interpreter(program).values(result.body(), Map.of(), STEPS));
    List<String> values =
        new ArrayList<>(results.values().stream().map(Datum::toString).sorted().toList());
    if (!results.complete()) {
      values.add("…");
    }
    return String.join(" ? ", values);
  }

  /** For the last property: its counterexample, "holds", "undecided" or "unsupported: …". */
  static String outcome(String text) {
    Program program = load(text);
    Property property = program.properties().get(program.properties().size() - 1);
    if (property instanceof Property.Skipped skipped) {
      return "unsupported: " + skipped.cause();
    }
    Finding finding =
        new Worker(Worker.DEFAULT_TIMEOUT)
            .run(() -> Tester.test(program, (Property.Stated) property, STEPS));
    if (finding instanceof Finding.NoneFound none) {
      return none.passed() > 0 ? "holds" : "undecided";
    }
    return ((Finding.Counterexample) finding).summary();
  }

  /** The rows of a table whose columns are set apart by ⟶, and whose lines break at ⏎. */
  static List<String[]> table(String rows) {
    return rows.lines().map(row -> row.replace(" ⏎ ", "\n").split(" *⟶ *", -1)).toList();
  }
}
