package ndprove.search.auto.parsing;

import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * A text that has the print of some value after a few known tokens, cut down to what a parser looks
 * at while it reads that value.
 *
 * @param general the text with a variable for all behind the token that follows the print
 * @param value the variable that is printed
 */
record PrintedText(Form general, Local value) {
  /** Null if the text is of another kind. Its appends must be nested to the right. */
  static @Nullable PrintedText of(Form text, Theory theory) {
    if (isToken(text)) {
      PrintedText inner = of(text.fromEnd(0), theory);
      return inner == null ? null : new PrintedText(withRest(text, inner.general), inner.value);
    } else if (!text.isCall() || text.isUnnamed()) {
      return null;
    }
    Form type = theory.typeOf(text);
    Form awaited = theory.normaliser().run(text).obstacle();
    if (type == null || awaited == null) {
      return null;
    }
    // What appends to a print waits for that, and the printer itself for its value.
    boolean appends = awaited.isCall() && type.equals(theory.typeOf(awaited));
    Local value = printedBy(appends ? awaited : text, type, theory);
    if (value == null) {
      return null;
    }
    boolean goesOn = text.fromEnd(0) != awaited && type.equals(theory.typeOf(text.fromEnd(0)));
    return new PrintedText(goesOn ? withRest(text, firstOf(text.fromEnd(0), type)) : text, value);
  }

  private static @Nullable Local printedBy(Form call, Form text, Theory theory) {
    Form awaited = theory.normaliser().run(call).obstacle();
    Local value = awaited == null ? null : awaited.local();
    boolean fits =
        value != null
            && !value.type().equals(text)
            && !value.type().hasLocals()
            && Logic.isPlainData(value.type())
            && theory.logic().isRecursive((Symbol) value.type().head())
            && theory.calls().isRecursive((Symbol) call.head());
    return fits ? value : null;
  }

  private static Form firstOf(Form rest, Form type) {
    if (rest.isConstructed() && rest.fields().isEmpty()) {
      return rest;
    }
    Form unknown = new Local("rest", type).form();
    return isToken(rest) ? withRest(rest, unknown) : unknown;
  }

  private static boolean isToken(Form text) {
    return text.isConstructed() && text.fields().size() == 2 && !text.fromEnd(1).hasLocals();
  }

  private static Form withRest(Form text, Form rest) {
    return text.with(text.count() - 1, rest);
  }
}
