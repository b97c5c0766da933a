package ndprove.curry.translate.agda;

import java.util.Map;
import ndprove.curry.core.Name;
import ndprove.curry.translate.analysis.Generalisation;
import ndprove.syntax.tree.Fixity;
import ndprove.syntax.tree.Fixity.Associativity;

/** What translations use from the prelude, with the fixities that it has there. */
public final class PreludeNames {
  // The type constructors that the encodings add to Curry's.
  public static final Name TREE = Name.of("", "tree");
  public static final Name PLAN = Name.of("", "plan");

  public static final Map<Name, AgdaName> TYPES =
      Map.ofEntries(
          Map.entry(Name.BOOL, new AgdaName("𝔹")),
          Map.entry(Name.NAT, new AgdaName("ℕ")),
          Map.entry(Name.INT, new AgdaName("ℤ")),
          Map.entry(Name.LIST, new AgdaName("𝕃")),
          Map.entry(Name.MAYBE, new AgdaName("maybe")),
          Map.entry(TREE, new AgdaName("ND")),
          Map.entry(PLAN, new AgdaName("Choice")),
          Map.entry(Generalisation.ARBITRARY, new AgdaName("⊤")));

  public static final AgdaName SIGMA = new AgdaName("Σ");

  public static final AgdaName TRUE = new AgdaName("tt");
  public static final AgdaName FALSE = new AgdaName("ff");
  public static final AgdaName NOT = fixed("~_", 7);
  public static final AgdaName AND = right("_&&_", 6);
  public static final AgdaName OR = right("_||_", 5);
  public static final AgdaName IF = right("if_then_else_", 4);

  public static final AgdaName ZERO = new AgdaName("zero");
  public static final AgdaName SUCCESSOR = new AgdaName("suc");
  public static final AgdaName PLUS = left("_+_", 9);
  public static final AgdaName TIMES = left("_*_", 10);
  public static final AgdaName SAME_NATURAL = fixed("_=ℕ_", 8);

  public static final AgdaName LESS = left("_<ℕ_", 8);
  public static final AgdaName LENGTH = new AgdaName("lengthℕ");
  public static final AgdaName ABSOLUTE = new AgdaName("absℤ");
  public static final AgdaName STEPS = new AgdaName("stepsℤ");

  public static final AgdaName POSITIVE = new AgdaName("pos");
  public static final AgdaName NEGATE = fixed("-ℤ_", 11);
  public static final AgdaName ADD = left("_+ℤ_", 9);
  public static final AgdaName MULTIPLY = left("_*ℤ_", 10);
  public static final AgdaName DIVIDE = left("_divℤ_", 10);
  public static final AgdaName MODULO = left("_modℤ_", 10);
  public static final AgdaName AT_MOST = fixed("_≤ℤ_", 8);
  public static final AgdaName SAME_INTEGER = fixed("_=ℤ_", 8);

  public static final AgdaName NIL = new AgdaName("[]");
  public static final AgdaName CONS = right("_::_", 6);
  public static final AgdaName APPEND = right("_++_", 6);
  public static final AgdaName LISTED = new AgdaName("list-member");
  public static final AgdaName DISTINCT = new AgdaName("#distinct");
  public static final AgdaName PASSING = new AgdaName("#passing");

  public static final AgdaName JUST = new AgdaName("just");
  public static final AgdaName NOTHING = new AgdaName("nothing");
  public static final AgdaName MAYBE_MAP = new AgdaName("_$?_");
  public static final AgdaName MAYBE_BIND = new AgdaName("_?$?_");
  public static final AgdaName CHOOSE = new AgdaName("choose");
  public static final AgdaName LEFT_PLAN = new AgdaName("lchoice");
  public static final AgdaName RIGHT_PLAN = new AgdaName("rchoice");

  public static final AgdaName VALUE = new AgdaName("Val");
  public static final AgdaName EITHER = right("_??_", 8);
  public static final AgdaName FAIL = new AgdaName("Fail");
  public static final AgdaName TREE_MAP = new AgdaName("_$*_");
  public static final AgdaName TREE_BIND = new AgdaName("_*$*_");
  public static final AgdaName VALUES = new AgdaName("vals-of");
  public static final AgdaName ALWAYS = new AgdaName("always");
  public static final AgdaName EVENTUALLY = new AgdaName("eventually");

  public static final AgdaName MEMBER = fixed("_∈_", 3);
  public static final AgdaName EQUALS = fixed("_≡_", 3);
  public static final AgdaName BOTH = right("_×_", 2);
  public static final AgdaName ABSURD = new AgdaName("⊥");

  public static final Map<Name, AgdaName> CONSTRUCTORS =
      Map.of(
          Name.TRUE,
          TRUE,
          Name.FALSE,
          FALSE,
          Name.LIST,
          NIL,
          Name.CONS,
          CONS,
          Name.prelude("Just"),
          JUST,
          Name.prelude("Nothing"),
          NOTHING,
          Name.ZERO,
          ZERO,
          Name.SUCCESSOR,
          SUCCESSOR);

  private PreludeNames() {}

  private static AgdaName fixed(String name, int precedence) {
    return new AgdaName(name, new Fixity(Associativity.NONE, precedence));
  }

  private static AgdaName left(String name, int precedence) {
    return new AgdaName(name, new Fixity(Associativity.LEFT, precedence));
  }

  private static AgdaName right(String name, int precedence) {
    return new AgdaName(name, new Fixity(Associativity.RIGHT, precedence));
  }
}
