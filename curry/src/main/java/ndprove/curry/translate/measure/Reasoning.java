package ndprove.curry.translate.measure;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerm.Variable;

/** Why something holds where a recursive call is made. It is written as a proof for the kernel. */
public sealed interface Reasoning {
  /** It is on the way to the call. */
  record Assumed(Premise premise) implements Reasoning {}

  /** By a lemma whose premises are on the way to the call, with terms for some of its variables. */
  record Guaranteed(Guarantee lemma, Map<Variable, FlatTerm> instance) implements Reasoning {}

  /** By a lemma of the prelude, which takes the terms and then the proofs. */
  record Inferred(Law law, List<FlatTerm> terms, List<Reasoning> from) implements Reasoning {}

  /** The lemmas of {@code curry.termination} that a reasoning may use. */
  enum Law {
    FEWER_STEPS,
    REMAINDER,
    ABSOLUTE_REMAINDER,
    FIRST,
    SECOND,
    OTHERWISE,
    BRANCH
  }

  /** What the search has to prove. */
  default Stream<Guarantee> lemmas() {
    if (this instanceof Guaranteed guaranteed) {
      return Stream.of(guaranteed.lemma());
    }
    return this instanceof Assumed
        ? Stream.of()
        : ((Inferred) this).from().stream().flatMap(Reasoning::lemmas);
  }
}
