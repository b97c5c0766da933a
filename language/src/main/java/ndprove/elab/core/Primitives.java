package ndprove.elab.core;

import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import ndprove.elab.scope.Entry;
import ndprove.elab.scope.Namespace;
import ndprove.elab.scope.Reference;
import ndprove.elab.scope.Section;
import ndprove.elab.scope.Spelling;
import ndprove.kernel.Binder;
import ndprove.kernel.CaseTree;
import ndprove.kernel.Constant;
import ndprove.kernel.Kernel;
import ndprove.kernel.Step;
import ndprove.kernel.Term;
import ndprove.kernel.Universes;
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.Fixity;

/** The module {@code Agda.Primitive}, and the assumption behind holes. */
public final class Primitives {
  public static final String MODULE = "Agda.Primitive";

  private static final Term LEVEL = new Term.Call(Universes.LEVEL, Term.NONE);

  public static final Constant ZERO = level("lzero", 0, 0);
  public static final Constant SUCCESSOR = level("lsuc", 1, 1);
  public static final Constant MAXIMUM = level("_⊔_", 2, 0);

  /** {@code (ℓ : Level) (A : Set ℓ) → A}. Whatever has a hole in it rests on this. */
  public static final Constant HOLE = hole("?");

  public static final Namespace NAMESPACE = namespace();

  private Primitives() {}

  private static Constant level(String name, int arity, int offset) {
    Term type = LEVEL;
    Term[] operands = new Term[arity];
    for (int index = 0; index < arity; index++) {
      type = new Term.Pi(Binder.ANONYMOUS, LEVEL, type);
      operands[index] = new Term.Bound(arity - 1 - index);
    }
    CaseTree leaf = new CaseTree.Leaf(new Term.Level(BigInteger.valueOf(offset), operands));
    Constant constant =
        new Constant(name, new Origin(MODULE, Origin.Role.PRIMITIVE, 0, Span.NOWHERE));
    CaseTree tree = arity == 0 ? leaf : new CaseTree.Introduce(arity, leaf);
    Kernel.admit(List.of(new Step.Signature(constant, type), new Step.Body(constant, tree)), 1);
    return constant;
  }

  /** An assumption like {@link #HOLE}, for the value of one goal of a proof under way. */
  public static Constant unknown(String name) {
    Constant constant = hole(name);
    Origin.of(constant).fail();
    return constant;
  }

  private static Constant hole(String name) {
    Constant constant = new Constant(name, new Origin(MODULE, Origin.Role.HOLE, 2, Span.NOWHERE));
    Term inner =
        new Term.Pi(new Binder("A", true), new Term.Sort(new Term.Bound(0)), new Term.Bound(0));
    Kernel.admit(
        List.of(new Step.Postulate(constant, new Term.Pi(new Binder("ℓ", true), LEVEL, inner))), 1);
    return constant;
  }

  private static Namespace namespace() {
    Map<String, List<Entry>> names = new LinkedHashMap<>();
    Spelling leftSix = new Spelling(new Fixity(Fixity.Associativity.LEFT, 6), List.of());
    for (Constant constant : List.of(Universes.LEVEL, ZERO, SUCCESSOR, MAXIMUM)) {
      Spelling spelling = constant == MAXIMUM ? leftSix : Spelling.PLAIN;
      names.put(
          constant.name(),
          List.of(
              new Entry(Reference.to(constant), Entry.Kind.DEFINITION, Section.ROOT, spelling)));
    }
    return new Namespace(Collections.unmodifiableMap(names), Map.of(), Section.ROOT);
  }
}
