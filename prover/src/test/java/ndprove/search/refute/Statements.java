package ndprove.search.refute;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import ndprove.elab.Outcome;
import ndprove.elab.Probe;
import ndprove.elab.TopLevel;
import ndprove.elab.state.Watch;
import ndprove.kernel.Value;
import ndprove.limit.Worker;
import ndprove.load.Loader;
import ndprove.syntax.parse.Parser;
import ndprove.syntax.source.SourceFile;

/** Statements about the definitions in subjects.agda. */
public final class Statements {
  static final Path FOLDER = Path.of("src/test/resources/ndprove/search/refute");

  private static final TopLevel SUBJECTS = subjects();

  private Statements() {}

  private static TopLevel subjects() {
    try {
      Outcome outcome = check("subjects", Files.readString(FOLDER.resolve("subjects.agda")));
      assertThat(outcome.problems()).isEmpty();
      return outcome.topLevel();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  public static Outcome check(String module, String text) {
    SourceFile source = new SourceFile(module + ".agda", text);
    return TopLevel.checkFile(module, Parser.file(source), Loader.preludeImporter(), Watch.NONE);
  }

  public static Value elaborate(String statement) {
    Probe probe = new Probe(SUBJECTS, SUBJECTS.context(), Loader.preludeImporter());
    Value type = probe.checkType(Parser.expression(new SourceFile("test", statement).whole()));
    probe.finish();
    return type;
  }

  public static Refutation refute(String statement, long steps) {
    return new Worker(Worker.DEFAULT_TIMEOUT)
        .run(() -> Refuter.refute(List.of(), elaborate(statement), steps));
  }

  static String show(Value value) {
    return SUBJECTS.context().show(value);
  }
}
