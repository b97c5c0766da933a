package ndprove.session.workspace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import ndprove.elab.context.Hole;
import ndprove.elab.core.Origin;
import ndprove.elab.core.Primitives;
import ndprove.kernel.Constant;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;

/** Tells what definitions rest on without proof: postulates, and holes in a loaded file. */
public final class Assumptions {
  private Assumptions() {}

  /** What to say as the definitions are made. */
  public static List<Diagnostic> warnings(List<Constant> defined, Span place) {
    List<Diagnostic> warnings = new ArrayList<>();
    for (Constant constant : defined) {
      about(constant, place, Diagnostic.Severity.WARNING, Diagnostic.Severity.WARNING)
          .ifPresent(warnings::add);
    }
    return warnings;
  }

  /** What to say when a verdict is due. */
  public static List<Diagnostic> of(Workspace workspace, boolean allowPostulates) {
    Diagnostic.Severity postulates =
        allowPostulates ? Diagnostic.Severity.WARNING : Diagnostic.Severity.ERROR;
    List<Constant> results = new ArrayList<>();
    List<Diagnostic> found = new ArrayList<>();
    LoadedFile file = workspace.file();
    if (file != null) {
      results.addAll(file.proved());
      for (Hole hole : file.holes()) {
        found.add(Diagnostic.warning(ErrorKind.UNSOLVED, hole.span(), hole.diagnostic().message()));
      }
    }
    workspace.accepted().forEach(accepted -> results.addAll(accepted.defined()));
    for (Constant constant : results) {
      about(constant, Origin.of(constant).span(), postulates, Diagnostic.Severity.ERROR)
          .ifPresent(found::add);
    }
    return found;
  }

  private static Optional<Diagnostic> about(
      Constant constant, Span place, Diagnostic.Severity postulates, Diagnostic.Severity holes) {
    if (constant.isAdmitted() && constant.assumptions().isEmpty()) {
      return Optional.empty();
    }
    boolean hole = restsOnHole(constant);
    Diagnostic.Severity severity = hole ? holes : postulates;
    List<String> advice =
        !hole && severity == Diagnostic.Severity.ERROR
            ? List.of("--allow-postulates accepts that.")
            : List.of();
    ErrorKind kind = hole ? ErrorKind.UNSOLVED : ErrorKind.POSTULATE;
    return Optional.of(new Diagnostic(severity, kind, place, sentence(constant), advice, null));
  }

  // A definition whose hole leaves too much open is assumed whole, and marked as failed.
  private static boolean restsOnHole(Constant constant) {
    return !constant.isAdmitted() || constant.assumptions().stream().anyMatch(Assumptions::isHole);
  }

  private static boolean isHole(Constant assumed) {
    return assumed == Primitives.HOLE || Origin.of(assumed).hasFailed();
  }

  public static List<Constant> postulatesOf(Constant constant) {
    return !constant.isAdmitted()
        ? List.of()
        : constant.assumptions().stream()
            .filter(assumed -> !isHole(assumed))
            .sorted(Comparator.comparing(Constant::name))
            .toList();
  }

  public static String sentence(Constant constant) {
    List<Constant> postulates = postulatesOf(constant);
    if (postulates.contains(constant)) {
      return constant.name() + " is a postulate";
    }
    List<String> parts = new ArrayList<>();
    if (restsOnHole(constant)) {
      parts.add("a hole that is still open");
    }
    if (!postulates.isEmpty()) {
      String names = String.join(", ", postulates.stream().map(Constant::name).toList());
      parts.add((postulates.size() == 1 ? "the postulate " : "the postulates ") + names);
    }
    return constant.name()
        + " rests on "
        + (parts.isEmpty() ? "no postulate" : String.join(" and ", parts));
  }
}
