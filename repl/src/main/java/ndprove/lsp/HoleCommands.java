package ndprove.lsp;

import com.google.gson.JsonElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import ndprove.editing.EditedFile;
import ndprove.editing.HoleActions;
import ndprove.kernel.Interrupted;
import ndprove.session.Settings;
import ndprove.session.report.Paint;
import ndprove.session.report.Summary;
import ndprove.verify.FilledFile;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;

/**
 * The commands on a hole. Their arguments are the document, a line, a column and perhaps a name.
 */
record HoleCommands(Client client, Settings settings, VersionedTextDocumentIdentifier document) {
  private static final String AUTO = "ndprove.auto";
  private static final String REFUTE = "ndprove.refute";
  private static final String SPLIT = "ndprove.split";
  static final List<String> NAMES = List.of(AUTO, REFUTE, SPLIT);

  private static Optional<HoleActions> holeIn(EditedFile file, Range selection) {
    String text = file.source().text();
    return HoleActions.between(
        file,
        Positions.offsetIn(text, selection.getStart()),
        Positions.offsetIn(text, selection.getEnd()));
  }

  static List<Command> offered(EditedFile file, String uri, Range selection) {
    HoleActions hole = holeIn(file, selection).orElse(null);
    if (hole == null) {
      return List.of();
    }
    Position place = Positions.of(hole.hole().span()).getStart();
    List<Object> where = List.of(uri, place.getLine(), place.getCharacter());
    List<Command> commands = new ArrayList<>();
    commands.add(new Command("auto: search for a proof", AUTO, where));
    commands.add(new Command("refute: search for a counterexample", REFUTE, where));
    for (String variable : hole.splittable()) {
      List<Object> arguments = new ArrayList<>(where);
      arguments.add(variable);
      commands.add(new Command("split on " + variable, SPLIT, arguments));
    }
    return commands;
  }

  static JsonElement argument(ExecuteCommandParams command, int index) {
    return (JsonElement) command.getArguments().get(index);
  }

  /** Says whether there was a hole to work on. */
  boolean run(ExecuteCommandParams command, EditedFile file) {
    Position place = new Position(argument(command, 1).getAsInt(), argument(command, 2).getAsInt());
    HoleActions hole = holeIn(file, new Range(place, place)).orElse(null);
    if (hole == null) {
      client.tell(List.of("there is no hole at this place any more"));
      return false;
    }
    switch (command.getCommand()) {
      case AUTO -> auto(hole);
      case REFUTE -> client.tell(hole.refute());
      case SPLIT -> apply(hole, hole.split(argument(command, 3).getAsString()));
      default -> client.tell(List.of("there is no command " + command.getCommand()));
    }
    return true;
  }

  private void auto(HoleActions hole) {
    FilledFile filled = hole.auto(settings.allowPostulates());
    apply(hole, filled.text());
    filled.verdicts().forEach(verdict -> client.tell(Summary.linesOf(verdict, Paint.NONE)));
  }

  private void apply(HoleActions hole, String text) {
    List<TextEdit> edits = Positions.editsBetween(hole.file().source().text(), text);
    // The user has cancelled, or has typed meanwhile so that the places are no longer right.
    Interrupted.poll();
    if (!edits.isEmpty()) {
      client.edit(document, edits);
    }
  }
}
