package ndprove.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * A command line, taken apart.
 *
 * @param command its name, or empty if there is none
 */
record Arguments(String command, List<String> rest) {
  private static final Set<String> TAKING_A_VALUE =
      Set.of("-i", "--include-path", "--format", "--timeout");
  private static final Set<String> COLORS = Set.of("auto", "always", "never");

  /** Common options may stand before the command's name, and {@code --color} needs no value. */
  static Arguments of(String... words) {
    String command = null;
    List<String> rest = new ArrayList<>();
    for (int index = 0; index < words.length; index++) {
      String word = words[index];
      String next = index + 1 < words.length ? words[index + 1] : null;
      if (word.equals("--")) {
        rest.addAll(Arrays.asList(words).subList(index, words.length));
        break;
      } else if (word.equals("--color")) {
        rest.add("--color=" + (next != null && COLORS.contains(next) ? words[++index] : "always"));
      } else if (TAKING_A_VALUE.contains(word) && next != null) {
        rest.add(word);
        rest.add(words[++index]);
      } else if (command == null && word.equals("help")) {
        rest.add("--help");
      } else if (command == null && Commands.NAMES.contains(word)) {
        command = word;
      } else {
        command = command == null && !word.startsWith("-") ? "" : command;
        rest.add(word);
      }
    }
    return new Arguments(command == null ? "" : command, rest);
  }

  /**
   * Fills in the commonest command lines without picocli, which takes longer to start than a small
   * file takes to check. If it gives false, the action is to be thrown away.
   */
  boolean fillQuickly(Action action) {
    List<Path> paths = new ArrayList<>();
    for (int index = 0; index < rest.size(); index++) {
      String word = rest.get(index);
      if (word.equals("--allow-postulates")) {
        action.options.allowPostulates = true;
      } else if (word.equals("--no-cache")) {
        action.options.noCache = true;
      } else if (word.equals("-i") && index + 1 < rest.size()) {
        action.options.includes.add(Path.of(rest.get(++index)));
      } else if (word.startsWith("-")) {
        return false;
      } else {
        paths.add(Path.of(word));
      }
    }
    return action.takePaths(paths);
  }
}
