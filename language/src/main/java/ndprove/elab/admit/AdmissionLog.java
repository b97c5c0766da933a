package ndprove.elab.admit;

import java.util.ArrayList;
import java.util.List;
import ndprove.kernel.Constant;
import ndprove.kernel.Kernel;
import ndprove.kernel.Operation;
import ndprove.kernel.Refusal;
import ndprove.kernel.Step;

/** Calls the kernel, and keeps what it has admitted, so that a cache can repeat the calls. */
public final class AdmissionLog {
  /** The arguments of one call of {@link Kernel#admit}. */
  public record Group(List<Step> steps, int terminationDepth) {}

  /** The arguments of one call of {@link Kernel#accelerate}. */
  public record Acceleration(Constant function, Operation operation, boolean strict) {}

  private final List<Group> groups = new ArrayList<>();
  private final List<Acceleration> accelerations = new ArrayList<>();

  void admit(List<Step> steps, int terminationDepth) {
    Kernel.admit(steps, terminationDepth);
    groups.add(new Group(List.copyOf(steps), terminationDepth));
    for (Operation operation : ArithmeticShape.candidates(steps)) {
      try {
        accelerate(steps.get(0).constant(), operation, false);
        return;
      } catch (Refusal notThisOne) {
        // Its clauses compute it, as they do any other function.
      }
    }
  }

  public void accelerate(Constant function, Operation operation, boolean strict) {
    Kernel.accelerate(function, operation, strict);
    accelerations.add(new Acceleration(function, operation, strict));
  }

  public List<Group> groups() {
    return groups;
  }

  public List<Acceleration> accelerations() {
    return accelerations;
  }
}
