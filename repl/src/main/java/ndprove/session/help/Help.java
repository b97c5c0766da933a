package ndprove.session.help;

import java.util.ArrayList;
import java.util.List;
import ndprove.proof.step.StepWord;
import ndprove.session.entry.Command;
import ndprove.session.output.Line;
import ndprove.session.output.Output;
import ndprove.session.output.Prose;

/** The pages of {@code :help}. */
public final class Help {
  private static final int SUMMARY_COLUMN = 24;

  // In these tables `#` separates the columns.
  private static final String OTHER_STEPS =
      """
      theorem#theorem NAME [(x : A)…] : TYPE#open a proof, with these and the leading implicit \
      arguments introduced
      ;#s ; t#the step t on each goal that the step s leaves
      auto#auto#search for a proof
      refute#refute#search for a counterexample
      undo#undo#take back the last step or definition
      abort#abort#give up the open proof
      qed#qed#have the kernel check the proof, and print it as Agda""";

  private static final String DETAILS =
      """
      left#:tree shows where the value is.
      right#:tree shows where the value is.
      rewrite#Missing arguments of e are found by matching.  With ← it goes from right to left.
      exact#`exact e where` is followed by lemmas that e uses.
      induction#Several recursive fields give ih1, ih2… They hold for all values of the \
      generalizing variables.
      induction#`induction f x y` follows the clauses of the function f, and `induction on e` is \
      strong induction on the number e.
      cases#Impossible cases are dropped, and `in eq` names the equation.
      auto#Ctrl-C stops it. :save records the proof that was found.""";

  private static final String INTRODUCTION =
      """
      Type a definition, an expression to evaluate, or `theorem NAME : TYPE` and then proof steps. \
      A signature, or `where` at the end of a line, starts a block, and a blank line ends it.""";

  private static final String MORE =
      """
      `:help steps` lists the proof steps, `:help keys` the keys and `:help symbols` the symbols. \
      `:help cases` explains one step, `:help curry` the Curry prompt, and `:help ∈` how to type \
      one symbol. In a proof, `:hint` suggests steps.""";

  private static final String CURRY =
      """
      After :curry the prompt reads Curry, until :agda.
      A declaration extends the loaded module, or an empty one, and replaces an earlier one of the \
      same name. Test.Prop is imported. A signature or a rule with patterns starts a block, and a \
      blank line ends it.
      An expression lists its lazy values, and :type shows its Curry type.
      A property such as `p xs = reverse (reverse xs) -=- xs` is answered at once. If it stays \
      open, `:prove p` opens its proof. Goals and steps are about the translation into Agda, and \
      :hint suggests steps.""";

  private static final String KEYS =
      """
      Tab#complete a name, a step, a command, a path or a \\name
      Up, Down#move through the history, or through the lines of an entry
      Ctrl-R#search the history
      Alt-Enter#start a new line in any entry
      Ctrl-C#stop a computation, or discard what is typed
      Ctrl-D#leave; `ndprove --resume` brings the session back""";

  private static final String COMMON_SYMBOLS = "→ ∀ λ ≡ ≢ ∈ ℕ 𝔹 𝕃 ∘ × ⊎ Σ ∃ ¬ ⊥ ⊤ ≤ ≥ ℓ ⊔ ₁ ′";

  private Help() {}

  public static List<String> topics() {
    List<String> topics = new ArrayList<>(List.of("steps", "commands", "keys", "symbols"));
    steps().forEach(row -> topics.add(row.get(0)));
    for (Command command : Command.values()) {
      topics.add(command.word().substring(1));
    }
    return topics;
  }

  /** The page on a topic, which is empty if there is none. The empty topic is the overview. */
  public static List<Output> on(String topic) {
    List<Output> page = new ArrayList<>();
    switch (topic) {
      case "", "commands" -> {
        page.add(Output.prose(INTRODUCTION));
        page.add(Output.prose(""));
        for (Command command : Command.values()) {
          page.add(row(command.usage(), command.summary()));
        }
        page.add(Output.prose(""));
        page.add(Output.prose(MORE));
      }
      case "steps" -> steps().forEach(row -> page.add(row(row.get(1), row.get(2))));
      case "curry", ":curry" -> CURRY.lines().forEach(line -> page.add(Output.prose(line)));
      case "keys" -> rows(KEYS).forEach(row -> page.add(row(row.get(0), row.get(1))));
      case "symbols" -> {
        page.add(Output.prose("Type a name and then a space; after a name of one letter, Tab."));
        page.addAll(howToType(COMMON_SYMBOLS));
      }
      default -> page.addAll(onWord(topic));
    }
    return page;
  }

  private static List<Output> onWord(String word) {
    List<Output> page = new ArrayList<>();
    for (List<String> row : steps()) {
      if (row.get(0).equals(word)) {
        page.add(row(row.get(1), row.get(2)));
      }
    }
    for (List<String> row : rows(DETAILS)) {
      if (row.get(0).equals(word)) {
        page.add(Output.prose(row.get(1)));
      }
    }
    List<String> example = StepExamples.of(word);
    if (!example.isEmpty()) {
      page.add(Output.prose("Example:"));
      example.forEach(line -> page.add(Output.verbatim(Line.Style.CODE, "  " + line)));
    }
    for (Command command : Command.values()) {
      if (command.word().equals(word) || command.word().equals(":" + word)) {
        page.add(row(command.usage(), command.summary()));
      }
    }
    String symbols =
        word.startsWith("\\") ? InputMethod.symbol(word.substring(1)).orElse("") : word;
    page.addAll(howToType(symbols));
    return page;
  }

  private static List<Output> howToType(String text) {
    List<Output> lines = new ArrayList<>();
    for (int symbol : text.codePoints().distinct().toArray()) {
      List<String> names = InputMethod.namesOf(Character.toString(symbol));
      if (!names.isEmpty()) {
        String ways = String.join(" or ", names);
        lines.add(Output.prose(Character.toString(symbol) + " is typed " + ways));
      }
    }
    return lines;
  }

  private static Output row(String usage, String summary) {
    return Output.fitted(
        Line.Style.PROSE,
        width -> {
          String margin = "\n" + " ".repeat(SUMMARY_COLUMN);
          boolean fits = Prose.widthOf(usage) < SUMMARY_COLUMN;
          return (fits ? Prose.padded(usage, SUMMARY_COLUMN) : usage + margin)
              + String.join(margin, Prose.wrap(summary, width - SUMMARY_COLUMN, 0));
        });
  }

  /** For each step its word, its usage and a summary. */
  private static List<List<String>> steps() {
    List<List<String>> others = rows(OTHER_STEPS);
    List<List<String>> steps = new ArrayList<>(others.subList(0, 1));
    for (StepWord step : StepWord.values()) {
      steps.add(List.of(step.word(), step.usage(), step.summary()));
    }
    steps.addAll(others.subList(1, others.size()));
    return steps;
  }

  private static List<List<String>> rows(String table) {
    return table.lines().map(line -> List.of(line.split("#", -1))).toList();
  }
}
