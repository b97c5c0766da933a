package ndprove.curry.translate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerm.Variable;
import ndprove.curry.core.FlatTerms;
import ndprove.curry.core.Lists;
import ndprove.curry.core.Type;
import ndprove.curry.translate.agda.AgdaName;
import ndprove.curry.translate.agda.Code;
import ndprove.curry.translate.agda.Code.Bound;
import ndprove.curry.translate.agda.Names;
import ndprove.curry.translate.agda.Paragraph;
import ndprove.curry.translate.agda.PreludeNames;
import ndprove.curry.translate.agda.Writer.Equation;
import ndprove.curry.translate.measure.Guarantee;
import ndprove.curry.translate.measure.Measure;
import ndprove.curry.translate.measure.Measure.Descent;
import ndprove.curry.translate.measure.Premise;
import ndprove.curry.translate.measure.Reasoning;
import ndprove.curry.translate.measure.SelfCall;
import ndprove.curry.translate.rewrite.Clause;
import ndprove.syntax.source.Span;

/**
 * Writes the theorem that a function's bound never runs out. As in Bove and Capretta's method, a
 * relation has one rule for each clause, with one premise for each recursive call. It has no rule
 * for the bound zero. The proof is an induction on the bound, from lemmas that are left as holes.
 */
final class TerminationProof {
  private static final AgdaName START = new AgdaName("<ℕ-start");
  private static final AgdaName STEP = new AgdaName("<ℕ-step");
  private static final AgdaName STOP = new AgdaName("<ℕ-stop");

  /** A premise in Agda: its statement, the fuel and plan in that, and the name of its proof. */
  private record Hypothesis(List<Variable> variables, Code statement, Variable proof) {
    List<Variable> binders() {
      return Lists.joined(variables, List.of(proof));
    }
  }

  private final AgdaName function;
  private final Measure measure;
  private final Definitions definitions;
  private final Names names;
  private final AgdaName relation;
  private final AgdaName induction;
  private final Map<List<Object>, AgdaName> titles = new HashMap<>();
  private final Map<Premise, Hypothesis> hypotheses = new HashMap<>();
  private final Set<AgdaName> imported = new LinkedHashSet<>(List.of(START, STEP, STOP));
  private final Variable bound = new Variable("bound", Type.NAT);
  private final Variable isBelow = proofVariable("below");

  TerminationProof(AgdaName function, Measure measure, Definitions definitions, Names names) {
    this.function = function;
    this.measure = measure;
    this.definitions = definitions;
    this.names = names;
    this.relation = name("Ends");
    this.induction = name("bounded");
    List<Guarantee> lemmas = measure.lemmas();
    for (Guarantee lemma : lemmas) {
      String number = lemmas.size() == 1 ? "" : "-" + (titles.size() + 1);
      titles.put(lemma.skeleton(), name("ends" + number));
    }
  }

  private AgdaName name(String word) {
    return names.global(function.name() + " " + word, false);
  }

  /** Only a λ binds it, so its type is never written. */
  private static Variable proofVariable(String name) {
    return new Variable(name, Type.BOOL);
  }

  /** The statements for the search. */
  List<Paragraph> lemmas() {
    return Lists.map(
        measure.lemmas(),
        lemma -> {
          Code statement = under(lemma.premises(), holds(value(lemma.test())));
          return definitions
              .dataTypes()
              .writer()
              .statement(title(lemma), lemma.parameters(), statement);
        });
  }

  private AgdaName title(Guarantee lemma) {
    return requireNonNull(titles.get(lemma.skeleton()));
  }

  /** The relation, and the proof that it holds for the bound that the function sets. */
  List<Paragraph> theorem() {
    List<Variable> parameters = measure.parameters();
    List<Code> all = bound(parameters);
    Code size = size(parameters);
    Map<AgdaName, Code> rules = new LinkedHashMap<>();
    List<Equation> cases = new ArrayList<>();
    cases.add(
        new Equation(pattern(PreludeNames.ZERO.of(), all), STOP.of(size, new Bound(isBelow))));
    for (Clause clause : measure.clauses()) {
      AgdaName rule = name("clause-" + (rules.size() + 1));
      List<Descent> descents =
          measure.descents().stream().filter(each -> each.call().clause().equals(clause)).toList();
      List<Variable> variables = Lists.joined(List.of(bound), clause.variables());
      List<Code> patterns = Lists.map(clause.patterns(), encoder()::pattern);
      Code next = PreludeNames.SUCCESSOR.of(new Bound(bound));
      Code statement = ends(next, clause.patterns());
      for (int index = descents.size() - 1; index >= 0; index--) {
        statement = new Code.Implies(callEnds(descents.get(index).call()), statement);
      }
      rules.put(rule, Code.forAll(variables, statement));
      Code proof = rule.of(Lists.joined(bound(variables), Lists.map(descents, this::whyCallEnds)));
      cases.add(new Equation(pattern(next, patterns), proof));
    }
    List<Variable> indices = Lists.joined(List.of(bound), parameters);
    Code isEnough =
        new Code.Implies(
            holds(PreludeNames.LESS.of(size, new Bound(bound))),
            ends(new Bound(bound), parameters));
    Code enough = PreludeNames.SUCCESSOR.of(size);
    Equation start =
        new Equation(all, induction.of(enough).apply(all).apply(List.of(START.of(size))));
    DataTypes types = definitions.dataTypes();
    return List.of(
        Paragraph.ofImport("curry.termination", imported),
        types.writer().relation(relation, Lists.map(indices, Variable::type), rules),
        types.writer().theorem(induction, indices, isEnough, cases),
        types
            .writer()
            .theorem(name("total"), parameters, ends(enough, parameters), List.of(start)));
  }

  private List<Code> pattern(Code first, List<Code> patterns) {
    return Lists.joined(Lists.joined(List.of(first), patterns), List.of(new Bound(isBelow)));
  }

  /** The types are written, since an argument such as {@code []} does not show them. */
  private Code ends(Code within, List<? extends FlatTerm> arguments) {
    Type general = FlatTerms.functionType(measure.parameters(), Type.BOOL);
    Map<Type.Variable, Type> types = general.match(FlatTerms.functionType(arguments, Type.BOOL));
    Map<Integer, Type> implicits = new LinkedHashMap<>();
    general.variables().forEach(each -> implicits.put(implicits.size(), each.substitute(types)));
    return new Code.Mention(relation, implicits)
        .apply(Lists.joined(List.of(within), Lists.map(arguments, this::value)));
  }

  private Code callEnds(SelfCall call) {
    return Code.forAll(
        unknowns(call), under(call.path(), ends(new Bound(bound), call.arguments())));
  }

  private Code whyCallEnds(Descent descent) {
    SelfCall call = descent.call();
    Code stillBelow =
        STEP.of(
            size(call.arguments()),
            size(call.clause().patterns()),
            new Bound(bound),
            proof(descent.reason()),
            new Bound(isBelow));
    Code recursion =
        induction
            .of(new Bound(bound))
            .apply(Lists.map(call.arguments(), this::value))
            .apply(List.of(stillBelow));
    return Code.lambda(Lists.joined(unknowns(call), binders(call.path())), recursion);
  }

  /** The variables at the call that are not those of its clause. */
  private static List<Variable> unknowns(SelfCall call) {
    Set<Variable> found = new LinkedHashSet<>();
    for (Premise premise : call.path()) {
      found.addAll(FlatTerms.freeVariables(premise.subject()));
      found.addAll(FlatTerms.freeVariables(premise.value()));
    }
    call.arguments().forEach(argument -> found.addAll(FlatTerms.freeVariables(argument)));
    call.clause().variables().forEach(found::remove);
    return List.copyOf(found);
  }

  private Code proof(Reasoning reason) {
    if (reason instanceof Reasoning.Assumed assumed) {
      return new Bound(hypothesis(assumed.premise()).proof());
    } else if (reason instanceof Reasoning.Guaranteed use) {
      Guarantee lemma = use.lemma();
      return title(lemma)
          .of(Lists.map(lemma.parameters(), each -> value(use.instance().getOrDefault(each, each))))
          .apply(bound(binders(lemma.premises())));
    }
    Reasoning.Inferred step = (Reasoning.Inferred) reason;
    AgdaName law = nameOf(step.law());
    imported.add(law);
    return law.of(Lists.map(step.terms(), this::value)).apply(Lists.map(step.from(), this::proof));
  }

  private static AgdaName nameOf(Reasoning.Law law) {
    return new AgdaName(
        switch (law) {
          case FEWER_STEPS -> "stepsℤ-fewer";
          case REMAINDER -> "stepsℤ-mod";
          case ABSOLUTE_REMAINDER -> "stepsℤ-abs-mod";
          case FIRST -> "𝔹-first";
          case SECOND -> "𝔹-second";
          case OTHERWISE -> "𝔹-otherwise";
          case BRANCH -> "𝔹-branch";
        });
  }

  private Code under(List<Premise> premises, Code conclusion) {
    if (premises.isEmpty()) {
      return conclusion;
    }
    Hypothesis first = hypothesis(premises.get(0));
    Code rest = under(Lists.drop(premises, 1), conclusion);
    return Code.forAll(first.variables(), new Code.Implies(first.statement(), rest));
  }

  private List<Variable> binders(List<Premise> premises) {
    return premises.stream().flatMap(each -> hypothesis(each).binders().stream()).toList();
  }

  private Hypothesis hypothesis(Premise premise) {
    return hypotheses.computeIfAbsent(premise, this::assume);
  }

  private Hypothesis assume(Premise premise) {
    Code rule =
        operand(premise.subject())
            .implies(encoder().pattern(premise.value()), PreludeNames.ABSURD.of());
    List<Variable> variables = new ArrayList<>();
    while (rule instanceof Code.ForAll every) {
      variables.add(every.variable());
      rule = every.body();
    }
    return new Hypothesis(variables, ((Code.Implies) rule).premise(), proofVariable("h"));
  }

  private Code size(List<? extends FlatTerm> arguments) {
    Code size = value(measure.sizeAt(arguments));
    return measure.size().type().equals(Type.INT) ? PreludeNames.STEPS.of(size) : size;
  }

  private Code value(FlatTerm term) {
    return operand(term).value();
  }

  // All this is about the translation itself, so nothing has to carry over.
  private Operand operand(FlatTerm term) {
    Transfer ignored = new Transfer(definitions.effects(), definitions.scheme(), Span.NOWHERE);
    return new Operand(term, List.of(), definitions, ignored).at(term.type());
  }

  private Encoder encoder() {
    return new Encoder(definitions, new Bound(Encoder.FUEL), null);
  }

  private static Code holds(Code test) {
    return PreludeNames.EQUALS.of(test, PreludeNames.TRUE.of());
  }

  private static List<Code> bound(List<Variable> variables) {
    return Lists.map(variables, Bound::new);
  }
}
