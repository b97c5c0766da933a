package ndprove.elab.admit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import ndprove.elab.context.Context;
import ndprove.elab.context.ContextNaming;
import ndprove.elab.core.Origin;
import ndprove.elab.core.RecordFields;
import ndprove.elab.scope.Scope;
import ndprove.kernel.Constant;
import ndprove.kernel.Global;
import ndprove.kernel.Refusal;
import ndprove.kernel.Step;
import ndprove.kernel.Value;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;

/** Says what the kernel's refusal means in terms of the source. */
final class RefusalMessages {
  private RefusalMessages() {}

  static Diagnostic explain(Refusal refusal, List<Step> group, MutualBlock block) {
    Constant culprit = refusal.culprit() == null ? group.get(0).constant() : refusal.culprit();
    Context known = block.contextOf(culprit);
    Context context = known == null ? Context.of(Scope.empty()) : known;
    Origin origin = Origin.of(culprit);
    String message = String.valueOf(refusal.getMessage());
    List<Value> evidence = refusal.evidence();
    return switch (refusal.reason()) {
      case TERMINATION -> loop(evidence, block, context);
      case POSITIVITY ->
          Diagnostic.error(
              ErrorKind.POSITIVITY,
              origin.span(),
              message,
              "It occurs in " + context.show(evidence.get(0)) + ".",
              "A type may not occur in its own constructors to the left of an arrow, in an index,"
                  + " or as an argument that is used in such a place.");
      case UNSUPPORTED ->
          Diagnostic.error(
              ErrorKind.UNSUPPORTED, origin.span(), "ndprove does not support " + message);
      case TYPE ->
          plain(
              ErrorKind.TYPE,
              origin.role() == Origin.Role.WITH && evidence.size() == 2
                  ? "abstracting over this leaves a type that is not well formed; abstract over what depends on it as well"
                  : message,
              origin,
              evidence,
              context);
      case UNIVERSE ->
          plain(
              ErrorKind.UNIVERSE,
              culprit.name().equals(RecordFields.ANONYMOUS_CONSTRUCTOR)
                  ? "a field lives in a larger universe than " + ownerOf(culprit, group)
                  : message,
              origin,
              evidence,
              context);
      case SCOPE -> plain(ErrorKind.SCOPE, message, origin, evidence, context);
      case COVERAGE -> plain(ErrorKind.COVERAGE, message, origin, evidence, context);
      case BUILTIN -> plain(ErrorKind.BUILTIN, message, origin, evidence, context);
      case UNSOLVED -> plain(ErrorKind.UNSOLVED, message, origin, evidence, context);
    };
  }

  private static Diagnostic plain(
      ErrorKind kind, String message, Origin origin, List<Value> evidence, Context context) {
    Diagnostic diagnostic = Diagnostic.error(kind, origin.span(), message);
    return evidence.size() == 2
        ? diagnostic.withMismatch(context.printer().mismatch(evidence.get(0), evidence.get(1)))
        : diagnostic;
  }

  private static Constant ownerOf(Constant constructor, List<Step> group) {
    for (Step step : group) {
      if (step instanceof Step.Constructors data
          && data.constructors().stream().anyMatch(own -> own.constant() == constructor)) {
        return data.constant();
      }
    }
    return constructor;
  }

  /** The evidence is each caller followed by its call. Calls of made-up functions are left out. */
  private static Diagnostic loop(List<Value> evidence, MutualBlock block, Context fallback) {
    List<String> details = new ArrayList<>();
    Constant named = ((Global) evidence.get(0)).constant();
    Span place = Origin.of(named).span();
    boolean rebuilds = false;
    for (int index = 0; index < evidence.size(); index += 2) {
      Global caller = (Global) evidence.get(index);
      Global call = (Global) evidence.get(index + 1);
      rebuilds |=
          Origin.of(caller.constant()).role() == Origin.Role.WITH
              && Arrays.stream(call.arguments()).anyMatch(RefusalMessages::isPutTogether);
      Origin.Role role = Origin.of(call.constant()).role();
      if (role == Origin.Role.FUNCTION || role == Origin.Role.COPATTERN) {
        ShownCall shown = show(caller, call, block, fallback);
        if (details.isEmpty()) {
          named = call.constant();
          place = shown.place();
        }
        details.add(shown.words());
      }
    }
    details.add(
        "In every round of calls, some argument must be a proper part of a pattern. If none is,"
            + " add an argument that counts down.");
    if (rebuilds) {
      details.add(
          "Under a `with` or `rewrite`, a pattern that is put together again is no longer such a"
              + " part. Use `if`, or make the call one of the things that the `with` names.");
    }
    return Diagnostic.error(
            ErrorKind.TERMINATION, place, named + " may not terminate: no argument gets smaller")
        .withDetails(details);
  }

  private static boolean isPutTogether(Value value) {
    return value instanceof Global built && built.isConstructed() && built.fields().length > 0;
  }

  private record ShownCall(Span place, String words) {}

  private static ShownCall show(Global caller, Global call, MutualBlock block, Context fallback) {
    Origin origin = Origin.of(caller.constant());
    for (ElaboratedClause clause : block.clausesOf(caller.constant())) {
      Value written = clause.find(caller, call);
      if (written != null) {
        Context context = clause.context();
        // A function of a `where` block is best shown from inside that block.
        Context callee = block.contextOf(call.constant());
        if (callee != null && !new ContextNaming(context).canName(call.constant())) {
          context = callee;
        }
        return new ShownCall(
            clause.span(), context.show(clause.head()) + "  calls  " + context.show(written));
      }
    }
    return new ShownCall(origin.span(), caller.constant() + "  calls  " + fallback.show(call));
  }
}
