package ndprove.elab;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
final class Refusals {
  private Refusals() {}

  static Diagnostic explain(Refusal refusal, List<Step> group, Block block) {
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
      default -> {
        if (origin.role() == Origin.Role.WITH && refusal.reason() == Refusal.Reason.TYPE) {
          message =
              "abstracting over this leaves a type that is not well formed; abstract over what depends on it as well";
        }
        message =
            message.replace(
                "an argument of " + RecordTypes.ANONYMOUS_CONSTRUCTOR + " ", "a field ");
        Diagnostic diagnostic =
            Diagnostic.error(ErrorKind.valueOf(refusal.reason().name()), origin.span(), message);
        yield evidence.size() == 2
            ? diagnostic.withMismatch(context.printer().mismatch(evidence.get(0), evidence.get(1)))
            : diagnostic;
      }
    };
  }

  /** The evidence is each caller followed by its call. Calls of made-up functions are left out. */
  private static Diagnostic loop(List<Value> evidence, Block block, Context fallback) {
    List<String> details = new ArrayList<>();
    Constant named = ((Global) evidence.get(0)).constant();
    Span place = Origin.of(named).span();
    for (int index = 0; index < evidence.size(); index += 2) {
      Global caller = (Global) evidence.get(index);
      Global call = (Global) evidence.get(index + 1);
      if (Origin.of(call.constant()).role() == Origin.Role.FUNCTION) {
        Sighting sighting = sight(caller, call, block, fallback);
        if (details.isEmpty()) {
          named = call.constant();
          place = sighting.place();
        }
        details.add(sighting.words());
      }
    }
    details.add(
        "In every round of calls, some argument must be a proper part of a pattern. If none is,"
            + " add an argument that counts down.");
    if (rebuildsUnderWith(evidence)) {
      details.add(
          "Under a `with` or `rewrite`, a pattern that is put together again is no longer such a"
              + " part. Use `if`, or make the call one of the things that the `with` names.");
    }
    return Diagnostic.error(
            ErrorKind.TERMINATION, place, named + " may not terminate: no argument gets smaller")
        .withDetails(details);
  }

  private static boolean rebuildsUnderWith(List<Value> evidence) {
    for (int index = 0; index < evidence.size(); index += 2) {
      Global caller = (Global) evidence.get(index);
      Global call = (Global) evidence.get(index + 1);
      if (Origin.of(caller.constant()).role() == Origin.Role.WITH
          && Arrays.stream(call.arguments())
              .anyMatch(
                  argument ->
                      argument instanceof Global built
                          && built.isConstructed()
                          && built.fields().length > 0)) {
        return true;
      }
    }
    return false;
  }

  private record Sighting(Span place, String words) {}

  private static Sighting sight(Global caller, Global call, Block block, Context fallback) {
    Origin origin = Origin.of(caller.constant());
    for (ClauseRecord clause : block.clausesOf(caller.constant())) {
      Value written = clause.find(caller, call);
      if (written != null) {
        Context context = clause.left().context();
        // A function of a `where` block is best shown from inside that block.
        Context callee = block.contextOf(call.constant());
        if (callee != null && !new ContextNaming(context).canName(call.constant())) {
          context = callee;
        }
        Value own = new Global(caller.constant(), clause.left().arguments().toArray(Value.NONE));
        Value head = origin.role() == Origin.Role.WITH ? clause.left().head().call() : own;
        return new Sighting(
            clause.span(), context.show(head) + "  calls  " + context.show(written));
      }
    }
    return new Sighting(origin.span(), caller.constant() + "  calls  " + fallback.show(call));
  }
}
