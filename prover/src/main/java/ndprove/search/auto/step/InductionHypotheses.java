package ndprove.search.auto.step;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import ndprove.search.auto.control.Budget;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Law;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Rewriter;
import ndprove.search.auto.logic.Sequent;
import ndprove.search.auto.logic.Statement;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Binders;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Match;
import ndprove.search.auto.term.Numbers;
import ndprove.search.auto.term.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * The instances of a lemma that its own proof may use: those at a part of the pattern that the
 * induction variable has been split into. The other parameters are free to change.
 */
public final class InductionHypotheses {

  /** The instances that are read off the goal for one part of the pattern. */
  private static final int MOST_MATCHES = 8;

  /** The ways to fill in the parameters that the goal says nothing about. */
  private static final int MOST_DEFAULTS = 4;

  private final Theory theory;
  private final Law self;
  private final Statement statement;
  private final Sequent sequent;
  private final Rewriter rewriter;
  private final BiFunction<List<Fact>, Form, @Nullable Form> decision;
  private final List<Match> starts = new ArrayList<>();
  private final Set<Form> targets = new LinkedHashSet<>();
  private final Set<Form> seen = new HashSet<>();
  private final List<Fact> instances = new ArrayList<>();
  private final List<Fact> implications = new ArrayList<>();
  private final List<Match> nested = new ArrayList<>();
  private final List<Form> undecided = new ArrayList<>();

  /** {@code earlier} is the goal before it was rewritten, which may still show the instances. */
  public InductionHypotheses(
      Theory theory,
      Law self,
      @Nullable Local variable,
      Sequent sequent,
      Form earlier,
      BiFunction<List<Fact>, Form, @Nullable Form> decision) {
    this.decision = decision;
    this.theory = theory;
    this.self = self;
    this.statement = self.statement();
    this.sequent = sequent;
    this.rewriter = new Rewriter(theory, sequent.facts());
    if (variable == null) {
      return;
    }
    for (Form proposition :
        Forms.plus(Forms.plus(sequent.propositions(), earlier), sequent.goal())) {
      targets.addAll(landmarks(proposition));
    }
    if (sequent.goal().head() instanceof Symbol goal && Logic.isExistential(goal)) {
      sequent.propositions().stream().filter(theory.logic()::isMembership).forEach(this::addImages);
    }
    addInstancesBelow(variable, patternOf(variable));
    Local second = companionOf(variable);
    if (second != null) {
      List<Form> parts = partsOf(second);
      for (Form part : parts.subList(0, parts.size() - 1)) {
        addInstancesAt(second, part, self.newMatch().bind(variable, patternOf(variable)));
      }
    }
    addAroundOthers();
  }

  // A witness in f *$* t will come from f x, where x is known to be a member of t.
  private void addImages(Form path) {
    for (Form call : Forms.parts(sequent.goal())) {
      if (call.count() > 1 && call.fromEnd(0).equals(path.fromEnd(0))) {
        Form type = call.fromEnd(1).isCall() ? theory.typeOf(call.fromEnd(1)) : null;
        if (type != null && type.isFunctionType() && type.argument(0).equals(path.argument(0))) {
          targets.addAll(landmarks(theory.normalise(call.fromEnd(1).apply(path.fromEnd(1)))));
        }
      }
    }
  }

  // In a nested recursion, the premises for the outer call follow from the inner instance.
  private void addAroundOthers() {
    List<Fact> informed = sequent.assuming(instances).facts();
    for (Match match : instances.isEmpty() ? List.<Match>of() : nested) {
      Optional.ofNullable(byDecision(match, informed)).ifPresent(this::keep);
    }
  }

  private boolean isNested(Match match) {
    Set<Symbol> given =
        Forms.symbols(Local.forms(statement.variables()).stream().map(match::instantiate).toList());
    return Forms.parts(statement.conclusion()).stream()
        .anyMatch(call -> call.isCall() && given.contains(call.symbol()));
  }

  /** Adds the instances of a partner at the parts of the pattern that {@code variable} has. */
  public void include(Partner partner, Local variable) {
    List<Local> parameters = partner.law().statement().parameters();
    Map<Local, Form> values = new HashMap<>();
    List<Local> unused = new ArrayList<>(statement.variables());
    unused.remove(variable);
    values.put(partner.variable(), patternOf(variable));
    // What the goal does not tell is taken from the first parameter of this lemma that fits.
    for (Local parameter : parameters) {
      Form type = Forms.substitute(parameter.type(), values);
      Local alike =
          unused.stream().filter(each -> each.type().equals(type)).findFirst().orElse(null);
      if (alike != null && values.putIfAbsent(parameter, patternOf(alike)) == null) {
        unused.remove(alike);
      }
    }
    List<Form> patterns =
        parameters.stream().map(each -> values.getOrDefault(each, each.form())).toList();
    Sequent view = new Sequent(sequent.facts(), sequent.goal(), patterns, sequent.spent());
    InductionHypotheses others =
        new InductionHypotheses(theory, partner.law(), null, view, view.goal(), decision);
    others.targets.addAll(targets);
    others.addInstancesBelow(partner.variable(), patternOf(variable));
    if (partner.isEarlier()
        && Forms.substitute(partner.variable().type(), values).equals(variable.type())) {
      others.addInstancesAt(partner.variable(), patternOf(variable), partner.law().newMatch());
    }
    Predicate<Fact> isComplete =
        fact ->
            Forms.locals(fact.proof()).stream()
                .allMatch(each -> each.isTypeOrLevel() || !parameters.contains(each));
    others.instances.stream().filter(isComplete).forEach(instances::add);
    others.implications.stream().filter(isComplete).forEach(implications::add);
  }

  // What can tell the arguments of an instance: calls, and propositions other than equations.
  private List<Form> landmarks(Form proposition) {
    List<Form> found = new ArrayList<>();
    if (proposition.head() instanceof Symbol type
        && type.isData()
        && !theory.isEquation(proposition)) {
      found.add(proposition);
    }
    Forms.parts(proposition).stream().filter(Form::isCall).forEach(found::add);
    return found;
  }

  private Form patternOf(Local parameter) {
    return sequent.patterns().get(statement.parameters().indexOf(parameter));
  }

  private void addInstancesBelow(Local variable, Form pattern) {
    int first = pattern.isConstructed() ? ((Symbol) pattern.head()).parameters() : pattern.count();
    for (int at = first; at < pattern.count(); at++) {
      Form constructor = theory.typeOf(pattern.prefix(at));
      Match start = self.newMatch();
      if (constructor != null && start.unify(variable.type(), constructor.argument(0))) {
        addInstancesAt(variable, pattern.argument(at), start);
      }
      addInstancesBelow(variable, pattern.argument(at));
    }
  }

  // The variable that a function like merge recurses on while the induction variable stays as it
  // is. The order on the two is lexicographic.
  private @Nullable Local companionOf(Local variable) {
    for (Form call : Forms.parts(statement.propositions())) {
      int first = call.isCall() ? call.arguments().indexOf(variable.form()) : -1;
      for (int at = 0; first >= 0 && at < call.count(); at++) {
        Local other = call.argument(at).local();
        if (other != null
            && other != variable
            && statement.variables().contains(other)
            && theory.calls().mayKeep((Symbol) call.head(), first)
            && theory.calls().inspects((Symbol) call.head(), at)) {
          return other;
        }
      }
    }
    return null;
  }

  /** Each is simplified under the facts. Those that were read off the goal come first. */
  public List<Fact> instances() {
    return instances;
  }

  /** Instances of which all premises but one are known to hold, as implications from that one. */
  public List<Fact> implications() {
    return implications;
  }

  /** Values whose case would decide a premise that keeps an instance from being used. */
  public List<Form> undecided() {
    return undecided;
  }

  // The parts of the parameter's pattern that have its type, the whole pattern last.
  private List<Form> partsOf(Local parameter) {
    Form pattern = patternOf(parameter);
    List<Form> found = new ArrayList<>();
    if (pattern.isConstructed()) {
      Form type = theory.typeOf(pattern);
      for (Form part : Forms.parts(pattern)) {
        if (part != pattern && Objects.equals(type, theory.typeOf(part))) {
          found.add(part);
        }
      }
    }
    found.add(pattern);
    return found;
  }

  private void addInstancesAt(Local variable, Form part, Match start) {
    start.bind(variable, part);
    for (Local parameter : statement.variables()) {
      if (parameter.isTypeOrLevel() && start.valueOf(parameter) == null) {
        start.bind(parameter, patternOf(parameter));
      }
    }
    starts.add(start);
    List<Form> keys = keys(variable, part, start);
    addByDerivations(start, keys, 0, sequent.facts());
    int matches = 0;
    for (Form key : keys) {
      for (Form target : targets) {
        Match match = target.head() == key.head() ? extend(start, key, target) : null;
        if (match != null && matches < MOST_MATCHES && addWithDefaults(extendAll(match, keys))) {
          matches++;
        }
      }
    }
    addWithDefaults(start);
  }

  // A premise of an inductive type, such as x ∈ tree, holds only of what the facts say it does.
  // Each fact serves once, since an instance with two equal premises seldom says anything.
  private void addByDerivations(Match match, List<Form> keys, int from, List<Fact> unused) {
    List<Local> premises = statement.premises();
    for (int at = from; at < premises.size(); at++) {
      Form premise = premises.get(at).type();
      if (!theory.isEquation(premise) && !premise.isFunctionType()) {
        for (Fact fact : unused) {
          Match extended = extend(match, premise, fact.proposition());
          if (extended != null) {
            addByDerivations(
                extended, keys, at + 1, unused.stream().filter(other -> other != fact).toList());
          }
        }
        return;
      }
    }
    if (from > 0) {
      addWithDefaults(extendAll(match, keys));
      addWithDefaults(match);
    }
  }

  // The calls in the statement that tell what its other parameters should be.
  private List<Form> keys(Local variable, Form part, Match start) {

    List<Form> keys = new ArrayList<>();
    for (Form proposition : statement.propositions()) {
      for (Form key : landmarks(theory.normalise(Forms.substitute(proposition, variable, part)))) {
        if (!start.covers(key) && !keys.contains(key)) {
          keys.add(key);
        }
      }
    }
    Set<Local> inPart = Forms.locals(part);
    inPart.removeIf(Local::isTypeOrLevel);
    keys.sort(Comparator.comparing(key -> Collections.disjoint(Forms.locals(key), inPart)));
    return keys;
  }

  private @Nullable Match extend(Match match, Form key, Form target) {
    theory.spend(Budget.BUILD);
    return match.extended(key, target);
  }

  private Match extendAll(Match match, List<Form> keys) {
    Match current = match;
    for (Form key : keys) {
      for (Form target : targets) {
        if (target.head() == key.head() && !current.covers(key)) {
          Match extended = extend(current, key, target);
          current = extended == null ? current : extended;
        }
      }
    }
    return current;
  }

  // A premise such as size t ≡ suc n says what n is once t is known.
  private Match solvePremises(Match partial) {
    Match current = partial;
    for (Local premise : statement.premises()) {
      Form claim = premise.type();
      if (theory.isEquation(claim)
          && current.covers(Logic.left(claim))
          && !current.covers(Logic.right(claim))) {
        Form value = valueOf(theory.normalise(current.instantiate(Logic.left(claim))));
        current = Objects.requireNonNullElse(extend(current, Logic.right(claim), value), current);
      }
    }
    return current;
  }

  // A call whose result has been split into cases has the value of this case.
  private Form valueOf(Form call) {
    return sequent.propositions().stream()
        .filter(fact -> theory.isEquation(fact) && Logic.left(fact).equals(call))
        .map(Logic::right)
        .filter(Form::isConstructed)
        .findFirst()
        .orElse(call);
  }

  private boolean addWithDefaults(Match start) {
    Match solved = solvePremises(start);
    boolean added = solved != start && addEachDefault(solved);
    return addEachDefault(start) || added;
  }

  private boolean addEachDefault(Match partial) {
    List<Match> matches = List.of(partial);
    for (Local parameter : statement.variables()) {
      if (partial.valueOf(parameter) == null) {
        List<Match> longer = new ArrayList<>();
        for (Match match : matches) {
          for (Form value : defaultsOf(parameter)) {
            longer.add(match.copy().bind(parameter, value));
          }
        }
        matches = Forms.first(MOST_DEFAULTS, longer);
      }
    }
    int before = instances.size();
    matches.forEach(this::add);
    return instances.size() > before;
  }

  // A number that only the premises of an existential claim bound is best taken small.
  private List<Form> defaultsOf(Local parameter) {
    List<Form> values = partsOf(parameter);
    if (statement.conclusion().head() instanceof Symbol claim
        && Logic.isExistential(claim)
        && !statement.conclusion().contains(parameter.form())
        && parameter.type().head() instanceof Symbol type
        && Numbers.isNaturals(type)) {
      values.addAll(0, Logic.nullaryConstructors(parameter.type()));
    }
    return values;
  }

  private void add(Match match) {
    Form arguments = Form.of(self.proof().head(), Local.forms(statement.parameters()));
    if (!seen.add(match.instantiate(arguments))) {
      return;
    }
    Fact instance = rewriter.complete(self, match.copy());
    instance = instance == null ? byDecision(match.copy(), sequent.facts()) : instance;
    if (instance == null) {
      noteUndecided(match);
      noteImplication(match.copy());
      if (isNested(match)) {
        nested.add(match.copy());
      }
    } else {
      keep(instance);
    }
  }

  private void keep(Fact instance) {
    Fact simple = rewriter.rewrite(instance.proposition()).forward(instance.proof());
    if (rewriter.evident(simple.proposition()) == null
        && !sequent.spent().contains(simple.proposition())
        && instances.stream()
            .noneMatch(known -> known.proposition().equals(simple.proposition()))) {
      instances.add(simple);
    }
  }

  private @Nullable Fact byDecision(Match match, List<Fact> facts) {
    List<Local> open = new ArrayList<>();
    for (Local premise : statement.premises()) {
      Form proof = rewriter.prove(match.instantiate(premise.type()));
      if (proof != null) {
        match.bind(premise, proof);
      } else if (theory.isEquation(premise.type())) {
        open.add(premise);
      } else {
        return null;
      }
    }
    for (Local premise : open) {
      Form proof = decision.apply(facts, theory.normalise(match.instantiate(premise.type())));
      if (proof == null) {
        return null;
      }
      match.bind(premise, proof);
    }
    return self.instance(match, theory.normaliser());
  }

  /** The instances that keep a quantifier. */
  public QuantifiedHypotheses quantified() {
    return new QuantifiedHypotheses(theory, self, sequent, starts);
  }

  private void noteImplication(Match match) {
    List<Local> missing = new ArrayList<>();
    for (Local premise : statement.premises()) {
      Form claim = theory.normalise(match.instantiate(premise.type()));
      Form proof = statement.premises().size() == 1 ? null : rewriter.prove(claim);
      if (proof == null) {
        missing.add(new Local(theory.logic().isMembership(claim) ? "path" : "h", claim));
        proof = missing.get(missing.size() - 1).form();
      }
      match.bind(premise, proof);
    }
    Fact instance = missing.size() == 1 ? self.instance(match, theory.normaliser()) : null;
    if (instance != null && !missing.get(0).type().isUnnamed()) {
      Form claim = Binders.arrow(missing.get(0).type(), instance.proposition());
      implications.add(new Fact(claim, Binders.lambda(missing.get(0), instance.proof())));
    }
  }

  private void noteUndecided(Match match) {
    for (Local premise : statement.premises()) {
      Form claim = rewriter.rewrite(match.instantiate(premise.type())).result();
      if (theory.isEquation(claim)
          && !claim.isUnnamed()
          && Logic.left(claim).isCall()
          && Logic.right(claim).isConstructed()
          && !theory.logic().isRecursive(((Symbol) Logic.right(claim).head()).dataType())) {
        undecided.add(Logic.left(claim));
      }
    }
  }
}
