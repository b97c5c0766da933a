package ndprove.curry.translate.measure;

import java.util.List;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerm.Branch;
import ndprove.curry.core.FlatTerm.Case;
import ndprove.curry.core.FlatTerm.Construct;
import ndprove.curry.core.FlatTerm.Let;
import ndprove.curry.core.FlatTerm.Variable;
import ndprove.curry.core.Lists;
import ndprove.curry.core.Tag;
import ndprove.curry.core.Type;

/**
 * What is known on the way to a call: the subject has this value.
 *
 * @param value a variable, or a constructor whose fields are variables
 */
public record Premise(FlatTerm subject, FlatTerm value) {
  static Premise holds(FlatTerm test) {
    return new Premise(test, FlatTerm.TRUE);
  }

  boolean isTest() {
    return value.equals(FlatTerm.TRUE);
  }

  /** The truth of the test if the premise holds, and otherwise {@code True}. */
  FlatTerm around(FlatTerm test) {
    if (value instanceof Variable variable) {
      return new Let(variable, subject, test);
    }
    Tag taken = ((Construct) value).tag();
    List<Variable> fields = Lists.map(((Construct) value).arguments(), Variable.class::cast);
    List<Branch> branches =
        Lists.map(
            taken.type().tags(),
            tag ->
                tag.equals(taken)
                    ? new Branch(tag, fields, test)
                    : new Branch(
                        tag,
                        Lists.map(tag.fieldsAt(value.type()), Variable::anonymous),
                        FlatTerm.TRUE));
    return new Case(subject, branches, Type.BOOL);
  }

  static FlatTerm around(List<Premise> premises, FlatTerm test) {
    return premises.isEmpty()
        ? test
        : premises.get(0).around(around(Lists.drop(premises, 1), test));
  }
}
