package ndprove.search.auto.logic;

import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Symbol;

/** A proved statement. The proof's free variables are its parameters; it may call its symbol. */
public record Lemma(Symbol symbol, Statement statement, Form proof) {
  public Law law() {
    return new Law(statement, Form.of(symbol));
  }
}
