package ndprove.session.handler;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import ndprove.check.Judgement;
import ndprove.elab.Outcome;
import ndprove.elab.scope.Namespace;
import ndprove.files.AtomicFile;
import ndprove.kernel.Constant;
import ndprove.load.SourceFiles;
import ndprove.session.entry.Command;
import ndprove.session.export.FileText;
import ndprove.session.export.ModuleWriter;
import ndprove.session.output.Output;
import ndprove.session.proving.OpenProof;
import ndprove.session.transcript.Exchange;
import ndprove.session.transcript.Transcript;
import ndprove.session.turn.Turn;
import ndprove.session.workspace.Export;
import ndprove.session.workspace.LoadedFile;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.source.Span;

/** The commands that write files. None replaces a file unless it is asked to. */
record Saving(Turn turn, Command command, boolean forced) {
  void save(Span argument) {
    Path file = Loading.pathOf(argument, turn);
    if (!file.toString().endsWith(".ndt")) {
      throw new DiagnosticException(
          ErrorKind.PARSE,
          argument,
          "the name of a transcript ends in .ndt",
          ":export writes Agda.");
    }
    List<Exchange> exchanges = turn.state().exchanges(file.getParent(), turn.language());
    if (turn.state().history().isEmpty()) {
      throw new DiagnosticException(ErrorKind.REPLAY, turn.whole(), "there is nothing to save yet");
    }
    StringBuilder text = new StringBuilder(Transcript.HEADER + "\n");
    exchanges.forEach(exchange -> text.append(exchange.text()));
    if (store(file, text.toString(), argument, "saved")) {
      noteOpenProof("is still open, so the transcript will not pass until it is finished");
    }
  }

  void export(Span argument) {
    Path file = Loading.pathOf(argument, turn);
    String text = new Export(turn.watch(), turn.state().workspace()).text(file, argument);
    if (store(file, text, argument, "exported")) {
      noteOpenProof("is still open, and is left out");
    }
  }

  void write(Span argument) {
    LoadedFile loaded = new HoleEntries(turn).file();
    if (argument.start() < argument.end()
        && !Loading.pathOf(argument, turn).equals(loaded.path())) {
      Path file = Loading.pathOf(argument, turn);
      store(file, loaded.renamed(Export.moduleNameOf(file, argument)), argument, "wrote");
      return;
    }
    if (!loaded.isEdited()) {
      throw new DiagnosticException(
          ErrorKind.TACTIC,
          turn.whole(),
          "no hole has been proved since the file was read",
          ":holes lists them.");
    }
    if (loaded.isTranslation()) {
      writeProofs(loaded, argument);
    } else if (!skipped()) {
      writeBack(loaded);
    }
  }

  /** CurryCheck trusts a {@code PROOF-} file by its name, so only a proof that counts gets one. */
  private void writeProofs(LoadedFile loaded, Span argument) {
    turn.leaveNoTrace();
    FileText finished = FileText.of(loaded.source(), loaded.holes());
    // The proof must be of the module on the disk, whatever the prompt has added to that.
    LoadedFile saved =
        loaded.typed() == null
            ? loaded
            : LoadedFile.of(loaded.path(), loaded.typed().module().file(), turn.project());
    for (Constant theorem : loaded.proved()) {
      Constant stated = saved.outcome().lastNamed(theorem.name());
      if (stated == null) {
        turn.say(Output.prose(theorem.name() + " is in no file; :save and :export keep its proof"));
        continue;
      }
      String module =
          Objects.requireNonNull(saved.translation()).proofModules().get(theorem.name());
      Judgement judgement = Judgement.of(theorem, stated);
      if (module == null || !judgement.holds()) {
        String why = module == null ? "it does not carry over to Curry" : judgement.sentence();
        turn.say(Output.prose("the proof of " + theorem.name() + " is not written: " + why));
        continue;
      }
      ModuleWriter writer = new ModuleWriter(module, null, Namespace.EMPTY);
      writer.addFile(finished, loaded.outcome().topLevel().context().scope(), Set.of());
      Path file = loaded.path().resolveSibling(module + ".agda");
      String text = writer.write(List.of());
      new Export(turn.watch(), turn.state().workspace()).check(text, turn.whole());
      if (forced || !isEarlierVersion(file, text, theorem.name())) {
        store(file, text, argument, "wrote");
      } else {
        turn.say(Output.aside(file.getFileName() + " has this proof already"));
      }
    }
  }

  // A proof file also has the theorems that were finished before it, so a later text only adds.
  // One that was cut short has no other lines either, so it must be seen to prove the theorem.
  private boolean isEarlierVersion(Path file, String text, String theorem) {
    try {
      SourceFile earlier = SourceFiles.read(file);
      if (!Set.copyOf(text.lines().toList()).containsAll(earlier.text().lines().toList())) {
        return false;
      }
      Outcome outcome = turn.project().loader().check(file, earlier).outcome();
      return !outcome.hasErrors()
          && outcome.defined().stream()
              .anyMatch(found -> found.name().equals(theorem) && Judgement.of(found).holds());
    } catch (IOException | DiagnosticException absentOrUnreadable) {
      return false;
    }
  }

  private void writeBack(LoadedFile loaded) {
    String name = String.valueOf(loaded.path().getFileName());
    if (!Loading.read(loaded.path(), turn.whole()).text().equals(loaded.original())) {
      throw new DiagnosticException(
          ErrorKind.REPLAY,
          turn.whole(),
          name + " has changed since it was loaded, so it is left as it is",
          ":reload reads it and runs your proofs again; then :write works.");
    }
    try {
      AtomicFile.edit(loaded.path(), loaded.source().text());
    } catch (IOException failure) {
      throw unwritable(name, failure, turn.whole());
    }
    turn.say(Output.success("wrote " + name));
    new Loading(turn).startOver(loaded.path(), false, false);
  }

  private boolean store(Path file, String text, Span argument, String verb) {
    if (skipped()) {
      return false;
    }
    boolean named = argument.start() < argument.end();
    String name = named ? argument.text() : String.valueOf(file.getFileName());
    try {
      if (forced) {
        AtomicFile.replace(file, text);
      } else {
        AtomicFile.create(file, text);
      }
    } catch (FileAlreadyExistsException exists) {
      String again = (command.word() + "! " + argument.text()).strip();
      turn.ask(new Turn.Question(name + " exists. Replace it?", again));
      throw new DiagnosticException(
          ErrorKind.REPLAY,
          argument,
          name + " exists, and is left as it is",
          "`" + again + "` replaces it.");
    } catch (IOException failure) {
      throw unwritable(name, failure, argument);
    }
    turn.say(Output.success(verb + " " + name));
    return true;
  }

  private boolean skipped() {
    turn.leaveNoTrace();
    boolean writes = turn.surroundings().writesFiles();
    if (!writes) {
      turn.say(Output.aside("skipped: a replay writes no files"));
    }
    return !writes;
  }

  private void noteOpenProof(String consequence) {
    OpenProof proof = turn.state().proof();
    if (proof != null) {
      turn.say(Output.aside(proof.name() + " " + consequence));
    }
  }

  private static DiagnosticException unwritable(String name, IOException failure, Span place) {
    return new DiagnosticException(
        ErrorKind.REPLAY, place, "cannot write " + name + ": " + SourceFiles.reason(failure));
  }
}
