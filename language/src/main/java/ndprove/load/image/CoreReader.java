package ndprove.load.image;

import java.math.BigInteger;
import ndprove.kernel.Binder;
import ndprove.kernel.CaseTree;
import ndprove.kernel.Constant;
import ndprove.kernel.Step;
import ndprove.kernel.Term;
import ndprove.kernel.Value;
import ndprove.kernel.Visibility;

/** Reads what {@link CoreWriter} wrote. Whether it is well typed is for the kernel to say. */
record CoreReader(StoredImage image, Source source) {
  private static final Visibility[] VISIBILITIES = Visibility.values();

  Step step() {
    Constant constant = constant();
    return switch (source.number()) {
      case Tags.SIGNATURE -> new Step.Signature(constant, term());
      case Tags.BODY -> new Step.Body(constant, tree());
      case Tags.CONSTRUCTORS ->
          new Step.Constructors(
              constant, source.number(), source.flag(), source.list(this::signature));
      case Tags.POSTULATE -> new Step.Postulate(constant, term());
      default -> throw new DamagedImage("a step is of no known kind");
    };
  }

  Constant constant() {
    return image.imageAt(source).constant(source.number());
  }

  private Step.Signature signature() {
    return new Step.Signature(constant(), term());
  }

  private CaseTree tree() {
    return switch (source.number()) {
      case Tags.INTRODUCE -> new CaseTree.Introduce(source.number(), tree());
      case Tags.SPLIT -> new CaseTree.Split(source.number(), constant(), source.list(this::tree));
      case Tags.LEAF -> new CaseTree.Leaf(term());
      case Tags.IMPOSSIBLE -> CaseTree.IMPOSSIBLE;
      default -> throw new DamagedImage("a case tree is of no known kind");
    };
  }

  Term term() {
    int tag = source.number();
    return switch (tag) {
      case Tags.CALL -> new Term.Call(constant(), terms());
      case Tags.APPLY -> new Term.Apply(term(), terms());
      case Tags.PROJECT -> new Term.Project(term(), constant(), source.number());
      case Tags.LAMBDA -> new Term.Lambda(binder(), term());
      case Tags.PI -> new Term.Pi(binder(), term(), term());
      case Tags.SORT -> new Term.Sort(term());
      case Tags.OMEGA -> new Term.Omega(integer());
      case Tags.LEVEL -> new Term.Level(integer(), terms());
      case Tags.LITERAL -> new Term.Literal(new Value.Natural(constant(), integer()));
      default -> new Term.Bound(tag - Tags.BOUND);
    };
  }

  Term[] terms() {
    int count = source.count();
    Term[] terms = count == 0 ? Term.NONE : new Term[count];
    for (int index = 0; index < count; index++) {
      terms[index] = term();
    }
    return terms;
  }

  Binder binder() {
    return new Binder(image.textAt(source), source.choice(VISIBILITIES), source.flag());
  }

  private BigInteger integer() {
    return new BigInteger(1, source.block());
  }
}
