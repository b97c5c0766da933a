package ndprove.curry.translate;

import ndprove.curry.core.Unsupported;

/** What the translation makes of one property. */
public sealed interface Obligation {
  /** A proof of the statement with this Agda name proves the property of lazy Curry. */
  record Faithful(String agdaName) implements Obligation {}

  /** The statement can be proved or not, but a proof would say nothing certain about Curry. */
  record Unfaithful(String agdaName, Unsupported reason) implements Obligation {}

  /** There is no statement. */
  record Untranslated(Unsupported reason) implements Obligation {}
}
