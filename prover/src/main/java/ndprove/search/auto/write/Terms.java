package ndprove.search.auto.write;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import ndprove.elab.core.Primitives;
import ndprove.elab.print.Naming;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Binders;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Head;
import ndprove.search.auto.term.Inference;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.term.Unreadable;
import ndprove.syntax.tree.Notation;

/** Writes values, types and proofs as expressions. */
final class Terms {
  private final Theory theory;
  private final Vocabulary vocabulary;
  private final Implicits implicits;
  private final Helpers helpers;

  Terms(Theory theory, Vocabulary vocabulary, Map<Form, Symbol> inScope) {
    this.theory = theory;
    this.vocabulary = vocabulary;
    this.implicits = new Implicits(theory, vocabulary::isRecordLiteral);
    this.helpers = new Helpers(theory, vocabulary, this, inScope);
  }

  Helpers helpers() {
    return helpers;
  }

  Names newNames() {
    return new Names(vocabulary, theory.logic(), vocabulary.fixed());
  }

  String nameOf(Symbol symbol) {
    return vocabulary.spellingOf(symbol).name();
  }

  /** {@code isTypeKnown} says whether the place where it stands tells the form's type. */
  Text write(Form form, boolean isTypeKnown, Names names) {
    Head head = form.head();
    if (head instanceof Inference inference) {
      return inference(form, inference, isTypeKnown, names);
    }
    if (head instanceof Head.Binding binding) {
      return binding.isType() ? functionType(form, names) : lambda(form, Form.SET, names);
    }
    if (head instanceof Head.Sort) {
      Form level = theory.normalise(form.argument(0));
      return level.head() instanceof Head.Level closed && level.count() == 0
          ? Text.atom("Set" + (closed.offset() == 0 ? "" : Vocabulary.subscript(closed.offset())))
          : Text.atom("Set").appliedTo(List.of(write(level, true, names).asArgument()));
    }
    if (head instanceof Head.Level level) {
      return level(level.offset(), form.arguments(), names);
    }
    if (head instanceof Head.Numeral numeral) {
      return Text.atom(numeral.number().toString());
    }
    if (head instanceof Head.Field field) {
      Naming.Spelling spelling = vocabulary.spellingOf(field);
      return Text.atom(spelling == null ? "_" : spelling.name())
          .appliedTo(arguments(form, 0, names));
    }
    Text literal =
        form.isConstructed()
            ? vocabulary.recordOf((Symbol) head, at -> write(form.argument(at), true, names))
            : null;
    if (literal != null) {
      return literal;
    }
    int number = numberOf(form);
    return number >= 0 ? Text.atom(Integer.toString(number)) : call(form, isTypeKnown, names);
  }

  private int numberOf(Form form) {
    if (!form.isConstructed() || !vocabulary.hasNumerals(((Symbol) form.head()).dataType())) {
      return -1;
    }
    int previous = form.count() == 0 ? -1 : numberOf(form.argument(0));
    return form.count() == 0 || previous >= 0 ? previous + 1 : -1;
  }

  private Text level(int offset, List<Form> operands, Names names) {
    if (!vocabulary.canName(Primitives.MAXIMUM)) {
      return Text.atom("_");
    }
    List<String> written =
        operands.stream().map(each -> write(each, true, names).asArgument()).toList();
    Text text = written.isEmpty() ? Text.atom("lzero") : Text.loose(String.join(" ⊔ ", written));
    for (int step = 0; step < offset; step++) {
      text = Text.atom("lsuc").appliedTo(List.of(text.asArgument()));
    }
    return text;
  }

  private Text call(Form form, boolean isTypeKnown, Names names) {
    Head head = form.head();
    Naming.Spelling spelling =
        head instanceof Symbol symbol
            ? vocabulary.spellingOf(symbol)
            : new Naming.Spelling(names.of((Local) head), null, 0);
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
    List<Text> operands = new ArrayList<>();
    List<String> arguments = new ArrayList<>();
    int skipped = 0;
    for (int at = spelling.dropped(); at < form.count(); at++) {
      Form argument = form.argument(at);
      if (!implicits.isHidden(head, at)) {
        boolean isLeftOut = isDerivation && implicits.isForced(form, at);
        Text operand =
            isLeftOut
                ? Text.atom("_")
                : at == carrier ? write(argument, false, names) : operand(form, at, names);
        operands.add(operand);
        arguments.add(operand.asArgument());
        skipped = 0;
      } else if (needed.get(at)) {
        arguments.addAll(Collections.nCopies(skipped, "{_}"));
        arguments.add(write(argument, true, names).inBraces());
        skipped = 0;
      } else {
        skipped++;
      }
    }
    Notation notation = spelling.notation();
    return notation != null
            && needed.isEmpty()
            && spelling.name().indexOf('.') < 0
            && Text.fits(notation, operands.size())
        ? Text.of(notation, operands)
        : Text.atom(spelling.name()).appliedTo(arguments);
  }

  private Text operand(Form call, int at, Names names) {
    List<Local> parameters = implicits.telescopeOf(call.head()).variables();
    return call.argument(at).isLambda() && at < parameters.size()
        ? lambda(call.argument(at), parameters.get(at).type(), names)
        : write(call.argument(at), true, names);
  }

  private List<String> arguments(Form form, int from, Names names) {
    return form.arguments().subList(from, form.count()).stream()
        .map(argument -> write(argument, true, names).asArgument())
        .toList();
  }

  // The type only suggests names, and need not be a function type.
  private Text lambda(Form form, Form type, Names outer) {
    Names names = outer.inner();
    StringBuilder binders = new StringBuilder("λ");
    Form body = form;
    Form rest = type;
    while (body.head() instanceof Head.Binding binding && !binding.isType()) {
      boolean hasType = rest.isFunctionType();
      Local variable = new Local(binding.name(), hasType ? rest.argument(0) : Form.LEVEL_ZERO);
      String name = Binders.isDependent(body) ? names.of(variable) : "_";
      binders.append(' ').append(binding.hidden() ? "{" + name + "}" : name);
      body = body.open(variable.form());
      rest = hasType ? rest.open(variable.form()) : rest;
    }
    String written = write(body, true, names).written();
    return Text.loose(
        binders + " →" + (written.contains("\n") ? Text.onNewLine(written) : " " + written));
  }

  private Text functionType(Form form, Names outer) {
    Names names = outer.inner();
    StringBuilder text = new StringBuilder();
    List<String> binders = new ArrayList<>();
    boolean needsForAll = false;
    Form rest = form;
    while (rest.head() instanceof Head.Binding binding && binding.isType()) {
      Form domain = rest.argument(0);
      if (!binding.hidden() && !Binders.isDependent(rest)) {
        break;
      }
      List<String> group = new ArrayList<>();
      String type = write(domain, true, names).written();
      while (rest.head().equals(binding)
          && rest.argument(0).equals(domain)
          && (group.isEmpty() || Binders.isDependent(rest))) {
        Local variable = new Local(((Head.Binding) rest.head()).name(), domain);
        group.add(names.of(variable));
        rest = rest.open(variable.form());
      }
      needsForAll |= domain.isLevelType();
      String inside = String.join(" ", group) + (domain.isLevelType() ? "" : " : " + type);
      binders.add(
          binding.hidden()
              ? "{" + inside + "}"
              : domain.isLevelType() ? inside : "(" + inside + ")");
    }
    if (binders.isEmpty()) {
      text.append(write(rest.argument(0), true, names).asInnerOperand());
      rest = rest.open(Form.SET);
    } else {
      text.append(needsForAll ? "∀ " : "").append(String.join(" ", binders));
    }
    return Text.loose(text + " → " + write(rest, true, names).written());
  }

  private Text inference(Form form, Inference step, boolean isTypeKnown, Names names) {
    if (step.kind() == Inference.Kind.REFLEXIVITY) {
      return Text.atom(helpers.reflexivity());
    }
    if (step.kind() == Inference.Kind.ANNOTATION
        && (isTypeKnown || tellsItsType(form.argument(1)))) {
      return write(
          form.argument(1).apply(form.arguments().subList(2, form.count())), isTypeKnown, names);
    }
    if (step.kind() == Inference.Kind.SPLIT || step.kind() == Inference.Kind.COMPUTATION) {
      throw new Unreadable("the proof needs clauses of its own");
    }
    Symbol helper = helpers.of(step);
    boolean isFirstKnown =
        step.kind() == Inference.Kind.CONGRUENCE
            || (step.kind() == Inference.Kind.SYMMETRY && isTypeKnown);
    Form first =
        step.kind() == Inference.Kind.CONGRUENCE ? contracted(form.argument(0)) : form.argument(0);
    List<String> arguments =
        new ArrayList<>(List.of(write(first, isFirstKnown, names).asArgument()));
    boolean hasBranches =
        step.kind() == Inference.Kind.CASES || step.kind() == Inference.Kind.INVERSION;
    for (int at = 1; at < form.count(); at++) {
      Form part = form.argument(at);
      String argument = write(part, true, names).asArgument();
      boolean isStep =
          Inference.bare(part).head() instanceof Inference && Inference.bare(part).count() > 1;
      arguments.add(hasBranches || isStep ? Text.onNewLine(argument) : argument);
    }
    if (step.kind() == Inference.Kind.ABSURDITY) {
      arguments.add("(λ ())");
    }
    return Text.atom(nameOf(helper)).appliedTo(arguments);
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
  Text pattern(Form form, Names names) {
    Local variable = form.local();
    if (variable != null) {
      return Text.atom(names.of(variable));
    }
    if (Inference.is(form, Inference.Kind.FORCED)) {
      return Text.atom("_");
    }
    Symbol constructor = (Symbol) form.head();
    Text literal = vocabulary.recordOf(constructor, at -> pattern(form.argument(at), names));
    if (literal != null) {
      return literal;
    }
    List<Text> operands = new ArrayList<>();
    List<String> arguments = new ArrayList<>();
    for (int at = constructor.parameters(); at < form.count(); at++) {
      Text field = pattern(form.argument(at), names);
      operands.add(field);
      arguments.add(implicits.isHidden(constructor, at) ? field.inBraces() : field.asArgument());
    }
    Naming.Spelling spelling = vocabulary.spellingOf(constructor);
    Notation notation = spelling.notation();
    return notation != null
            && spelling.name().indexOf('.') < 0
            && Text.fits(notation, operands.size())
        ? Text.of(notation, operands)
        : Text.atom(spelling.name()).appliedTo(arguments);
  }
}
