package ndprove.curry.translate.agda;

import java.util.Map;
import ndprove.curry.core.Name;
import ndprove.curry.translate.analysis.Generalisation;
import ndprove.syntax.tree.Fixity;
import ndprove.syntax.tree.Fixity.Associativity;

/** What translations use from the prelude, with the fixities that it has there. */
public final class Library {
  // The type constructors that the encodings add to Curry's.
  public static final Name TREE = Name.of("", "tree");
  public static final Name PLAN = Name.of("", "plan");

  public static final Map<Name, Global> TYPES =
      Map.ofEntries(
          Map.entry(Name.BOOL, new Global("𝔹")),
          Map.entry(Name.NAT, new Global("ℕ")),
          Map.entry(Name.INT, new Global("ℤ")),
          Map.entry(Name.LIST, new Global("𝕃")),
          Map.entry(Name.MAYBE, new Global("maybe")),
          Map.entry(TREE, new Global("ND")),
          Map.entry(PLAN, new Global("Choice")),
          Map.entry(Generalisation.ARBITRARY, new Global("⊤")));

  static final Global SIGMA = new Global("Σ");

  public static final Global TRUE = new Global("tt");
  public static final Global FALSE = new Global("ff");
  public static final Global NOT = fixed("~_", 7);
  public static final Global AND = right("_&&_", 6);
  public static final Global OR = right("_||_", 5);
  public static final Global IF = right("if_then_else_", 4);

  public static final Global ZERO = new Global("zero");
  public static final Global SUCCESSOR = new Global("suc");
  public static final Global PLUS = left("_+_", 9);
  public static final Global TIMES = left("_*_", 10);
  public static final Global SAME_NATURAL = fixed("_=ℕ_", 8);

  public static final Global POSITIVE = new Global("pos");
  public static final Global NEGATE = fixed("-ℤ_", 11);
  public static final Global ADD = left("_+ℤ_", 9);
  public static final Global MULTIPLY = left("_*ℤ_", 10);
  public static final Global DIVIDE = left("_divℤ_", 10);
  public static final Global MODULO = left("_modℤ_", 10);
  public static final Global AT_MOST = fixed("_≤ℤ_", 8);
  public static final Global SAME_INTEGER = fixed("_=ℤ_", 8);

  public static final Global NIL = new Global("[]");
  public static final Global CONS = right("_::_", 6);
  public static final Global APPEND = right("_++_", 6);
  public static final Global LISTED = new Global("list-member");
  public static final Global DISTINCT = new Global("#distinct");
  public static final Global PASSING = new Global("#passing");

  public static final Global JUST = new Global("just");
  public static final Global NOTHING = new Global("nothing");
  public static final Global MAYBE_MAP = new Global("_$?_");
  public static final Global MAYBE_BIND = new Global("_?$?_");
  public static final Global CHOOSE = new Global("choose");
  public static final Global LEFT_PLAN = new Global("lchoice");
  public static final Global RIGHT_PLAN = new Global("rchoice");

  public static final Global VALUE = new Global("Val");
  public static final Global EITHER = right("_??_", 8);
  public static final Global FAIL = new Global("Fail");
  public static final Global TREE_MAP = new Global("_$*_");
  public static final Global TREE_BIND = new Global("_*$*_");
  public static final Global VALUES = new Global("vals-of");
  public static final Global ALWAYS = new Global("always");
  public static final Global EVENTUALLY = new Global("eventually");

  public static final Global MEMBER = fixed("_∈_", 3);
  public static final Global EQUALS = fixed("_≡_", 3);
  public static final Global BOTH = right("_×_", 2);
  public static final Global ABSURD = new Global("⊥");

  private Library() {}

  private static Global fixed(String name, int precedence) {
    return new Global(name, new Fixity(Associativity.NONE, precedence));
  }

  private static Global left(String name, int precedence) {
    return new Global(name, new Fixity(Associativity.LEFT, precedence));
  }

  private static Global right(String name, int precedence) {
    return new Global(name, new Fixity(Associativity.RIGHT, precedence));
  }
}
