package ndprove.lsp;

import com.google.gson.JsonElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import ndprove.editing.HoleActions;
import ndprove.kernel.Interrupted;
import ndprove.session.Settings;
import ndprove.session.report.Paint;
import ndprove.session.report.Summary;
import ndprove.verify.FilledFile;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.services.LanguageClient;

/**
 * The commands on a hole. Their arguments are the document, a line, a column and perhaps a name.
 */
record HoleCommands(LanguageClient client, Settings settings) {
  private static final String AUTO = "ndprove.auto";
  private static final String REFUTE = "ndprove.refute";
  private static final String SPLIT = "ndprove.split";
  static final List<String> NAMES = List.of(AUTO, REFUTE, SPLIT);

  private static Optional<HoleActions> holeAt(Analysis analysis, Position place) {
    return analysis
        .agda()
        .flatMap(file -> HoleActions.at(file, Positions.offsetIn(file.source().text(), place)));
  }

  static List<Command> offered(Analysis analysis, String uri, Position place) {
    List<Command> commands = new ArrayList<>();
    holeAt(analysis, place)
        .ifPresent(
            hole -> {
              List<Object> where = List.of(uri, place.getLine(), place.getCharacter());
              commands.add(new Command("auto: search for a proof", AUTO, where));
              commands.add(new Command("refute: search for a counterexample", REFUTE, where));
              for (String variable : hole.splittable()) {
                List<Object> arguments = new ArrayList<>(where);
                arguments.add(variable);
                commands.add(new Command("split on " + variable, SPLIT, arguments));
              }
            });
    return commands;
  }

  static JsonElement argument(ExecuteCommandParams command, int index) {
    return (JsonElement) command.getArguments().get(index);
  }

  /** Says whether there was a hole to work on. */
  boolean run(ExecuteCommandParams command, Analysis analysis) {
    String uri = argument(command, 0).getAsString();
    Position place = new Position(argument(command, 1).getAsInt(), argument(command, 2).getAsInt());
    HoleActions hole = holeAt(analysis, place).orElse(null);
    if (hole == null) {
      tell(List.of("there is no hole at this place any more"));
      return false;
    }
    switch (command.getCommand()) {
      case AUTO -> auto(hole, uri);
      case REFUTE -> tell(hole.refute());
      case SPLIT -> apply(hole, hole.split(argument(command, 3).getAsString()), uri);
      default -> tell(List.of("there is no command " + command.getCommand()));
    }
    return true;
  }

  private void auto(HoleActions hole, String uri) {
    FilledFile filled = hole.auto(settings.allowPostulates());
    apply(hole, filled.text(), uri);
    filled.verdicts().forEach(verdict -> tell(Summary.linesOf(verdict, Paint.NONE)));
  }

  private void apply(HoleActions hole, String text, String uri) {
    List<TextEdit> edits = Positions.editsBetween(hole.file().source().text(), text);
    // The user has typed meanwhile, so the places are no longer right.
    Interrupted.poll();
    if (!edits.isEmpty()) {
      var unused =
          client.applyEdit(new ApplyWorkspaceEditParams(new WorkspaceEdit(Map.of(uri, edits))));
    }
  }

  private void tell(List<String> lines) {
    client.showMessage(new MessageParams(MessageType.Info, String.join("\n", lines)));
  }
}
