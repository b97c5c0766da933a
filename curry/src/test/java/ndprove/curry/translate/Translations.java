package ndprove.curry.translate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import ndprove.check.Verdict;
import ndprove.curry.CurryLoader;
import ndprove.curry.core.Program;
import ndprove.elab.Outcome;
import ndprove.elab.TopLevel;
import ndprove.elab.state.Watch;
import ndprove.limit.Worker;
import ndprove.load.Loader;
import ndprove.syntax.parse.Parser;
import ndprove.syntax.source.SourceFile;
import ndprove.verify.Verifier;

/** Loads, checks and searches the modules of these tests. */
final class Translations {
  private static final long STEPS = 10_000_000;

  private Translations() {}

  static String resource(String path) throws IOException {
    try (InputStream stream = Translations.class.getResourceAsStream("/ndprove/" + path)) {
      return new String(Objects.requireNonNull(stream, path).readAllBytes(), UTF_8);
    }
  }

  static Program load(String name, String text) {
    return new Worker(Worker.DEFAULT_TIMEOUT)
        .run(() -> CurryLoader.load(new SourceFile(name + ".curry", text), List.of()));
  }

  static Translation of(String snippet, Scheme scheme) {
    Program program = load("Snippet", "import Data.Nat; import Test.Prop\n" + snippet);
    return new Worker(Worker.DEFAULT_TIMEOUT).run(() -> Translation.of(program, scheme));
  }

  static Outcome check(SourceFile source) {
    String name = source.path().replace(".agda", "");
    return new Worker(Worker.DEFAULT_TIMEOUT)
        .run(
            () ->
                TopLevel.checkFile(
                    name, Parser.file(source), Loader.preludeImporter(), Watch.NONE));
  }

  /** What the search makes of each hole. */
  static List<Verdict> search(String name, String agda) {

    SourceFile source = new SourceFile(name + ".agda", agda);
    return new Worker(Worker.DEFAULT_TIMEOUT)
        .run(() -> Verifier.fill(source, STEPS, Map.of()))
        .verdicts();
  }
}
