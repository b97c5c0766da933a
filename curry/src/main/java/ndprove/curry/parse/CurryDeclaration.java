package ndprove.curry.parse;

import java.util.List;
import ndprove.curry.parse.CurryTerm.Identifier;

/** A declaration, at the top level or local. */
public sealed interface CurryDeclaration {

  /** {@code names :: context => type}. */
  record Signature(List<Identifier> names, List<TypeTerm> context, TypeTerm type)
      implements CurryDeclaration {}

  /** One rule of a function, or the definition of a variable. */
  record Equation(Identifier name, CurryRule rule) implements CurryDeclaration {}

  /** {@code pattern = value}; the rule has no patterns of its own. */
  record Destructuring(CurryTerm pattern, CurryRule rule) implements CurryDeclaration {}

  /** {@code names free}. */
  record FreeVariables(List<Identifier> names) implements CurryDeclaration {}

  /** {@code infixl 6 names}, and its kin. */
  record Fixities(List<Identifier> names, CurryFixity fixity) implements CurryDeclaration {}

  /**
   * Operations without rules; {@code reason} follows the name in a message. The methods of a class
   * come with the fixities that its body declares.
   */
  record External(List<Identifier> names, String reason, List<Fixities> fixities)
      implements CurryDeclaration {}

  /** A {@code data} or {@code newtype} declaration. An external type has no variants. */
  record Data(
      Identifier name,
      List<Identifier> parameters,
      List<Variant> variants,
      List<String> deriving,
      boolean isNewtype)
      implements CurryDeclaration {}

  /** A constructor. It has one label for each field, or none. */
  record Variant(Identifier name, List<TypeTerm> fields, List<Identifier> labels) {}

  /** A {@code type} declaration. */
  record Synonym(Identifier name, List<Identifier> parameters, TypeTerm type)
      implements CurryDeclaration {}

  /** The head of an instance declaration: the class applied to types. */
  record Instance(TypeTerm head) implements CurryDeclaration {}

  /** A declaration that has had its effect during parsing, or has none. */
  record Ignored() implements CurryDeclaration {}
}
