package ndprove.search.auto.term;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A value, type, proposition or proof: a head and all its arguments, the implicit ones too. Bound
 * variables are indices and free ones are {@link Local}s, so equal forms are equal up to renaming.
 */
public final class Form {

  /** Sizes stop here, since a form with shared parts can have more nodes than an int counts. */
  private static final int LARGEST = 1 << 24;

  /** A walk over a form up to this size is covered by the steps of the rule that takes it. */
  private static final int SMALL = 100;

  /** How many nodes a walk passes in the time of one step. */
  private static final int NODES_PER_STEP = 16;

  public static final Form LEVEL_ZERO = constant(new Head.Level(0));
  public static final Form SET = constant(new Head.Sort(), LEVEL_ZERO);

  private final Head head;
  final Form[] arguments;
  private final int hash;
  private final int size;
  private final boolean unnamed;
  final boolean hasLocals;
  // One more than the greatest index that points outside this form.
  final int reach;
  // The normaliser's memory, which also gives it sharing.
  @Nullable Form normal;

  private Form(Head head, Form[] arguments) {
    this.head = head;
    this.arguments = arguments;
    int code = head.hashCode();
    int supplied = head instanceof Symbol symbol ? symbol.supplied() : 0;
    int total = weighs(head) ? 1 : 0;
    int farthest = head instanceof Head.Bound bound ? bound.index() + 1 : 0;
    boolean locals = head instanceof Local;
    boolean nameless =
        (head instanceof Head.Field field && !field.constructor().isNamed())
            || (head instanceof Symbol symbol && !symbol.isNamed());
    for (int index = 0; index < arguments.length; index++) {
      Form argument = arguments[index];
      code = Integer.rotateLeft(code, 5) * 31 + argument.hash;
      total = index < supplied ? total : Math.min(total + argument.size, LARGEST);
      farthest = Math.max(farthest, argument.reach - (binds(index) ? 1 : 0));
      locals |= argument.hasLocals;
      nameless |= argument.unnamed;
    }
    this.hash = code;
    this.size = total;
    this.reach = farthest;
    this.hasLocals = locals;
    this.unnamed = nameless;
  }

  private static boolean weighs(Head head) {
    if (head instanceof Symbol symbol) {
      return !symbol.isData();
    }
    return head instanceof Local local
        ? !local.isTypeOrLevel()
        : !(head instanceof Head.Sort || head instanceof Head.Level);
  }

  public static Form of(Head head, Form... arguments) {
    return new Form(head, arguments);
  }

  /** A normal form that all searches share, and that the first of them must not pay for. */
  static Form constant(Head head, Form... arguments) {
    Form form = new Form(head, arguments);
    form.normal = form;
    return form;
  }

  public static Form of(Head head, List<Form> arguments) {
    return new Form(head, arguments.toArray(new Form[arguments.size()]));
  }

  /** Charges a walk for this node and its small arguments, if the form is large. */
  void visit() {
    if (size > SMALL && head instanceof Symbol symbol) {
      int nodes = 0;
      for (Form argument : arguments) {
        nodes += argument.size > SMALL ? 0 : argument.size;
      }
      symbol.budget().spend(1 + nodes / NODES_PER_STEP);
    }
  }

  public Head head() {
    return head;
  }

  public int count() {
    return arguments.length;
  }

  public Form argument(int index) {
    return arguments[index];
  }

  /** The argument that stands {@code distance} places before the last. */
  public Form fromEnd(int distance) {
    return arguments[arguments.length - 1 - distance];
  }

  public List<Form> arguments() {
    return Collections.unmodifiableList(Arrays.asList(arguments));
  }

  /** How many nodes it has, types and levels aside. */
  public int size() {
    return size;
  }

  /** Whether it mentions something that source text cannot, such as a with-function. */
  public boolean isUnnamed() {
    return unnamed;
  }

  public boolean hasLocals() {
    return hasLocals;
  }

  /** Whether every bound variable in it has its binder in it too. */
  public boolean isClosed() {
    return reach == 0;
  }

  public @Nullable Symbol symbol() {
    return head instanceof Symbol symbol ? symbol : null;
  }

  /** The variable that this form is, if it is nothing more. */
  public @Nullable Local local() {
    return arguments.length == 0 && head instanceof Local local ? local : null;
  }

  public boolean isConstructed() {
    return head instanceof Symbol symbol
        && symbol.isConstructor()
        && arguments.length == symbol.parameters() + symbol.fields();
  }

  public boolean isCall() {
    return head instanceof Symbol symbol && symbol.isFunction();
  }

  public boolean isFunctionType() {
    return head instanceof Head.Binding binding && binding.isType();
  }

  /** What a function type ends in; any other form as it is. */
  public Form finalResult() {
    return isFunctionType() ? argument(1).finalResult() : this;
  }

  /** The types that a function type takes, whose bound variables are left as they are. */
  public List<Form> domains() {
    List<Form> domains = new ArrayList<>();
    for (Form rest = this; rest.isFunctionType(); rest = rest.argument(1)) {
      domains.add(rest.argument(0));
    }
    return domains;
  }

  public boolean isLambda() {
    return head instanceof Head.Binding binding && !binding.isType();
  }

  public boolean isLevelType() {
    return head instanceof Symbol symbol && symbol.isLevelType();
  }

  /** The arguments of a constructor after the parameters of its type. */
  public List<Form> fields() {
    return arguments().subList(((Symbol) head).parameters(), arguments.length);
  }

  /** Whether the argument lies under a binder that this form's head makes. */
  public boolean binds(int index) {
    return head instanceof Head.Binding && index == arguments.length - 1;
  }

  /** Whether an equal value can take the place of the argument and leave this form well typed. */
  public boolean isReplaceable(int index) {
    if (head instanceof Symbol symbol) {
      return index >= symbol.supplied() && symbol.dependencies().isReplaceable(this, index);
    }
    return !(head instanceof Head.Sort || head instanceof Head.Level);
  }

  /**
   * Whether values that are not constructed can be replaced within the argument, if not all of it.
   */
  public boolean isOpen(int index) {
    return isReplaceable(index)
        || (isCall() && ((Symbol) head).dependencies().hasReplaceableFields(this, index));
  }

  /** Without the optimising compiler, {@code clone} and {@code copyOf} are slow native calls. */
  Form[] copyOfArguments(int length) {
    Form[] copy = new Form[length];
    System.arraycopy(arguments, 0, copy, 0, Math.min(length, arguments.length));
    return copy;
  }

  public Form with(int index, Form argument) {
    Form[] changed = copyOfArguments(arguments.length);
    changed[index] = argument;
    return new Form(head, changed);
  }

  /** The head with only its first arguments. */
  public Form prefix(int count) {
    return new Form(head, copyOfArguments(count));
  }

  public Form apply(List<Form> more) {
    return apply(more.toArray(new Form[more.size()]));
  }

  public Form apply(Form... more) {
    Form function = this;
    int used = 0;
    while (used < more.length && function.isLambda()) {
      function = function.open(more[used++]);
    }
    if (used == more.length) {
      return function;
    }
    Form[] all = function.copyOfArguments(function.count() + more.length - used);
    System.arraycopy(more, used, all, function.count(), more.length - used);
    return new Form(function.head, all);
  }

  /** The body of this λ or function type, at a value. */
  public Form open(Form value) {
    return Binders.instantiate(fromEnd(0), new Form[] {value}, 1);
  }

  public boolean contains(Form part) {
    if ((size < part.size && part.count() > 0) || (part.hasLocals && !hasLocals)) {
      return false;
    }
    visit();
    if (equals(part) || (part.count() == 0 && head == part.head && head instanceof Local)) {
      return true;
    }
    for (Form argument : arguments) {
      if (argument.contains(part)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (this == other) {
      return true;
    }
    if (!(other instanceof Form that && hash == that.hash && head.equals(that.head))) {
      return false;
    }
    visit();
    return Arrays.equals(arguments, that.arguments);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    text.append(head instanceof Head.Binding binding ? (binding.isType() ? "Π" : "λ") : head);
    boolean isApplied = false;
    for (Form argument : arguments) {
      if (argument.size > 0) {
        text.append(' ').append(argument);
        isApplied = true;
      }
    }
    return isApplied ? "(" + text + ")" : text.toString();
  }
}
