package ndprove.curry.translate.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerm.Construct;
import ndprove.curry.core.FlatTerm.Literal;
import ndprove.curry.core.FlatTerm.Variable;
import ndprove.curry.core.Program;
import ndprove.curry.core.Tag;
import ndprove.curry.core.Type;
import org.jspecify.annotations.Nullable;

/** Values for the clause at which the bound of a recursion has run out, which no call reaches. */
public final class Placeholders {
  /** In constructors. A type with no smaller value gets one only from a parameter. */
  private static final int DEEPEST = 3;

  private Placeholders() {}

  /** The simplest value of the type that can be made from the variables; null if there is none. */
  public static @Nullable FlatTerm of(Type type, List<Variable> variables, Program program) {
    FlatTerm value = null;
    for (int depth = 1; value == null && depth <= DEEPEST; depth++) {
      value = of(type, variables, program, depth);
    }
    return value;
  }

  private static @Nullable FlatTerm of(
      Type type, List<Variable> variables, Program program, int depth) {
    if (type.equals(Type.INT)) {
      return Literal.of(0);
    } else if (depth > 0 && type instanceof Type.Data data && program.declares(type)) {
      for (Tag tag : program.dataType(data.name()).tags()) {
        List<FlatTerm> fields = new ArrayList<>();
        for (Type field : tag.fieldsAt(type)) {
          Optional.ofNullable(of(field, variables, program, depth - 1)).ifPresent(fields::add);
        }
        if (fields.size() == tag.fieldsAt(type).size()) {
          return new Construct(tag, fields, type);
        }
      }
    }
    return variables.stream().filter(each -> each.type().equals(type)).findFirst().orElse(null);
  }
}
