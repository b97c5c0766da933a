package ndprove.search.auto.write;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import ndprove.elab.core.Primitives;
import ndprove.elab.print.Naming;
import ndprove.search.auto.clause.Tidying;
import ndprove.search.auto.clause.WithClause;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Binders;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Head;
import ndprove.search.auto.term.Inference;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.term.Unreadable;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.Binding;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Trees;
import org.jspecify.annotations.Nullable;

/** Turns values, types and proofs into expressions. */
final class TermWriter {
  private static final Expression MAXIMUM =
      Naming.PLAIN.spellingOfLevel(Primitives.MAXIMUM.name()).head();

  private final Theory theory;
  private final Vocabulary vocabulary;
  private final Implicits implicits;
  private final HelperLemmas helpers;

  TermWriter(Theory theory, Vocabulary vocabulary, Map<Form, Symbol> inScope) {
    this.theory = theory;
    this.vocabulary = vocabulary;
    this.implicits = new Implicits(theory, vocabulary::isRecordLiteral);
    this.helpers = new HelperLemmas(theory, vocabulary, this, inScope);
  }

  HelperLemmas helpers() {
    return helpers;
  }

  VariableNames newNames() {
    return new VariableNames(vocabulary, theory.logic(), vocabulary.fixed());
  }

  Expression.Name nameOf(Symbol symbol) {
    return Trees.name(vocabulary.spellingOf(symbol).name());
  }

  Declaration signature(Symbol lemma) {
    return Trees.signature(nameOf(lemma).text(), write(lemma.type(), true, newNames()));
  }

  // A qualified operator reads better in front of its arguments.
  private static Expression.Name operator(Naming.Spelling spelling) {
    return spelling.head().isQualified() ? Trees.name(spelling.name()) : spelling.head();
  }

  /** {@code isTypeKnown} says whether the place where it stands tells the form's type. */
  Expression write(Form form, boolean isTypeKnown, VariableNames names) {
    Head head = form.head();
    if (head instanceof Inference inference) {
      return inference(form, inference, isTypeKnown, names);
    }
    if (head instanceof Head.Binding binding) {
      return binding.isType() ? functionType(form, binding, names) : lambda(form, Form.SET, names);
    }
    if (head instanceof Head.Sort) {
      Form level = theory.normalise(form.argument(0));
      return level.head() instanceof Head.Level closed && level.count() == 0
          ? Trees.universe(BigInteger.valueOf(closed.offset()), false)
          : Trees.call(Trees.SET, write(level, true, names));
    }
    if (head instanceof Head.Level level) {
      return level(level.offset(), form.arguments(), names);
    }
    if (head instanceof Head.Numeral numeral) {
      return Trees.number(numeral.number());
    }
    if (head instanceof Head.Field field) {
      Naming.Spelling spelling = vocabulary.spellingOf(field);
      Expression projection = spelling == null ? Trees.UNDERSCORE : Trees.name(spelling.name());
      return Trees.call(projection, writeAll(form.arguments(), names));
    }
    if (head instanceof Head.Bound) {
      throw new IllegalArgumentException("a binder is opened before its body is written");
    }
    if (head instanceof Local) {
      return call(form, isTypeKnown, names);
    }
    Symbol symbol = (Symbol) head;
    Expression literal =
        form.isConstructed()
            ? vocabulary.recordOf(symbol, at -> write(form.argument(at), true, names))
            : null;
    if (literal != null) {
      return literal;
    }
    int number = numberOf(form);
    return number >= 0 ? Trees.number(BigInteger.valueOf(number)) : call(form, isTypeKnown, names);
  }

  private int numberOf(Form form) {
    if (!form.isConstructed() || !vocabulary.hasNumerals(((Symbol) form.head()).dataType())) {
      return -1;
    }
    int previous = form.count() == 0 ? -1 : numberOf(form.argument(0));
    return form.count() == 0 || previous >= 0 ? previous + 1 : -1;
  }

  private Expression level(int offset, List<Form> operands, VariableNames names) {
    if (!vocabulary.canName(Primitives.MAXIMUM)) {
      return Trees.UNDERSCORE;
    }
    Expression level =
        writeAll(operands, names).stream()
            .reduce((left, right) -> Trees.call(MAXIMUM, left, right))
            .orElse(Trees.name("lzero"));
    for (int step = 0; step < offset; step++) {
      level = Trees.call(Trees.name("lsuc"), level);
    }
    return level;
  }

  private Expression call(Form form, boolean isTypeKnown, VariableNames names) {
    Head head = form.head();
    Naming.Spelling spelling =
        head instanceof Symbol symbol
            ? vocabulary.spellingOf(symbol)
            : new Naming.Spelling(names.mention((Local) head), null, 0);
    BitSet needed = implicits.needed(form, isTypeKnown);
    // An operator keeps its notation if one operand can carry the types instead.
    int carrier =
        spelling.notation() == null || needed.isEmpty() ? -1 : implicits.carrierOf(form, needed);
    if (carrier >= 0) {
      needed.clear();
    }
    boolean isDerivation =
        isTypeKnown
            && form.isConstructed()
            && ((Symbol) head).dataType().arity() > ((Symbol) head).parameters();
    List<Argument> arguments = new ArrayList<>();
    List<Argument> skipped = new ArrayList<>();
    for (int at = spelling.dropped(); at < form.count(); at++) {
      Form argument = form.argument(at);
      if (!implicits.isHidden(head, at)) {
        boolean isLeftOut = isDerivation && implicits.isForced(form, at);
        Expression operand =
            isLeftOut
                ? Trees.UNDERSCORE
                : at == carrier ? write(argument, false, names) : operand(form, at, names);
        arguments.add(Argument.explicit(operand));
        skipped.clear();
      } else if (needed.get(at)) {
        arguments.addAll(skipped);
        arguments.add(
            Trees.argument(write(argument, true, names), implicits.visibilityAt(head, at)));
        skipped.clear();
      } else {
        skipped.add(Trees.argument(Trees.UNDERSCORE, implicits.visibilityAt(head, at)));
      }
    }
    return Trees.apply(operator(spelling), arguments);
  }

  private Expression operand(Form call, int at, VariableNames names) {
    List<Local> parameters = implicits.telescopeOf(call.head()).variables();
    return call.argument(at).isLambda() && at < parameters.size()
        ? lambda(call.argument(at), parameters.get(at).type(), names)
        : write(call.argument(at), true, names);
  }

  private List<Expression> writeAll(List<Form> forms, VariableNames names) {
    return forms.stream().map(form -> write(form, true, names)).toList();
  }

  // The type only suggests names, and need not be a function type.
  private Expression lambda(Form form, Form type, VariableNames outer) {
    VariableNames names = outer.inner();
    List<Binding> binders = new ArrayList<>();
    Form body = form;
    Form rest = type;
    while (body.head() instanceof Head.Binding binding && !binding.isType()) {
      boolean hasType = rest.isFunctionType();
      Local variable = new Local(binding.name(), hasType ? rest.argument(0) : Form.LEVEL_ZERO);
      String name = Binders.isDependent(body) ? names.of(variable) : "_";
      binders.add(Trees.variable(name, binding.visibility()));
      body = body.open(variable.form());
      rest = hasType ? rest.open(variable.form()) : rest;
    }
    return Trees.lambda(binders, write(body, true, names));
  }

  private Expression functionType(Form form, Head.Binding binding, VariableNames outer) {
    Form domain = form.argument(0);
    if (!binding.visibility().isHidden() && !Binders.isDependent(form)) {
      return Trees.arrow(write(domain, true, outer), write(form.open(Form.SET), true, outer));
    }
    Expression type = domain.isLevelType() ? null : write(domain, true, outer);
    VariableNames names = outer.inner();
    Local variable = new Local(binding.name(), domain);
    String name = names.of(variable);
    return Trees.pi(
        name, binding.visibility(), type, write(form.open(variable.form()), true, names));
  }

  private Expression inference(
      Form form, Inference step, boolean isTypeKnown, VariableNames names) {
    if (step.kind() == Inference.Kind.REFLEXIVITY) {
      return helpers.reflexivity();
    }
    if (step.kind() == Inference.Kind.FORCED) {
      return Trees.UNDERSCORE;
    }
    if (step.kind() == Inference.Kind.ANNOTATION
        && (isTypeKnown || tellsItsType(form.argument(1)))) {
      return write(
          form.argument(1).apply(form.arguments().subList(2, form.count())), isTypeKnown, names);
    }
    if (step.kind() == Inference.Kind.SPLIT || step.kind() == Inference.Kind.COMPUTATION) {
      throw new Unreadable("the proof needs clauses of its own");
    }
    Expression chain = transitivity(form, names);
    if (chain != null) {
      return chain;
    }
    Symbol helper = helpers.of(step);
    boolean isFirstKnown =
        step.kind() == Inference.Kind.CONGRUENCE
            || (step.kind() == Inference.Kind.SYMMETRY && isTypeKnown);
    Form first =
        step.kind() == Inference.Kind.CONGRUENCE ? contracted(form.argument(0)) : form.argument(0);
    List<Expression> arguments = new ArrayList<>(List.of(write(first, isFirstKnown, names)));
    arguments.addAll(writeAll(form.arguments().subList(1, form.count()), names));
    if (step.kind() == Inference.Kind.ABSURDITY) {
      arguments.add(Trees.ABSURD_LAMBDA);
    }
    return Trees.call(nameOf(helper), arguments);
  }

  /** A step that replaces a whole side of an equation, as {@code trans}; otherwise null. */
  private @Nullable Expression transitivity(Form step, VariableNames names) {
    Symbol trans = helpers.transitivity();
    if (trans == null
        || !Tidying.isReplacement(step)
        || step.count() != 3
        || !tellsItsType(Inference.bare(step.argument(0)))
        || !tellsItsType(Inference.bare(step.argument(2)))) {
      return null;
    }
    Form place = new Local("z", Form.SET).form();
    Form claim = step.argument(1).apply(place);
    if (!theory.isEquation(claim)) {
      return null;
    }
    boolean isLeft = Logic.left(claim).equals(place);
    if ((isLeft ? Logic.right(claim) : Logic.left(claim)).contains(place)
        || !(isLeft || Logic.right(claim).equals(place))) {
      return null;
    }
    Form equation = Inference.bare(step.argument(0));
    boolean isForward = isLeft == Inference.is(step, Inference.Kind.REWRITE);
    Expression link = write(isForward ? equation : Inference.symmetry(equation), false, names);
    Expression rest = write(step.argument(2), false, names);
    return isLeft ? Trees.call(nameOf(trans), link, rest) : Trees.call(nameOf(trans), rest, link);
  }

  /** Whether a proof reads well as a term: it has no cases, no motive and no chain of steps. */
  static boolean isSimple(Form proof) {
    if (proof.head() instanceof Inference step) {
      boolean isSimple =
          switch (step.kind()) {
            case CASES, INVERSION, REWRITE, TRANSPORT, SPLIT, COMPUTATION, EXCLUDED -> false;
            case CONGRUENCE ->
                !contracted(proof.argument(0)).isLambda()
                    && proof.arguments().stream()
                        .map(Inference::bare)
                        .noneMatch(part -> part.head() instanceof Inference && part.count() > 1);
            case REFLEXIVITY, ANNOTATION, SYMMETRY, INJECTIVITY, ABSURDITY, FORCED -> true;
          };
      if (!isSimple) {
        return false;
      }
    }
    return proof.arguments().stream().allMatch(TermWriter::isSimple);
  }

  private static boolean tellsItsType(Form proof) {
    if (!(proof.head() instanceof Inference step)) {
      return !proof.isLambda() && !proof.isConstructed();
    }
    return switch (step.kind()) {
      case ANNOTATION, TRANSPORT, REWRITE -> true;
      case SYMMETRY, INJECTIVITY -> tellsItsType(proof.argument(0));
      default -> false;
    };
  }

  // λ z → suc z is better written suc.
  private static Form contracted(Form function) {
    Form place = new Local("z", Form.SET).form();
    Form body = function.open(place);
    return body.count() > 0 && !body.isLambda() && body.fromEnd(0).equals(place)
        ? body.prefix(body.count() - 1)
        : function;
  }

  /** A pattern, in which implicit fields are bound and the parameters of types are left out. */
  Expression pattern(Form form, VariableNames names) {
    Local variable = form.local();
    if (variable != null) {
      return Trees.name(names.of(variable));
    }
    if (Inference.is(form, Inference.Kind.FORCED)) {
      return Trees.UNDERSCORE;
    }
    if (form.equals(WithClause.ABSURD_PATTERN)) {
      return Trees.ABSURD;
    }
    if (form.equals(Inference.REFLEXIVITY)) {
      return helpers.reflexivity();
    }
    Symbol constructor = (Symbol) form.head();
    Expression literal = vocabulary.recordOf(constructor, at -> pattern(form.argument(at), names));
    if (literal != null) {
      return literal;
    }
    List<Argument> arguments = new ArrayList<>();
    int end = form.count();
    while (end > constructor.parameters()
        && implicits.isHidden(constructor, end - 1)
        && Inference.is(form.argument(end - 1), Inference.Kind.FORCED)) {
      end--;
    }
    for (int at = constructor.parameters(); at < end; at++) {
      Expression field = pattern(form.argument(at), names);
      arguments.add(Trees.argument(field, implicits.visibilityAt(constructor, at)));
    }
    return Trees.apply(operator(vocabulary.spellingOf(constructor)), arguments);
  }
}
