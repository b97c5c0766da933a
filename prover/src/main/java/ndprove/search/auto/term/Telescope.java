package ndprove.search.auto.term;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import ndprove.kernel.Visibility;

/** A function type taken apart into variables and what is left after them. */
public record Telescope(List<Local> variables, List<Visibility> visibilities, Form result) {
  public static Telescope of(Form type, Normaliser normaliser) {
    return of(type, normaliser, List.of());
  }

  /** Keeps the leading type variables of {@code earlier}, from which the type was closed. */
  public static Telescope of(Form type, Normaliser normaliser, List<Local> earlier) {
    List<Local> variables = new ArrayList<>();
    List<Visibility> visibilities = new ArrayList<>();
    Form rest = normaliser.normalise(type);
    while (rest.head() instanceof Head.Binding binding && binding.isType()) {
      Local kept = variables.size() < earlier.size() ? earlier.get(variables.size()) : null;
      Local variable =
          kept != null
                  && kept.isTypeOrLevel()
                  && normaliser.normalise(kept.type()).equals(rest.argument(0))
              ? kept
              : new Local(binding.name(), rest.argument(0));
      variables.add(variable);
      visibilities.add(binding.visibility());
      rest = normaliser.normalise(rest.open(variable.form()));
    }
    return new Telescope(variables, visibilities, rest);
  }

  /** The fields of a constructor at the parameters of a type, and the type that it then builds. */
  public static Telescope ofConstructor(Symbol constructor, Form type, Normaliser normaliser) {
    List<Form> parameters = type.arguments().subList(0, constructor.parameters());
    Form rest = Objects.requireNonNull(normaliser.applied(constructor.type(), parameters));
    return of(rest, normaliser);
  }

  /** The constructor whose fields these variables are, applied to them. */
  public Form construct(Symbol constructor) {
    return Form.of(constructor, result.arguments().subList(0, constructor.parameters()))
        .apply(Local.forms(variables));
  }

  /** The function type from the variables to {@code codomain}. */
  public Form close(Form codomain) {
    Form type = codomain;
    for (int index = variables.size() - 1; index >= 0; index--) {
      type = Binders.forAll(variables.get(index), visibilities.get(index), type);
    }
    return type;
  }
}
