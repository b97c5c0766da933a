package ndprove.kernel;

import java.util.List;

/** One part of a group of declarations. A step may use what the steps before it have declared. */
public sealed interface Step {
  Constant constant();

  /** Declares a function or a data type, which a later step of the group must define. */
  record Signature(Constant constant, Term type) implements Step {}

  record Body(Constant constant, CaseTree tree) implements Step {}

  /** Defines a data type. Each constructor's type starts with the data type's parameters. */
  record Constructors(Constant constant, int parameters, boolean eta, List<Signature> constructors)
      implements Step {
    public Constructors {
      constructors = List.copyOf(constructors);
    }
  }

  /** An assumption. It forms a group by itself. */
  record Postulate(Constant constant, Term type) implements Step {}
}
