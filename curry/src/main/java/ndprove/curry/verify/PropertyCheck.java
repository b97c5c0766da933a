package ndprove.curry.verify;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import ndprove.check.Verdict;
import ndprove.curry.core.Program;
import ndprove.curry.core.Property;
import ndprove.curry.core.Unsupported;
import ndprove.load.Loader;
import ndprove.load.SourceFiles;
import ndprove.search.auto.Solution;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.SourceFile;
import org.jspecify.annotations.Nullable;

/** Settles single properties of a module as {@code verify} does, and writes no file. */
public final class PropertyCheck {
  /**
   * A verdict, with what lets it be confirmed after the module has changed.
   *
   * @param proof the module that proves the property, if there is one
   * @param statement the same module before the proof was put in, in the {@code nondet} scheme
   * @param solution what the search found, for later searches to use as a lemma
   */
  public record Evidence(
      Verdict verdict, @Nullable SourceFile proof, String statement, @Nullable Solution solution) {}

  private final Program program;
  private final Verification verification;

  public PropertyCheck(Program program, List<Path> includes, Loader loader) {
    this.program = program;
    ProofFiles files =
        new ProofFiles(program, Path.of(program.source().path()).resolveSibling(""), null);
    WiderTest wider = new WiderTest(program, includes, Equivalence.PARTIAL);
    this.verification =
        new Verification(
            program, wider, CurryCheck.SCHEMES, files, loader, new Verification.Shared());
  }

  /** Lets the search use an earlier result, whose proof it checks again. */
  public void recall(Evidence earlier) {
    for (Property property : program.properties()) {
      if (earlier.solution() != null
          && property instanceof Property.Stated stated
          && property.name().equals(earlier.verdict().name())) {
        verification.recall(stated, earlier.solution());
      }
    }
  }

  /** Whether the property holds now as it did before, without a new search. */
  public boolean confirms(Property property, Evidence earlier) {
    return property instanceof Property.Stated stated
        && verification.holdsBy(stated, earlier.proof());
  }

  /**
   * Tests the property, and then searches for a proof.
   *
   * @throws DiagnosticException if the property is unsupported, at the cause
   */
  public Evidence settle(Property property) {
    try {
      Verdict verdict = verification.verdict(property);
      if (verdict.answer() == Verdict.Answer.UNSUPPORTED) {
        Unsupported cause = verification.obstacle(property);
        throw new DiagnosticException(
            ErrorKind.UNSUPPORTED,
            cause.span().source() == program.source() ? cause.span() : property.span(),
            "this property can be neither proved nor refuted here: " + cause.reason());
      }
      return verification.evidence(verdict);
    } catch (IOException unreadable) {
      throw new DiagnosticException(
          ErrorKind.SCOPE,
          property.span(),
          "cannot look for a proof file: " + SourceFiles.reason(unreadable));
    }
  }
}
