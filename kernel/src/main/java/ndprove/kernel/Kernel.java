package ndprove.kernel;

import java.util.List;

/** The one door: a constant counts as defined only after it has come through here. */
public final class Kernel {
  private static final int DEEPEST = 1000;

  private Kernel() {}

  /**
   * Checks declarations that may refer to each other, and marks their constants as admitted.
   * Nothing that was drafted in those constants is trusted or kept.
   *
   * @param terminationDepth by how many constructors the termination check follows an argument, as
   *     Agda's {@code --termination-depth}; every depth is sound
   * @throws Refusal if a rule is broken, and then no constant of the group is admitted
   */
  public static void admit(List<Step> group, int terminationDepth) {
    Admission.run(List.copyOf(group), Math.max(1, Math.min(terminationDepth, DEEPEST)));
  }

  /**
   * Lets big integers compute an admitted function. This changes no result, only the time it takes.
   *
   * @param strict whether arguments are computed for it, also those that its clauses do not need
   * @throws Refusal unless the function satisfies the equations that define the operation
   */
  public static void accelerate(Constant function, Operation operation, boolean strict) {
    if (!function.isAdmitted()) {
      throw new Refusal(Refusal.Reason.BUILTIN, function + " has not been admitted");
    }
    function.accelerate(ArithmeticLaws.check(function, operation, strict));
  }
}
