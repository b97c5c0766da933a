package ndprove.elab.print;

import java.math.BigInteger;
import ndprove.kernel.LevelForm;
import ndprove.kernel.Value;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Trees;
import org.jspecify.annotations.Nullable;

/** Reads levels and sorts back, in the normal form of levels. */
record LevelReifier(Reifier values, Naming naming) {
  Expression sort(Value.Sort sort) {
    LevelForm form = LevelForm.of(sort.level());
    return form.atoms().isEmpty()
        ? Trees.universe(form.floor(), false)
        : Trees.call(Trees.SET, level(sort.level()));
  }

  Expression level(Value level) {
    LevelForm form = LevelForm.of(level);
    Expression result = null;
    boolean floorImplied = false;
    for (LevelForm.Atom atom : form.atoms()) {
      floorImplied |= atom.offset().equals(form.floor());
      result = join(result, raise(values.reify(atom.value(), null), atom.offset()));
    }
    if (result != null && floorImplied) {
      return result;
    }
    return join(result, raise(Trees.name(naming.spellingOfLevel("lzero").name()), form.floor()));
  }

  private Expression raise(Expression level, BigInteger offset) {
    Expression successor = Trees.name(naming.spellingOfLevel("lsuc").name());
    Expression raised = level;
    for (BigInteger left = offset; left.signum() > 0; left = left.subtract(BigInteger.ONE)) {
      if (!values.spend()) {
        return Reifier.OMITTED;
      }
      raised = Trees.call(successor, raised);
    }
    return raised;
  }

  private Expression join(@Nullable Expression left, Expression right) {
    return left == null ? right : Trees.call(naming.spellingOfLevel("_⊔_").head(), left, right);
  }
}
