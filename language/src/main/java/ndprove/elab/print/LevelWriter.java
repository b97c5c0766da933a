package ndprove.elab.print;

import java.math.BigInteger;
import java.util.List;
import ndprove.kernel.LevelForm;
import ndprove.kernel.Value;
import ndprove.syntax.print.SourcePrinter;
import ndprove.syntax.tree.Notation;
import org.jspecify.annotations.Nullable;

/** Writes levels and sorts, in the normal form of levels. */
final class LevelWriter {
  private final ValueWriter values;
  private final Naming naming;

  LevelWriter(ValueWriter values, Naming naming) {
    this.values = values;
    this.naming = naming;
  }

  Phrase sort(Value.Sort sort) {
    LevelForm form = LevelForm.of(sort.level());
    return form.atoms().isEmpty()
        ? Phrase.atom(SourcePrinter.universe(form.floor(), false))
        : Phrase.atom("Set").appliedTo(List.of(level(sort.level()).asArgument()));
  }

  Phrase level(Value level) {
    LevelForm form = LevelForm.of(level);
    Phrase result = null;
    boolean floorImplied = false;
    for (LevelForm.Atom atom : form.atoms()) {
      floorImplied |= atom.offset().equals(form.floor());
      result = join(result, raise(values.write(atom.value(), null), atom.offset()));
    }
    if (result != null && floorImplied) {
      return result;
    }
    return join(result, raise(Phrase.atom(naming.spellingOfLevel("lzero").name()), form.floor()));
  }

  private Phrase raise(Phrase level, BigInteger offset) {
    Phrase successor = Phrase.atom(naming.spellingOfLevel("lsuc").name());
    Phrase raised = level;
    for (BigInteger left = offset; left.signum() > 0; left = left.subtract(BigInteger.ONE)) {
      if (!values.spend()) {
        return Phrase.atom("…");
      }
      raised = successor.appliedTo(List.of(raised.asArgument()));
    }
    return raised;
  }

  private Phrase join(@Nullable Phrase left, Phrase right) {
    if (left == null) {
      return right;
    }
    Naming.Spelling maximum = naming.spellingOfLevel("_⊔_");
    Notation notation = maximum.notation();
    String qualifier = maximum.name().substring(0, maximum.name().lastIndexOf('.') + 1);
    return notation != null && notation.parts().size() == 3 && notation.opensLeft()
        ? Phrase.of(notation, qualifier, List.of(left, right))
        : Phrase.atom(maximum.name()).appliedTo(List.of(left.asArgument(), right.asArgument()));
  }
}
