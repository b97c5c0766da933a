package ndprove.curry.parse;

import java.util.List;
import java.util.function.Predicate;
import ndprove.curry.core.Lists;
import ndprove.curry.tree.CurryDeclaration;
import ndprove.curry.tree.CurryRule;
import ndprove.curry.tree.CurryTerm;
import ndprove.curry.tree.CurryTerm.Identifier;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;

/** Tells the rules of functions from the definitions of patterns. */
public final class LeftSides {
  private final Predicate<Identifier> isConstructor;

  public LeftSides(Predicate<Identifier> isConstructor) {
    this.isConstructor = isConstructor;
  }

  /** A definition becomes an equation or a destructuring; other declarations stay. */
  public CurryDeclaration resolve(CurryDeclaration declaration) {
    if (!(declaration instanceof CurryDeclaration.Definition definition)) {
      return declaration;
    }
    CurryTerm left = inPrefixForm(definition.left());
    CurryRule rule = definition.rule();
    if (!(left.head() instanceof Identifier name) || isConstructor.test(name)) {
      return new CurryDeclaration.Destructuring(left, rule);
    } else if (!name.qualifier().isEmpty()) {
      throw new DiagnosticException(
          ErrorKind.PARSE, name.span(), "a rule must start with the plain name of its function");
    }
    return new CurryDeclaration.Equation(
        name, new CurryRule(left.arguments(), rule.results(), rule.locals(), rule.span()));
  }

  /** A left side defines its first operator that is no constructor, whatever the fixities are. */
  private CurryTerm inPrefixForm(CurryTerm left) {
    if (left instanceof CurryTerm.Application application) {
      return new CurryTerm.Application(
          inPrefixForm(application.function()), application.argument(), left.span());
    } else if (left instanceof CurryTerm.Infix row) {
      List<CurryTerm.Operand> operands = row.operands();
      List<Identifier> operators = row.operators();
      for (int index = 0; index < operators.size(); index++) {
        if (!isConstructor.test(operators.get(index))) {
          CurryTerm before =
              CurryTerm.Infix.of(operands.subList(0, index + 1), operators.subList(0, index));
          CurryTerm after =
              CurryTerm.Infix.of(Lists.drop(operands, index + 1), Lists.drop(operators, index + 1));
          return CurryTerm.apply(operators.get(index), List.of(before, after), left.span());
        }
      }
    }
    return left;
  }
}
