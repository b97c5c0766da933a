package ndprove.search.auto.logic;

import java.util.List;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;

/** A proved statement. Its proofs may call its symbol. */
public record Lemma(Symbol symbol, Statement statement, List<Branch> branches) {
  /** A proof for the parameters that fit the patterns, whose variables it may split further. */
  public record Branch(List<Form> patterns, Form proof) {
    /** A proof for all values of the parameters. */
    public static Branch of(Statement statement, Form proof) {
      return new Branch(Local.forms(statement.parameters()), proof);
    }
  }

  public Law law() {
    return new Law(statement, Form.of(symbol));
  }
}
