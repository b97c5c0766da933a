package ndprove.search.auto.term;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import ndprove.kernel.Constant;
import ndprove.kernel.Definition;
import ndprove.kernel.Universes;
import org.jspecify.annotations.Nullable;

/** A constant of the user's program, or a lemma that the search has stated. */
public final class Symbol implements Head {
  private final String name;
  private final @Nullable Constant constant;
  private final Definition definition;
  private final Signature signature;
  private final boolean named;
  private final int supplied;
  private @Nullable Form type;
  private @Nullable Cases cases;
  private @Nullable Dependencies dependencies;
  private @Nullable List<Symbol> constructors;

  Symbol(Constant constant, Signature signature, boolean named, int supplied) {
    this.supplied = supplied;
    this.name = constant.name();
    this.constant = constant;
    this.definition = constant.definition();
    this.signature = signature;
    this.named = named;
  }

  Symbol(String name, Form type, Signature signature) {
    this.name = name;
    this.constant = null;
    this.definition = Definition.POSTULATE;
    this.signature = signature;
    this.named = true;
    this.supplied = 0;
    this.type = type;
  }

  public String name() {
    return name;
  }

  /** Null for a lemma of the search's own. */
  public @Nullable Constant constant() {
    return constant;
  }

  /** Whether the proof may mention it. */
  public boolean isNamed() {
    return named;
  }

  /** How many leading arguments are the parameters of an enclosing module, and go unwritten. */
  public int supplied() {
    return supplied;
  }

  public boolean isData() {
    return definition instanceof Definition.Data;
  }

  public boolean isConstructor() {
    return definition instanceof Definition.Constructor;
  }

  public boolean isFunction() {
    return definition instanceof Definition.Function;
  }

  public boolean isLevelType() {
    return constant == Universes.LEVEL;
  }

  /** How many parameters this data type, or the type of this constructor, has. */
  public int parameters() {
    return definition instanceof Definition.Data data
        ? data.parameters()
        : ((Definition.Constructor) definition).parameters();
  }

  public int fields() {
    return ((Definition.Constructor) definition).fields();
  }

  /** The place of this constructor among those of its type. */
  public int index() {
    return ((Definition.Constructor) definition).index();
  }

  public Symbol dataType() {
    return signature.symbol(((Definition.Constructor) definition).type());
  }

  public List<Symbol> constructors() {
    if (constructors == null) {
      List<Symbol> all = new ArrayList<>();
      for (Constant constructor : ((Definition.Data) definition).constructors()) {
        all.add(signature.symbol(constructor));
      }
      constructors = List.copyOf(all);
    }
    return constructors;
  }

  public Form type() {
    if (type == null) {
      type = signature.readType(Objects.requireNonNull(constant).type());
    }
    return type;
  }

  /** How many arguments its type shows. */
  public int arity() {
    int count = 0;
    for (Form rest = type(); rest.isFunctionType(); rest = rest.argument(1)) {
      count++;
    }
    return count;
  }

  public Cases cases() {
    if (cases == null) {
      cases = signature.read(((Definition.Function) definition).tree(), List.of());
    }
    return cases;
  }

  /** The most slots that a path through {@link #cases} fills. */
  public int slots() {
    return ((Definition.Function) definition).slots();
  }

  Dependencies dependencies() {
    if (dependencies == null) {
      dependencies = new Dependencies(type());
    }
    return dependencies;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
