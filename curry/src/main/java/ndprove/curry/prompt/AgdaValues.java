package ndprove.curry.prompt;

import java.math.BigInteger;
import ndprove.curry.core.Lists;
import ndprove.curry.run.Datum;
import ndprove.curry.translate.agda.AgdaName;
import ndprove.curry.translate.agda.PreludeNames;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Notation;
import ndprove.syntax.tree.Trees;

/** Writes Curry's values with the constructors of the translation. */
public final class AgdaValues {

  private AgdaValues() {}

  /** The value is total, and holds no function. */
  public static Expression of(Datum value) {
    if (value instanceof Datum.Whole whole) {
      BigInteger number = whole.value();
      return number.signum() < 0
          ? Trees.call(Trees.name("negsuc"), Trees.number(number.not()))
          : Trees.call(Trees.name(PreludeNames.POSITIVE.name()), Trees.number(number));
    }
    Datum.Constructed data = (Datum.Constructed) value;
    AgdaName known = PreludeNames.CONSTRUCTORS.get(data.constructor());
    Expression head =
        known == null
            ? Trees.name(data.constructor().word())
            : Trees.name(known.name(), Notation.of(known.name(), known.fixity()));
    return Trees.call(head, Lists.map(data.fields(), AgdaValues::of));
  }
}
