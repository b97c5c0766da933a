package ndprove.proof;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import ndprove.elab.context.Context;
import ndprove.elab.context.ContextNaming;
import ndprove.elab.context.Hole;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Value;
import ndprove.syntax.print.SourcePrinter;
import ndprove.syntax.token.Token;
import ndprove.syntax.token.TokenKind;

/** Writes the call of the lemma at hand that serves as an induction hypothesis. */
final class RecursiveCall {
  private record Parameter(String name, boolean hidden) {}

  private final String lemma;
  private final String subject;
  private final List<Parameter> parameters = new ArrayList<>();
  private final Set<String> quantified = new HashSet<>();
  private final Set<String> inferred = new HashSet<>();

  /** The goal's clause has a name for each argument of the lemma. */
  RecursiveCall(State state, String subject, List<Goal.Hypothesis> varying, Set<Value> indices) {
    this.lemma = state.place().lemma().name();
    this.subject = subject;
    boolean hidden = false;
    for (Token token : Texts.tokens(state.place().clause().patterns())) {
      if (token.kind() == TokenKind.NAME) {
        parameters.add(new Parameter(token.text(), hidden));
      }
      hidden = token.kind() == TokenKind.OPEN_BRACE;
    }
    for (Goal.Hypothesis hypothesis : varying) {
      (indices.contains(hypothesis.value()) ? inferred : quantified).add(hypothesis.name());
    }
    quantified.remove(subject);
  }

  /** The hypothesis for a part of the subject, which may be a function that gives such parts. */
  String on(String part, Value partType, Hole goal) {
    List<Parameter> bound = new ArrayList<>();
    StringBuilder smaller = new StringBuilder(part);
    Value rest = partType;
    while (Evaluator.whnf(rest) instanceof Value.Pi pi) {
      Parameter argument =
          new Parameter(
              fresh(Variables.suggest(pi.binder(), pi.domain()), bound, goal.context()),
              pi.binder().hidden());
      bound.add(argument);
      smaller.append(' ').append(write(argument.name(), argument.hidden()));
      rest = pi.instantiate(pi.fresh());
    }
    List<String> arguments = new ArrayList<>();
    for (Parameter parameter : parameters) {
      String name = parameter.name();
      if (quantified.contains(name)) {
        bound.add(parameter);
      }
      String argument =
          name.equals(subject)
              ? Texts.atom(smaller.toString())
              : inferred.contains(name) ? "_" : name;
      arguments.add(write(argument, parameter.hidden()));
    }
    // Arguments that are bound only to be passed on at the end need neither.
    while (!bound.isEmpty()
        && !bound.get(bound.size() - 1).hidden()
        && arguments.get(arguments.size() - 1).equals(bound.get(bound.size() - 1).name())) {
      bound.remove(bound.size() - 1);
      arguments.remove(arguments.size() - 1);
    }
    String call = lemma + " " + String.join(" ", arguments);
    if (bound.isEmpty()) {
      return call;
    }
    // A `with` would fill in implicit arguments at once if no explicit one came after them.
    boolean allHidden =
        bound.stream().allMatch(Parameter::hidden)
            && !(Evaluator.whnf(goal.type()) instanceof Value.Pi);
    return "(λ "
        + String.join(
            " ", bound.stream().map(one -> write(one.name(), one.hidden() && !allHidden)).toList())
        + " → "
        + call
        + ")";
  }

  private static String write(String argument, boolean hidden) {
    return hidden ? SourcePrinter.braced(argument) : argument;
  }

  private static String fresh(String wanted, List<Parameter> bound, Context context) {
    ContextNaming naming = new ContextNaming(context);
    String name = wanted;
    while (naming.means(name)
        || bound.contains(new Parameter(name, true))
        || bound.contains(new Parameter(name, false))) {
      name += "′";
    }
    return name;
  }
}
