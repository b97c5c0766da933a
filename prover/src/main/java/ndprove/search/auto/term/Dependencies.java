package ndprove.search.auto.term;

import java.util.BitSet;

/** Which arguments of a symbol the rest of its type depends on. */
final class Dependencies {
  private final BitSet direct = new BitSet();
  private final BitSet inResult = new BitSet();
  // Arguments that occur only under a family, as a does in (a : A) → B a → Σ A B.
  private final BitSet throughFamily = new BitSet();

  Dependencies(Form type) {
    int position = 0;
    Form result = type;
    for (Form rest = type; rest.isFunctionType(); rest = rest.argument(1)) {
      mark(rest.argument(1), 0, position++, false);
      result = rest.argument(1);
    }
    for (int at = 0; at < position; at++) {
      inResult.set(at, Binders.uses(result, position - 1 - at));
    }
  }

  private void mark(Form form, int index, int position, boolean underFamily) {
    if (form.reach <= index) {
      return;
    }
    if (form.head() instanceof Head.Bound bound && bound.index() == index) {
      (underFamily ? throughFamily : direct).set(position);
    }
    boolean isFamily = underFamily || form.head() instanceof Head.Bound;
    for (int at = 0; at < form.count(); at++) {
      mark(form.argument(at), form.binds(at) ? index + 1 : index, position, isFamily);
    }
  }

  boolean isReplaceable(Form call, int position) {
    if (direct.get(position)) {
      return isIgnoredDomain(call, position);
    }
    if (!throughFamily.get(position)) {
      return true;
    }
    boolean isConstant = false;
    for (int at = 0; at < position; at++) {
      if (direct.get(at) && call.argument(at).isLambda()) {
        if (Binders.isDependent(call.argument(at))) {
          return false;
        }
        isConstant = true;
      }
    }
    return isConstant;
  }

  // In Σ A (λ _ → B) nothing depends on A, so the values that it speaks of may change.
  private static boolean isIgnoredDomain(Form type, int position) {
    return position == type.count() - 2
        && type.head() instanceof Symbol data
        && data.isData()
        && type.count() == data.arity()
        && type.argument(position).size() > 0
        && type.fromEnd(0).isLambda()
        && !Binders.isDependent(type.fromEnd(0));
  }

  // In head (x :: xs) refl, the proof holds whatever x and xs are.
  boolean hasReplaceableFields(Form call, int position) {
    return position == call.count() - 2
        && !inResult.get(position)
        && call.argument(position).isConstructed()
        && call.fromEnd(0).isConstructed()
        && call.fromEnd(0).fields().isEmpty()
        && !call.fromEnd(0).hasLocals;
  }
}
