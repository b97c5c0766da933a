package ndprove.kernel;

import java.lang.ref.WeakReference;
import java.util.BitSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A top-level name with its type and definition. It starts as a draft that the elaborator may fill
 * in as it likes. {@link Kernel#admit} discards all of that, fills it in from what it has checked,
 * and seals it. An admitted constant refers to admitted constants only.
 */
public final class Constant {
  /** Whatever the rest of the product wants to remember about a constant. No rule reads it. */
  public interface Origin {}

  private final String name;
  private final @Nullable Origin origin;
  private @Nullable Term typeTerm;
  private @Nullable Value type;
  private Definition definition = Definition.PENDING;
  private Global bare = new Global(this, Value.NONE);
  private @Nullable Arithmetic arithmetic;
  private BitSet irrelevant = new BitSet(0);
  private boolean claimed;
  private volatile @Nullable Set<Constant> assumptions;

  // The fields of a constructor that are too large for its type. Only DataChecker writes this.
  BitSet oversized = new BitSet(0);

  // Only ClosedCalls uses this.
  volatile @Nullable WeakReference<Global> sharedCall;

  public Constant(String name, @Nullable Origin origin) {
    this.name = name;
    this.origin = origin;
  }

  public String name() {
    return name;
  }

  public @Nullable Origin origin() {
    return origin;
  }

  public Term typeTerm() {
    return Objects.requireNonNull(typeTerm, name);
  }

  public Value type() {
    return Objects.requireNonNull(type, name);
  }

  public Definition definition() {
    return definition;
  }

  public Definition.Data asData() {
    return (Definition.Data) definition;
  }

  public Definition.Constructor asConstructor() {
    return (Definition.Constructor) definition;
  }

  /**
   * Whether the argument is irrelevant. This is exact for a data type or constructor; for anything
   * else it misses those that show only when the type is computed.
   */
  public boolean ignores(int argument) {
    return irrelevant.get(argument);
  }

  /** Whether this field of a constructor is irrelevant. */
  public boolean ignoresField(int field) {
    return ignores(asConstructor().parameters() + field);
  }

  /** The constant without arguments. It is shared, so its result is computed once. */
  public Global value() {
    return bare;
  }

  public boolean isAdmitted() {
    return assumptions != null;
  }

  /** The postulates that an admitted constant rests on; a postulate rests on itself. */
  public Set<Constant> assumptions() {
    return Objects.requireNonNull(assumptions, name);
  }

  /** Whether a call first computes its arguments, and then its result with big integers. */
  public boolean isArithmetic() {
    return arithmetic != null && arithmetic.strict();
  }

  /** The operation whose laws this function is known to satisfy. */
  public @Nullable Operation operation() {
    return arithmetic == null ? null : arithmetic.operation();
  }

  public synchronized void draftType(Term closedType) {
    requireDraft();
    setType(closedType);
  }

  public synchronized void draftDefinition(Definition draft) {
    requireDraft();
    setDefinition(draft);
  }

  /** Takes the draft for one admission. Until it is released, nobody else can change it. */
  synchronized void claim() {
    requireDraft();
    claimed = true;
  }

  synchronized void release() {
    claimed = false;
  }

  void setType(Term closedType) {
    typeTerm = closedType;
    type = Evaluator.evaluate(closedType, Environment.EMPTY);
    irrelevant = Irrelevance.writtenIn(closedType);
  }

  void setDefinition(Definition next) {
    definition = next;
    // Results that were computed from an earlier draft must not be found again.
    bare = new Global(this, Value.NONE);
    if (type != null
        && (next instanceof Definition.Data || next instanceof Definition.Constructor)) {
      irrelevant = Irrelevance.takenBy(type);
    }
  }

  void seal(Set<Constant> restsOn) {
    assumptions = restsOn;
  }

  @Nullable Arithmetic arithmetic() {
    return arithmetic;
  }

  void accelerate(Arithmetic checked) {
    arithmetic = checked;
  }

  private void requireDraft() {
    if (isAdmitted()) {
      throw new Refusal(Refusal.Reason.SCOPE, name + " has already been admitted");
    }
    if (claimed) {
      throw new Refusal(Refusal.Reason.SCOPE, name + " is being admitted");
    }
  }

  @Override
  public String toString() {
    return name;
  }
}
