package ndprove.search.auto.term;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import ndprove.kernel.CaseTree;
import ndprove.kernel.Constant;
import ndprove.kernel.Definition;
import ndprove.kernel.Naturals;
import ndprove.kernel.Universes;
import ndprove.search.auto.control.Budget;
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
  private final IdentityHashMap<CaseTree.Leaf, Optional<Form>> bodies = new IdentityHashMap<>();
  private @Nullable Dependencies dependencies;
  private @Nullable List<Symbol> constructors;
  private @Nullable Boolean naturals;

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

  /** The constant of a symbol that is known to be the user's. */
  public Constant declared() {
    return Objects.requireNonNull(constant);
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

  boolean isNaturals() {
    if (naturals == null) {
      naturals = isData() && Naturals.hasShape(declared());
    }
    return naturals;
  }

  public boolean isLevelType() {
    return constant == Universes.LEVEL;
  }

  /** How many parameters this data type, or the type of this constructor, has. */
  public int parameters() {
    return definition instanceof Definition.Data data
        ? data.parameters()
        : asConstructor().parameters();
  }

  public int fields() {
    return asConstructor().fields();
  }

  /** The place of this constructor among those of its type. */
  public int index() {
    return asConstructor().index();
  }

  Definition.Constructor asConstructor() {
    return (Definition.Constructor) definition;
  }

  /** The symbol of another constant, in the same search. */
  public Symbol related(Constant other) {
    return signature.symbol(other);
  }

  public Symbol dataType() {
    return signature.symbol(asConstructor().type());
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
      type = signature.readType(declared().type());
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

  /** That of the search which this symbol belongs to. */
  Budget budget() {
    return signature.budget();
  }

  Definition.Function function() {
    return (Definition.Function) definition;
  }

  /** A right-hand side, whose bound variables are the slots. Null if the prover cannot read it. */
  @Nullable Form body(CaseTree.Leaf leaf) {
    return bodies
        .computeIfAbsent(leaf, key -> signature.read(key, function().slots()))
        .orElse(null);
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
