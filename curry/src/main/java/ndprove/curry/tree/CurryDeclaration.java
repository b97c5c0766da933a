package ndprove.curry.tree;

import java.util.List;
import ndprove.curry.tree.CurryTerm.Identifier;
import ndprove.syntax.source.Diagnostic;

/** A declaration, at the top level or local. */
public sealed interface CurryDeclaration {

  /** {@code names :: context => type}. */
  record Signature(List<Identifier> names, List<TypeTerm> context, TypeTerm type)
      implements CurryDeclaration {}

  /** A rule as written. What its left side defines depends on which names are constructors. */
  record Definition(CurryTerm left, CurryRule rule) implements CurryDeclaration {}

  /** One rule of a function, or the definition of a variable. */
  record Equation(Identifier name, CurryRule rule) implements CurryDeclaration {}

  /** {@code pattern = value}; the rule has no patterns of its own. */
  record Destructuring(CurryTerm pattern, CurryRule rule) implements CurryDeclaration {}

  /** {@code names free}. */
  record FreeVariables(List<Identifier> names) implements CurryDeclaration {}

  /** {@code infixl 6 names}, and its kin. */
  record Fixities(List<Identifier> names, CurryFixity fixity) implements CurryDeclaration {}

  /** {@code names external}. */
  record External(List<Identifier> names) implements CurryDeclaration {}

  /** A {@code data} or {@code newtype} declaration. An external type has no variants. */
  record Data(
      Identifier name,
      List<Identifier> parameters,
      List<Variant> variants,
      List<Identifier> deriving,
      boolean isNewtype)
      implements CurryDeclaration {}

  /** A constructor. It has one label for each field, or none. */
  record Variant(Identifier name, List<TypeTerm> fields, List<Identifier> labels) {}

  /** A {@code type} declaration. */
  record Synonym(Identifier name, List<Identifier> parameters, TypeTerm type)
      implements CurryDeclaration {}

  /** {@code class context => name parameters where members}. */
  record ClassDefinition(
      List<TypeTerm> context,
      Identifier name,
      List<Identifier> parameters,
      List<CurryDeclaration> members)
      implements CurryDeclaration {}

  /** {@code instance context => head where members}; the head is the class applied to types. */
  record Instance(List<TypeTerm> context, TypeTerm head, List<CurryDeclaration> members)
      implements CurryDeclaration {}

  /** A declaration with a syntax error, and the values and the types or classes it may define. */
  record Unreadable(Diagnostic problem, List<Identifier> values, List<Identifier> types)
      implements CurryDeclaration {}

  /** A declaration that has had its effect during parsing, or has none. */
  record Ignored() implements CurryDeclaration {}
}
