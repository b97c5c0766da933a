package ndprove.search.auto.write;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import ndprove.kernel.Visibility;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Binders;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Head;
import ndprove.search.auto.term.Inference;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.term.Telescope;
import ndprove.search.auto.term.Unreadable;

/** Builds the type of the general lemma that stands for a kind of inference. */
final class HelperTypes {
  private final Theory theory;
  private final List<Local> levels = new ArrayList<>();
  private final List<Local> variables = new ArrayList<>();
  private final List<Visibility> visibilities = new ArrayList<>();

  private HelperTypes(Theory theory) {
    this.theory = theory;
  }

  static Form of(Inference step, Theory theory) {
    HelperTypes types = new HelperTypes(theory);
    Form result = types.declare(step);
    Form type = new Telescope(types.variables, types.visibilities, result).close(result);
    return new Telescope(
            types.levels, Collections.nCopies(types.levels.size(), Visibility.IMPLICIT), type)
        .close(type);
  }

  private Form declare(Inference step) {
    return switch (step.kind()) {
      case SYMMETRY -> symmetry();
      case REWRITE, TRANSPORT -> transport(step.kind() == Inference.Kind.REWRITE);
      case ANNOTATION -> annotation();
      case ABSURDITY -> absurdity();
      case CONGRUENCE -> congruence(step.index());
      case INJECTIVITY -> injectivity(step.requiredSubject(), step.index());
      case CASES, INVERSION -> cases(step.requiredSubject(), step.kind() == Inference.Kind.CASES);
      case REFLEXIVITY, SPLIT, COMPUTATION, FORCED, EXCLUDED -> throw noHelper(step);
    };
  }

  static IllegalArgumentException noHelper(Inference step) {
    return new IllegalArgumentException(step.kind() + " has no helper");
  }

  private Form bind(String name, Form type, boolean isHidden) {
    Local variable = new Local(name, type);
    variables.add(variable);
    visibilities.add(Visibility.of(isHidden));
    return variable.form();
  }

  // Any universe if equality is defined for all of them, and otherwise Set.
  private Form universe() {
    Symbol equality = theory.logic().equality();
    if (equality == null || equality.parameters() == 2) {
      return Form.SET;
    }
    Local level = new Local("ℓ", equality.type().argument(0));
    levels.add(level);
    return Form.of(new Head.Sort(), level.form());
  }

  private Form equation(Form left, Form right) {
    Form equation = theory.logic().equation(left, right);
    if (equation == null) {
      throw new Unreadable("the proof needs an equality type");
    }
    return equation;
  }

  private Form symmetry() {
    Form type = bind("A", universe(), true);
    Form left = bind("x", type, true);
    Form right = bind("y", type, true);
    return Binders.arrow(equation(left, right), equation(right, left));
  }

  private Form transport(boolean isBackward) {
    Form type = bind("A", universe(), true);
    Form left = bind("x", type, true);
    Form right = bind("y", type, true);
    bind("_", equation(left, right), false);
    Form motive = bind("P", Binders.arrow(type, universe()), false);
    return Binders.arrow(
        motive.apply(isBackward ? right : left), motive.apply(isBackward ? left : right));
  }

  private Form annotation() {
    Form type = bind("A", universe(), false);
    return Binders.arrow(type, type);
  }

  private Form absurdity() {
    Form empty = bind("A", universe(), true);
    Form goal = bind("P", universe(), true);
    return Binders.arrow(empty, Binders.arrow(Binders.arrow(empty, goal), goal));
  }

  // The order of the arguments is the customary one, so that a cong in scope is recognised.
  private Form congruence(int places) {
    List<Form> types = new ArrayList<>();
    for (int index = 0; index <= places; index++) {
      types.add(bind("_", universe(), true));
    }
    Form functionType = types.get(places);
    for (int index = places - 1; index >= 0; index--) {
      functionType = Binders.arrow(types.get(index), functionType);
    }
    Form early = places == 1 ? bind("f", functionType, false) : null;
    List<Form> lefts = new ArrayList<>();
    List<Form> rights = new ArrayList<>();
    for (Form type : types.subList(0, places)) {
      lefts.add(bind("_", type, true));
      rights.add(bind("_", type, true));
    }
    Form function = early == null ? bind("f", functionType, false) : early;
    for (int index = 0; index < places; index++) {
      bind("_", equation(lefts.get(index), rights.get(index)), false);
    }
    return equation(function.apply(lefts), function.apply(rights));
  }

  // The type at parameters and indices that are all implicit; a module's parameters stay its own.
  private Form generalType(Symbol data) {
    Form type = Form.of(data);

    List<Local> fixed = theory.lemmas().fixed();
    Form rest = theory.normalise(data.type());
    while (rest.head() instanceof Head.Binding binding) {
      int at = type.count();
      boolean isFixed = at < Math.min(fixed.size(), data.supplied());
      Form argument = isFixed ? fixed.get(at).form() : bind(binding.name(), rest.argument(0), true);
      type = type.apply(argument);
      rest = theory.normalise(rest.open(argument));
    }
    return type;
  }

  private Form injectivity(Symbol constructor, int field) {
    Form type = withoutFamilies(generalType(constructor.dataType()));
    List<Form> sides = new ArrayList<>();
    for (int side = 0; side < 2; side++) {
      Telescope fields = Telescope.ofConstructor(constructor, type, theory.normaliser());
      variables.addAll(fields.variables());
      visibilities.addAll(Collections.nCopies(fields.variables().size(), Visibility.IMPLICIT));
      sides.add(fields.construct(constructor));
    }
    return Binders.arrow(
        equation(sides.get(0), sides.get(1)),
        equation(sides.get(0).fields().get(field), sides.get(1).fields().get(field)));
  }

  // The second parts of two pairs can be compared only if their type does not depend on the first.
  private Form withoutFamilies(Form type) {
    Form result = type;
    for (int index = 0; index < variables.size(); index++) {
      Local family = variables.get(index);
      if (family.isTypeOrLevel()
          && family.type().isFunctionType()
          && !Binders.isDependent(family.type())) {
        Local plain = new Local(family.name(), family.type().open(Form.SET));
        variables.set(index, plain);
        result =
            Forms.substitute(
                result, family, Binders.lambda(new Local("_", Form.SET), plain.form()));
      }
    }
    return result;
  }

  private Form cases(Symbol data, boolean keepsEquation) {
    Form type = generalType(data);
    Form goal = bind("P", universe(), true);
    Form subject = bind("x", type, false);
    for (Symbol constructor : data.constructors()) {
      Telescope fields = Telescope.ofConstructor(constructor, type, theory.normaliser());
      Form branch =
          keepsEquation
              ? Binders.arrow(equation(subject, fields.construct(constructor)), goal)
              : goal;
      for (int at = type.count() - 1; at >= data.parameters(); at--) {
        branch = Binders.arrow(equation(type.argument(at), fields.result().argument(at)), branch);
      }
      List<Visibility> explicit =
          Collections.nCopies(fields.variables().size(), Visibility.EXPLICIT);
      bind("_", new Telescope(fields.variables(), explicit, branch).close(branch), false);
    }
    return goal;
  }
}
