package ndprove.session.workspace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import ndprove.elab.Outcome;
import ndprove.elab.TopLevel;
import ndprove.elab.scope.Namespace;
import ndprove.elab.state.Watch;
import ndprove.session.export.FileText;
import ndprove.session.export.ModuleWriter;
import ndprove.session.export.Passage;
import ndprove.syntax.parse.Parser;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.source.Span;
import ndprove.syntax.text.DeclaredNames;
import ndprove.syntax.token.Words;

/** Makes a module of a workspace, and checks it before anybody else sees it. */
public record Export(Watch watch, Workspace workspace) {
  private static final String EXTENSION = ".agda";
  private static final String WITHOUT_NUMBERS = "basics-without-numbers";

  public String text(Path target, Span place) {
    LoadedFile file = workspace.file();
    Set<String> bound = new HashSet<>();
    for (Workspace.Accepted accepted : workspace.accepted()) {
      bound.addAll(
          DeclaredNames.builtins(
              Parser.declarations(new SourceFile("<history>", accepted.text()).whole())
                  .declarations()));
    }
    // Agda lets a module have one type of numerals, and one equality.
    boolean withBasics =
        Collections.disjoint(bound, Set.of("BOOL", "TRUE", "FALSE", "EQUALITY"))
            && (file == null || file.goesWithBasics());
    String usual = file == null ? Workspace.BASICS : file.basics();
    String basics = bound.isEmpty() ? usual : WITHOUT_NUMBERS;
    ModuleWriter writer =
        new ModuleWriter(
            moduleNameOf(target, place),
            withBasics ? basics : null,
            withBasics ? workspace.importer().load(basics, place).namespace() : Namespace.EMPTY);
    if (file != null) {
      writer.addFile(
          FileText.of(file.source(), file.holes()),
          file.outcome().topLevel().context().scope(),
          withBasics ? file.clashesWithBasics() : Set.of());
    }
    String text = writer.write(passagesOf(workspace));
    check(text, place);
    return text;
  }

  public void check(String text, Span place) {
    SourceFile source = new SourceFile("<export>", text);
    Outcome outcome =
        TopLevel.checkFile("export", Parser.file(source), workspace.importer(), watch);
    for (Diagnostic problem : outcome.problems()) {
      if (problem.isError()) {
        String line = source.lineText(problem.span().line()).strip();
        throw new DiagnosticException(
            problem.kind(),
            place,
            "nothing is written, because the module would have an error: " + problem.message(),
            "It is in `" + line + "`.");
      }
    }
  }

  public static List<Passage> passagesOf(Workspace workspace) {
    List<Passage> passages = new ArrayList<>();
    for (Workspace.Accepted accepted : workspace.accepted()) {
      passages.add(
          Passage.between(
              accepted.text(),
              accepted.before().context().scope(),
              accepted.after().context().scope()));
    }
    return passages;
  }

  /** Agda wants a module to be named after its file. */
  public static String moduleNameOf(Path file, Span place) {
    String name = String.valueOf(file.getFileName());
    String stem =
        name.endsWith(EXTENSION) ? name.substring(0, name.length() - EXTENSION.length()) : "";
    if (stem.contains(".") || !Words.isName(stem)) {
      throw new DiagnosticException(
          ErrorKind.PARSE,
          place,
          "`" + name + "` cannot be the file of a module",
          "Choose a name such as Proofs.agda: one word that is no keyword, and then .agda.");
    }
    return stem;
  }
}
