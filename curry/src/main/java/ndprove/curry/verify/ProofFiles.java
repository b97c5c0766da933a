package ndprove.curry.verify;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import ndprove.curry.core.Program;
import ndprove.files.AtomicFile;
import ndprove.load.SourceFiles;
import ndprove.syntax.parse.Parser;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.source.Span;
import ndprove.syntax.token.Words;
import org.jspecify.annotations.Nullable;

/** The {@code PROOF-} and {@code TO-PROVE-} files of a module. Nobody's work is overwritten. */
final class ProofFiles {
  private static final String PROOF = "PROOF-";

  /** For a proof that CurryCheck must not see, because it would skip another property too. */
  private static final String UNSEEN_PROOF = "PROVED-";

  private static final String TASK = "TO-PROVE-";
  private static final String EXTENSION = ".agda";

  private final String module;
  private final List<Path> folders;
  private final Namesakes namesakes;
  private final @Nullable Path out;
  private final List<Diagnostic> problems = new ArrayList<>();

  /** {@code beside} is the folder of the program's file. */
  ProofFiles(Program program, Path beside, @Nullable Path out) {
    this.module = program.module();
    this.out = out;
    this.folders = out == null ? List.of(beside) : List.of(beside, out);
    this.namesakes = new Namesakes(program, folders);
  }

  boolean isWriting() {
    return out != null;
  }

  void report(Diagnostic problem) {
    problems.add(problem);
  }

  List<Diagnostic> problems() {
    return problems;
  }

  String proofName(String property) {
    return (namesakes.of(property).isPresent() ? UNSEEN_PROOF : PROOF) + suffix(property);
  }

  /** A file name must be an Agda name too. CurryCheck ignores what is replaced to make it one. */
  private String suffix(String property) {
    String suffix = module.replace('.', '-') + "-" + property;
    boolean usable = suffix.matches("[\\p{L}\\p{N}_'-]+") && !suffix.matches(".*(_[\\d_']|_$).*");
    return usable && Words.isName(PROOF + suffix)
        ? suffix
        : suffix.replaceAll("[^\\p{L}\\p{N}']", "-");
  }

  static boolean claimsProof(Path file) {
    return Namesakes.key(String.valueOf(file.getFileName())).startsWith(Namesakes.key(PROOF));
  }

  /** The files that are named for the property, beside the module or in the output folder. */
  List<Path> proofsOf(String property) throws IOException {
    Map<Path, Path> found = new TreeMap<>();
    for (Path folder : folders) {
      for (Path file : named(folder, property)) {
        found.putIfAbsent(file.toAbsolutePath().normalize(), file);
      }
    }
    return List.copyOf(found.values());
  }

  private List<Path> named(Path folder, String property) throws IOException {
    if (!Files.isDirectory(folder.toAbsolutePath())) {
      return List.of();
    }
    String ending = suffix(property) + EXTENSION;
    List<String> keys = List.of(Namesakes.key(PROOF + ending), Namesakes.key(TASK + ending));
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(
              file ->
                  file.endsWith(UNSEEN_PROOF + ending)
                      || keys.contains(Namesakes.key(String.valueOf(file.getFileName()))))
          .filter(Files::isRegularFile)
          .toList();
    }
  }

  /** Returns what the user should be told. */
  List<String> writeProof(String property, SourceFile proof) throws IOException {
    if (out == null) {
      return List.of();
    }
    Path target = out.resolve(proofName(property) + EXTENSION);
    List<String> notes = new ArrayList<>();
    Optional<String> namesake = namesakes.of(property);
    if (namesake.isPresent()) {
      notes.add(
          "written as %s: a %s file would make CurryCheck skip %s too"
              .formatted(target.getFileName(), PROOF, namesake.get()));
      notes.addAll(setAside(out.resolve(PROOF + suffix(property) + EXTENSION)));
    }
    if (Files.exists(target) && textOf(target).equals(proof.text())) {
      return notes;
    }
    notes.addAll(setAside(target));
    Span header = Parser.file(proof).module().name().span();
    String text = proof.text();
    if (text.substring(0, header.start()).stripTrailing().endsWith("module")) {
      text = text.substring(0, header.start()) + proofName(property) + text.substring(header.end());
    }
    write(target, text);
    return notes;
  }

  /** Writes the statement with a hole, unless a file for the current statement is under way. */
  List<String> writeTask(
      String property,
      List<TranslatedProperty> statements,
      String remark,
      BiFunction<String, Path, ProofReview> reviewer)
      throws IOException {
    if (out == null) {
      return List.of();
    }
    // CurryCheck would go on trusting it.
    List<String> notes =
        new ArrayList<>(setAside(out.resolve(PROOF + suffix(property) + EXTENSION)));
    if (statements.isEmpty()) {
      return notes;
    }
    String name = TASK + suffix(property);
    Path target = out.resolve(name + EXTENSION);
    String comment = remark.isEmpty() ? "" : "-- " + remark + "\n";
    String text = comment + statements.get(0).module(name).text();
    if (Files.exists(target)) {
      if (textOf(target).equals(text)
          || reviewer.apply(property, target).standing() != ProofReview.Standing.STALE) {
        return notes;
      }
      notes.addAll(setAside(target));
    }
    write(target, text);
    return notes;
  }

  private static String textOf(Path file) throws IOException {
    try {
      return SourceFiles.read(file).text();
    } catch (DiagnosticException notText) {
      return "";
    }
  }

  /** Renames a file to something that neither CurryCheck nor {@code check} reads. */
  private static List<String> setAside(Path file) throws IOException {
    if (!Files.exists(file)) {
      return List.of();
    }
    Path kept = file.resolveSibling("OLD-" + file.getFileName() + ".txt");
    for (int number = 2; Files.exists(kept); number++) {
      kept = file.resolveSibling("OLD" + number + "-" + file.getFileName() + ".txt");
    }
    Files.move(file, kept);
    return List.of("the earlier " + file.getFileName() + " is kept as " + kept);
  }

  private static void write(Path file, String text) throws IOException {
    Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
    AtomicFile.create(file, text);
  }
}
