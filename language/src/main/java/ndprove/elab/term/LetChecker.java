package ndprove.elab.term;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import ndprove.elab.context.Context;
import ndprove.elab.context.Notations;
import ndprove.elab.core.Typed;
import ndprove.elab.error.IrrelevanceErrors;
import ndprove.elab.pattern.ConstructorPatterns;
import ndprove.elab.scope.Spelling;
import ndprove.elab.state.Elaboration;
import ndprove.elab.state.NotationDeclarations;
import ndprove.elab.unify.Blockers;
import ndprove.elab.unify.Task;
import ndprove.elab.variable.Generalised;
import ndprove.kernel.Binder;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Types;
import ndprove.kernel.Value;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.Binding;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;
import org.jspecify.annotations.Nullable;

/** Elaborates {@code let}. Its names stand for their values, so nothing is left of it. */
public record LetChecker(Elaboration elaboration) {

  /** What follows a pattern waits until the type of the pattern's value is known. */
  Value check(Expression.Let let, Value type, Context outer) {
    return checkFrom(0, let, NotationDeclarations.of(let.declarations()), type, outer);
  }

  private Value checkFrom(
      int first, Expression.Let let, NotationDeclarations spellings, Value type, Context outer) {
    List<Declaration> declarations = let.declarations();
    Context context = outer;
    for (int index = first; index < declarations.size(); ) {
      Declaration declaration = declarations.get(index);
      int end =
          Math.min(
              index + (declaration instanceof Declaration.Signature ? 2 : 1), declarations.size());
      if (declaration instanceof Declaration.Clause clause
          && isPattern(leftOf(clause, "", spellings, context), context)) {
        Typed subject = elaboration.infer(rightOf(clause), context, true);
        Expression pattern = leftOf(clause, "", spellings, context);
        Context before = context;
        return whenKnown(
            subject.type(),
            pattern.span(),
            type,
            before,
            () ->
                checkFrom(end, let, spellings, type, destructure(pattern, subject, false, before)));
      }
      context = bind(declarations.subList(index, end), spellings, context);
      index = end;
    }
    return elaboration.check(let.body(), type, context);
  }

  /** Puts off the check of a term that starts by taking apart a value of type {@code matched}. */
  Value whenKnown(Value matched, Span span, Value type, Context context, Supplier<Value> check) {
    return new Postponement(elaboration, span, type, context, Task.Resort.LATER)
        .until(() -> !Blockers.isBlocked(matched), () -> true, check);
  }

  Context bind(List<Declaration> declarations, Context outer) {
    return bind(declarations, NotationDeclarations.of(declarations), outer);
  }

  public Context bind(
      List<Declaration> declarations, NotationDeclarations spellings, Context outer) {
    return bind(declarations, spellings, false, outer);
  }

  private Context bind(
      List<Declaration> declarations,
      NotationDeclarations spellings,
      boolean instances,
      Context outer) {
    Context context = outer;
    Declaration.Signature signature = null;
    for (Declaration declaration : declarations) {
      if (declaration instanceof Declaration.Clause clause) {
        context = define(signature, clause, spellings, instances, context);
        signature = null;
      } else if (signature != null) {
        throw undefined(signature);
      } else if (declaration instanceof Declaration.Signature next) {
        signature = next;
      } else if (declaration instanceof Declaration.ModuleStatement statement
          && !(statement instanceof Declaration.Import)) {
        context = elaboration.openLocally(statement, context);
      } else if (declaration instanceof Declaration.Modified modified) {
        context =
            bind(
                modified.declarations(),
                spellings,
                instances || modified.modifier() == Declaration.Modifier.INSTANCE,
                context);
      } else if (!(declaration instanceof Declaration.Inline
          || declaration instanceof Declaration.Infix
          || declaration instanceof Declaration.Syntax)) {
        throw new DiagnosticException(
            ErrorKind.SCOPE, declaration.span(), "a let cannot hold this declaration; use `where`");
      }
    }
    if (signature != null) {
      throw undefined(signature);
    }
    return context;
  }

  private static Expression rightOf(Declaration.Clause clause) {
    Expression right = clause.right();
    if (right == null
        || clause.where() != null
        || !clause.steps().isEmpty()
        || !clause.withPatterns().isEmpty()) {
      throw new DiagnosticException(
          ErrorKind.SCOPE,
          clause.span(),
          "a definition in a let is a plain equation, without `with`, `rewrite` or `where`");
    }
    return right;
  }

  private static DiagnosticException undefined(Declaration.Signature signature) {
    return new DiagnosticException(
        ErrorKind.SCOPE,
        signature.name().span(),
        signature.name().text() + " must be defined right after its signature");
  }

  private Context define(
      Declaration.@Nullable Signature signature,
      Declaration.Clause clause,
      NotationDeclarations spellings,
      boolean instance,
      Context context) {
    Expression right = rightOf(clause);
    String declared = signature == null ? "" : signature.name().text();
    Expression left = leftOf(clause, declared, spellings, context);
    String name =
        left.head() instanceof Expression.Name own
            ? own.text()
            : left.head() instanceof Expression.Underscore ? "_" : null;
    if (signature != null && !declared.equals(name)) {
      throw undefined(signature);
    }
    if (name == null || (signature == null && isPattern(left, context))) {
      return destructure(left, elaboration.infer(right, context, true), false, context);
    }
    if (left instanceof Expression.Application application) {
      right =
          new Expression.Lambda(
              clause.span(), parametersOf(application.arguments(), context), right);
    }
    Typed meaning;
    if (signature == null) {
      meaning = elaboration.infer(right, context, false);
    } else {
      Value type = Generalised.ofType(elaboration, signature.type(), context);
      Context inside = context.ofArgument(Binder.ANONYMOUS.withIrrelevance(signature.irrelevant()));
      meaning = new Typed(elaboration.check(right, type, inside), type);
    }
    return (instance ? context.withInstance(meaning) : context)
        .define(name, meaning, spellings.get(name), signature != null && signature.irrelevant());
  }

  private static Expression leftOf(
      Declaration.Clause clause, String declared, NotationDeclarations spellings, Context context) {
    return clause.left() instanceof Expression.Name
        ? clause.left()
        : Notations.ofClause(context, declared, spellings.get(declared))
            .resolvePattern(clause.left());
  }

  private static boolean isPattern(Expression left, Context context) {
    return left instanceof Expression.Application
        && left.head() instanceof Expression.Name applied
        && Notations.isConstructor(applied, context);
  }

  private static List<Binding> parametersOf(List<Argument> arguments, Context context) {
    List<Binding> parameters = new ArrayList<>();
    for (Argument argument : arguments) {
      Expression pattern = argument.expression();
      if (pattern instanceof Expression.Underscore) {
        pattern = new Expression.Name(pattern.span(), "_");
      }
      parameters.add(
          pattern instanceof Expression.Name name && !Notations.isConstructor(name, context)
              ? new Binding.Variables(
                  argument.span(), List.of(name), argument.visibility(), null, argument.name())
              : new Binding.Pattern(argument.span(), pattern, argument.visibility(), null));
    }
    return parameters;
  }

  /** Binds the variables of a record pattern to the fields of a value. */
  Context destructure(Expression written, Typed subject, boolean irrelevant, Context outer) {
    Expression pattern = Notations.resolvePattern(written, outer);
    if (pattern instanceof Expression.Underscore) {
      return outer;
    }
    if (pattern instanceof Expression.As as) {
      return destructure(
          as.pattern(),
          subject,
          irrelevant,
          outer.define(as.name().text(), subject, Spelling.PLAIN, irrelevant));
    }
    if (pattern instanceof Expression.Name name && !Notations.isConstructor(name, outer)) {
      return outer.define(name.text(), subject, Spelling.PLAIN, irrelevant);
    }
    if (irrelevant) {
      throw IrrelevanceErrors.match(pattern.span());
    }
    ConstructorPatterns patterns = new ConstructorPatterns(elaboration, outer);
    Global type = patterns.dataTypeFor(pattern, subject.type());
    if (!type.constant().asData().eta()) {
      throw new DiagnosticException(
          ErrorKind.TYPE,
          pattern.span(),
          "only a record can be taken apart here, and "
              + outer.show(type)
              + " is not one; use `with` or a pattern λ");
    }
    ConstructorPatterns.Reading reading = patterns.read(pattern, type);
    Context context = outer;
    for (int field = 0; field < reading.fields().size(); field++) {
      Value value = Evaluator.project(subject.value(), reading.constructor(), field);
      Value fieldType =
          Objects.requireNonNull(
              Types.ofField(type, subject.value(), reading.constructor(), field));
      context =
          destructure(
              reading.fields().get(field),
              new Typed(value, fieldType),
              reading.constructor().ignoresField(field),
              context);
    }
    return context;
  }
}
