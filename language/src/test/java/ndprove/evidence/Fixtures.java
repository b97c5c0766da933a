package ndprove.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import ndprove.elab.Outcome;
import ndprove.elab.Probe;
import ndprove.elab.TopLevel;
import ndprove.elab.core.Typed;
import ndprove.elab.print.Printer;
import ndprove.elab.scope.Importer;
import ndprove.elab.scope.ModuleInterface;
import ndprove.elab.state.Watch;
import ndprove.kernel.Value;
import ndprove.syntax.parse.Parser;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.ParsedFile;

/** Checks texts that may import the Agda files among this package's resources. */
final class Fixtures implements Importer {
  static final Path FOLDER = Path.of("src/test/resources/ndprove/evidence");
  static final Fixtures IMPORTER = new Fixtures();

  private final Map<String, Outcome> modules = new ConcurrentSkipListMap<>();

  private Fixtures() {}

  static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  static String source(String module) {
    return read(FOLDER.resolve(module + ".agda"));
  }

  static Outcome check(String module, String text) {
    ParsedFile file = Parser.file(new SourceFile(module + ".agda", text));
    return TopLevel.checkFile(module, file, IMPORTER, Watch.NONE);
  }

  /** A module that has no errors. */
  static TopLevel module(String name) {
    Outcome outcome = IMPORTER.modules.get(name);
    if (outcome == null) {
      outcome = check(name, source(name));
      assertThat(outcome.problems()).isEmpty();
      IMPORTER.modules.put(name, outcome);
    }
    return outcome.topLevel();
  }

  static Expression parse(String text) {
    return Parser.expression(new SourceFile(text, text).whole());
  }

  /** An expression over the module {@code base}, checked against a type. */
  static Value elaborate(String text, Value type) {
    TopLevel base = module("base");
    Probe probe = new Probe(base, base.context(), IMPORTER);
    Value value = probe.check(parse(text), type);
    probe.finish();
    return value;
  }

  /** An expression over the module {@code base}, with the type that it is found to have. */
  static Typed infer(String text) {
    TopLevel base = module("base");
    return Probe.evaluate(base, base.context(), IMPORTER, parse(text));
  }

  static Printer printer() {
    return module("base").context().printer();
  }

  @Override
  public ModuleInterface load(String module, Span place) {
    return module(module).exports();
  }

  @Override
  public List<String> modulesExporting(String name) {
    return module("proofs").context().scope().lookup(name).isEmpty()
        ? List.of()
        : List.of("proofs");
  }
}
