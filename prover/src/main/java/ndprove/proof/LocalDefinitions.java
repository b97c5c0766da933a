package ndprove.proof;

import java.util.List;
import ndprove.elab.Probe;
import ndprove.elab.context.Context;
import ndprove.proof.state.ProofState;
import ndprove.proof.step.StepParser;
import ndprove.proof.step.StepWord;
import ndprove.proof.tree.ProofNode;
import ndprove.syntax.parse.Parser;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.Span;
import ndprove.syntax.token.Token;
import ndprove.syntax.token.TokenKind;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.ParsedDeclarations;
import org.jspecify.annotations.Nullable;

/** {@code exact e where …}: a term with lemmas of its own, which see the names at the goal. */
record LocalDefinitions(Span term, Span lemmas) {
  /** Null for any other step. */
  static @Nullable LocalDefinitions in(Span step) {
    List<Token> tokens = StepParser.tokensOf(step);
    if (tokens.isEmpty() || StepWord.of(tokens.get(0).text()) != StepWord.EXACT) {
      return null;
    }
    for (int index = 2; index + 1 < tokens.size(); index++) {
      if (tokens.get(index).kind() == TokenKind.WHERE
          && tokens.get(index - 1).kind() != TokenKind.LAMBDA) {
        int start = step.start();
        return new LocalDefinitions(
            step.source().span(start + tokens.get(1).start(), start + tokens.get(index - 1).end()),
            step.source().span(start + tokens.get(index + 1).start(), step.end()));
      }
    }
    return null;
  }

  ProofState close(ProofState state) {
    ParsedDeclarations parsed = Parser.declarations(lemmas);
    for (Diagnostic problem : parsed.diagnostics()) {
      if (problem.isError()) {
        throw new DiagnosticException(problem);
      }
    }
    Expression value = Parser.expression(term);
    // A hole here would be a goal that nobody is shown.
    Probe probe = state.probe();
    Context below = probe.at(state.goal().whereContext()).declare(parsed.declarations());
    probe.at(state.context().below(below)).check(value, state.target());
    probe.finish();
    return state.assign(
        new ProofNode.Declared(parsed.declarations(), new ProofNode.Filling(value, List.of())));
  }
}
