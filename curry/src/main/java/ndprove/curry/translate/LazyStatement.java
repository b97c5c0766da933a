package ndprove.curry.translate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import ndprove.curry.core.Claim;
import ndprove.curry.core.FlatOperation;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerm.Abort;
import ndprove.curry.core.FlatTerm.Apply;
import ndprove.curry.core.FlatTerm.Call;
import ndprove.curry.core.FlatTerm.Case;
import ndprove.curry.core.FlatTerm.Choice;
import ndprove.curry.core.FlatTerm.Collect;
import ndprove.curry.core.FlatTerm.Construct;
import ndprove.curry.core.FlatTerm.Fail;
import ndprove.curry.core.FlatTerm.Lambda;
import ndprove.curry.core.FlatTerm.Let;
import ndprove.curry.core.FlatTerm.Literal;
import ndprove.curry.core.FlatTerm.Operator;
import ndprove.curry.core.FlatTerm.Primitive;
import ndprove.curry.core.FlatTerm.Variable;
import ndprove.curry.core.FlatTerms;
import ndprove.curry.core.Lists;
import ndprove.curry.core.Name;
import ndprove.curry.core.Property;
import ndprove.curry.core.Type;
import ndprove.curry.translate.agda.AgdaName;
import ndprove.curry.translate.agda.Code;
import ndprove.curry.translate.agda.Names;
import ndprove.curry.translate.agda.Paragraph;
import ndprove.curry.translate.agda.PreludeNames;
import ndprove.curry.translate.agda.Writer;
import ndprove.curry.translate.agda.Writer.Equation;
import org.jspecify.annotations.Nullable;

/**
 * States a property without parameters about the lazy program itself. The program is data for the
 * prelude's machine, so the proof is a computation of the kernel.
 */
public final class LazyStatement {
  /**
   * A search gets two to the power of this many steps. Stored proofs have it in their statements.
   */
  private static final int STEPS_EXPONENT = 20;

  private static final String IMPORT = "import curry.lazy as Lazy";
  private static final Type TERM = Type.of(Name.of("", "term"));

  private final Names names = new Names();
  private final List<FlatOperation> operations;

  private LazyStatement(List<FlatOperation> operations) {
    this.operations = operations;
  }

  /** A translation of this property alone; null if the machine cannot run it. */
  public static @Nullable Translation of(Property.Stated property) {
    List<FlatTerm> operands = property.claim().operands();
    boolean fits =
        property.parameters().isEmpty()
            && (property.claim() instanceof Claim.Compare
                || property.claim() instanceof Claim.Observe);
    return fits ? new LazyStatement(FlatTerms.reachable(operands)).translate(property) : null;
  }

  private Translation translate(Property.Stated property) {
    AgdaName title = names.global(property.name(), false);
    List<Paragraph> blocks = new ArrayList<>(List.of(new Paragraph(IMPORT, Set.of(), Set.of())));
    List<Code> numbered = new ArrayList<>();
    for (FlatOperation operation : operations) {
      AgdaName name = names.global(operation.name().text() + " " + numbered.size(), false);
      blocks.add(
          definition(
              name,
              TERM,
              term(FlatTerm.lambda(operation.parameters(), operation.body()), List.of())));
      numbered.add(name.of());
    }
    AgdaName program = names.global("program", false);
    blocks.add(definition(program, Type.of(Name.LIST, TERM), list(numbered)));
    Code holds =
        PreludeNames.EQUALS.of(test(property.claim(), program.of()), PreludeNames.TRUE.of());
    blocks.add(
        writer()
            .statement(title, List.of(), holds)
            .after(
                Paragraph.ofComment("Stated on the lazy program, which a machine runs as data.")));
    Set<String> uses = new HashSet<>();
    blocks.forEach(block -> uses.addAll(block.uses()));
    Paragraph whole =
        new Paragraph(String.join("\n\n", Lists.map(blocks, Paragraph::text)), Set.of(), uses);
    return new Translation(
        List.of(),
        List.of(),
        Map.of(property.name(), whole),
        Map.of(property.name(), new Obligation.Faithful(title.name())),
        Set.of());
  }

  private Writer writer() {
    return new Writer(
        names, type -> PreludeNames.TYPES.getOrDefault(type, new AgdaName("Lazy.Term")));
  }

  private Paragraph definition(AgdaName name, Type type, Code value) {
    return writer()
        .functions(
            List.of(new Writer.Definition(name, type, List.of(new Equation(List.of(), value)))));
  }

  private Code test(Claim claim, Code program) {
    if (claim instanceof Claim.Compare compare) {
      String relation = compare.relation().name().toLowerCase(Locale.ROOT).replace('_', '-');
      return related(relation, compare.left(), compare.right(), program);
    }
    FlatTerm operand = claim.operands().get(0);
    return switch (((Claim.Observe) claim).observation()) {
      case ALWAYS -> related("subset", operand, FlatTerm.TRUE, program);
      case EVENTUALLY -> related("superset", operand, FlatTerm.TRUE, program);
      case UNIQUELY -> related("single-equal", operand, FlatTerm.TRUE, program);
      case FAILING -> related("subset", operand, new Fail(operand.type()), program);
      case SUCCESSFUL -> related("overlapping", operand, operand, program);
      case DETERMINISTIC -> related("single-equal", operand, operand, program);
    };
  }

  private Code related(String relation, FlatTerm left, FlatTerm right, Code program) {
    Function<FlatTerm, Code> values =
        side -> lazy("values", numeral(STEPS_EXPONENT), program, term(side, List.of()));
    return lazy("related", lazy(relation), values.apply(left), values.apply(right));
  }

  /** The innermost variable comes first in the scope. */
  private Code term(FlatTerm term, List<Variable> scope) {
    Function<FlatTerm, Code> part = child -> term(child, scope);
    if (term instanceof Variable variable) {
      return lazy("var", numeral(scope.indexOf(variable)));
    } else if (term instanceof Literal literal) {
      return lazy("number", Encoder.integer(literal));
    } else if (term instanceof Call call) {
      return applied(
          lazy("call", numeral(operations.indexOf(call.operation()))),
          Lists.map(call.arguments(), part));
    } else if (term instanceof Apply apply) {
      return applied(part.apply(apply.function()), Lists.map(apply.arguments(), part));
    } else if (term instanceof Construct data) {
      return lazy(
          "construct", numeral(data.tag().index()), list(Lists.map(data.arguments(), part)));
    } else if (term instanceof Lambda lambda) {
      FlatTerm rest = FlatTerm.lambda(Lists.drop(lambda.parameters(), 1), lambda.body());
      return lazy("lambda", under(lambda.parameters().subList(0, 1), rest, scope));
    } else if (term instanceof Let let) {
      return lazy(
          "share", part.apply(let.value()), under(List.of(let.variable()), let.body(), scope));
    } else if (term instanceof Case split) {
      return lazy(
          "select",
          part.apply(split.scrutinee()),
          list(Lists.map(split.branches(), branch -> numeral(branch.fields().size()))),
          list(
              Lists.map(split.branches(), branch -> under(branch.fields(), branch.body(), scope))));
    } else if (term instanceof Choice choice) {
      return lazy("either", part.apply(choice.left()), part.apply(choice.right()));
    } else if (term instanceof Primitive primitive) {
      return lazy(
          "compute",
          operator(primitive.operator()),
          part.apply(primitive.left()),
          part.apply(primitive.right()));
    } else if (term instanceof FlatTerm.Free free) {
      return lazy("free", under(List.of(free.variable()), free.body(), scope));
    } else if (term instanceof FlatTerm.Unify unify) {
      return lazy(
          unify.lazy() ? "match" : "unify", part.apply(unify.left()), part.apply(unify.right()));
    } else if (term instanceof Fail) {
      return lazy("failure");
    } else if (term instanceof Collect search) {
      return search(search, List.of(), scope);
    } else if (term instanceof Abort || term instanceof FlatTerm.Beyond) {
      return lazy("error");
    }
    throw new IllegalStateException("unknown term " + term);
  }

  /** Each argument is finished, and gets a variable, before the search begins. */
  private Code search(Collect search, List<Variable> finished, List<Variable> scope) {
    if (finished.size() == search.arguments().size()) {
      Code call =
          applied(term(search.function(), scope), Lists.map(finished, each -> term(each, scope)));
      return lazy("collect", lazy(search.yields().name().toLowerCase(Locale.ROOT)), call);
    }
    FlatTerm argument = search.arguments().get(finished.size());
    List<Variable> named = List.of(Variable.anonymous(argument.type()));
    return lazy(
        "share-finished",
        term(argument, scope),
        search(search, Lists.joined(finished, named), Lists.joined(named, scope)));
  }

  private Code under(List<Variable> variables, FlatTerm body, List<Variable> scope) {
    return term(body, Lists.joined(variables, scope));
  }

  private static Code operator(Operator operator) {
    return lazy(
        operator == Operator.LESS_OR_EQUAL ? "at-most" : operator.name().toLowerCase(Locale.ROOT));
  }

  private static Code applied(Code function, List<Code> arguments) {
    return arguments.stream().reduce(function, (head, argument) -> lazy("apply", head, argument));
  }

  private static Code list(List<Code> elements) {
    return elements.isEmpty()
        ? PreludeNames.NIL.of()
        : PreludeNames.CONS.of(elements.get(0), list(Lists.drop(elements, 1)));
  }

  private static Code numeral(int value) {
    return new Code.Numeral(BigInteger.valueOf(value));
  }

  private static Code lazy(String name, Code... arguments) {
    return new AgdaName("Lazy." + name).of(arguments);
  }
}
