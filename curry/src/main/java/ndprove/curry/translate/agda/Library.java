package ndprove.curry.translate.agda;

import static ndprove.curry.translate.agda.Shape.function;

import ndprove.syntax.tree.Fixity;
import ndprove.syntax.tree.Fixity.Associativity;

/** What translations use from the prelude, with the types and fixities that it has there. */
public final class Library {
  private static final Shape A = new Shape.Parameter("A");
  private static final Shape B = new Shape.Parameter("B");

  public static final Global BOOL = new Global("𝔹");
  public static final Global NAT = new Global("ℕ");
  public static final Global INT = new Global("ℤ");
  public static final Global LIST = new Global("𝕃");
  public static final Global MAYBE = new Global("maybe");
  public static final Global TREE = new Global("ND");
  public static final Global PLAN = new Global("Choice");
  static final Global SIGMA = new Global("Σ");
  static final Global UNIT = new Global("⊤");
  static final Shape SET = Shape.of(new Global("Set"));

  private static final Shape TRUTH = Shape.of(BOOL);
  private static final Shape NATURAL = Shape.of(NAT);
  private static final Shape INTEGER = Shape.of(INT);
  private static final Shape LIST_A = Shape.of(LIST, A);
  private static final Shape MAYBE_A = Shape.of(MAYBE, A);
  private static final Shape MAYBE_B = Shape.of(MAYBE, B);
  private static final Shape TREE_A = Shape.of(TREE, A);
  private static final Shape TREE_B = Shape.of(TREE, B);
  private static final Shape CHOICE = Shape.of(PLAN);
  private static final Shape ON_NATURALS = function(NATURAL, NATURAL, NATURAL);
  private static final Shape ON_INTEGERS = function(INTEGER, INTEGER, INTEGER);
  private static final Shape COMPARISON = function(INTEGER, INTEGER, TRUTH);
  private static final Shape SAME = function(A, A, TRUTH);

  public static final Global TRUE = plain("tt", TRUTH);
  public static final Global FALSE = plain("ff", TRUTH);
  public static final Global NOT = fixed("~_", 7, TRUTH, TRUTH);
  public static final Global AND = right("_&&_", 6, TRUTH, TRUTH, TRUTH);
  public static final Global OR = right("_||_", 5, TRUTH, TRUTH, TRUTH);
  public static final Global IF = right("if_then_else_", 4, TRUTH, A, A, A);

  public static final Global ZERO = plain("zero", NATURAL);
  public static final Global SUCCESSOR = plain("suc", NATURAL, NATURAL);
  public static final Global PLUS = left("_+_", 9, ON_NATURALS);
  public static final Global TIMES = left("_*_", 10, ON_NATURALS);
  public static final Global SAME_NATURAL = fixed("_=ℕ_", 8, NATURAL, NATURAL, TRUTH);

  public static final Global POSITIVE = plain("pos", NATURAL, INTEGER);
  public static final Global NEGATE = fixed("-ℤ_", 11, INTEGER, INTEGER);
  public static final Global ADD = left("_+ℤ_", 9, ON_INTEGERS);
  public static final Global MULTIPLY = left("_*ℤ_", 10, ON_INTEGERS);
  public static final Global DIVIDE = left("_divℤ_", 10, ON_INTEGERS);
  public static final Global MODULO = left("_modℤ_", 10, ON_INTEGERS);
  public static final Global AT_MOST = fixed("_≤ℤ_", 8, COMPARISON);
  public static final Global SAME_INTEGER = fixed("_=ℤ_", 8, COMPARISON);

  public static final Global NIL = plain("[]", LIST_A);
  public static final Global CONS = right("_::_", 6, A, LIST_A, LIST_A);
  public static final Global APPEND = right("_++_", 6, LIST_A, LIST_A, LIST_A);
  public static final Global LISTED = plain("list-member", SAME, A, LIST_A, TRUTH);
  public static final Global DISTINCT = plain("#distinct", SAME, LIST_A, NATURAL);
  public static final Global PASSING = plain("#passing", function(A, TRUTH), LIST_A, NATURAL);

  public static final Global JUST = plain("just", A, MAYBE_A);
  public static final Global NOTHING = plain("nothing", MAYBE_A);
  public static final Global MAYBE_MAP = plain("_$?_", function(A, B), MAYBE_A, MAYBE_B);
  public static final Global MAYBE_BIND = plain("_?$?_", function(A, MAYBE_B), MAYBE_A, MAYBE_B);
  public static final Global CHOOSE = plain("choose", CHOICE, TRUTH);
  public static final Global LEFT_PLAN = plain("lchoice", CHOICE, CHOICE);
  public static final Global RIGHT_PLAN = plain("rchoice", CHOICE, CHOICE);

  public static final Global VALUE = plain("Val", A, TREE_A);
  public static final Global EITHER = right("_??_", 8, TREE_A, TREE_A, TREE_A);
  public static final Global FAIL = plain("Fail", TREE_A);
  public static final Global TREE_MAP = plain("_$*_", function(A, B), TREE_A, TREE_B);
  public static final Global TREE_BIND = plain("_*$*_", function(A, TREE_B), TREE_A, TREE_B);
  public static final Global VALUES = plain("vals-of", TREE_A, LIST_A);
  public static final Global ALWAYS = plain("always", Shape.of(TREE, TRUTH), TRUTH);
  public static final Global EVENTUALLY = plain("eventually", Shape.of(TREE, TRUTH), TRUTH);

  public static final Global MEMBER = fixed("_∈_", 3, A, TREE_A, SET);
  public static final Global EQUALS = fixed("_≡_", 3, A, A, SET);
  public static final Global BOTH = right("_×_", 2, SET, SET, SET);
  public static final Global ABSURD = plain("⊥", SET);

  private Library() {}

  private static Global plain(String name, Shape... parts) {
    return new Global(name, Fixity.DEFAULT, function(parts));
  }

  private static Global fixed(String name, int precedence, Shape... parts) {
    return new Global(name, new Fixity(Associativity.NONE, precedence), function(parts));
  }

  private static Global left(String name, int precedence, Shape... parts) {
    return new Global(name, new Fixity(Associativity.LEFT, precedence), function(parts));
  }

  private static Global right(String name, int precedence, Shape... parts) {
    return new Global(name, new Fixity(Associativity.RIGHT, precedence), function(parts));
  }
}
