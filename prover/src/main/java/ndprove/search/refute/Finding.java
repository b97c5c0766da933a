package ndprove.search.refute;

import java.util.ArrayList;
import java.util.List;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;

/** A trial that ended in a counterexample, with what is needed to report it. */
record Finding(Trial trial, List<Decider.Input> inputs, Value claim) {
  int size() {
    return trial.size();
  }

  Refutation.Counterexample report(List<Variable> context, boolean smallest) {
    trial.finish();
    trial.machine.renew();
    // Explaining may call an input function at new arguments, which must then be listed too.
    new Explainer(trial.machine, new Readout(trial, inputs, context)).explain(inputs, claim);
    trial.machine.renew();
    Readout readout = new Readout(trial, inputs, context);
    List<Refutation.Binding> bindings = new ArrayList<>();
    for (Decider.Input input : inputs) {
      // An argument that is neither data nor mentioned later is a hypothesis.
      Unknown unknown = input.unknown();
      if (unknown.plain || Occurrences.mentions(input.rest(), unknown.variable)) {
        readout.bind(unknown, bindings);
      }
    }
    readout.bindNested(bindings);
    List<Evidence> evidence = new Explainer(trial.machine, readout).explain(inputs, claim);
    return new Refutation.Counterexample(
        List.copyOf(bindings), readout.types(), evidence, size(), smallest);
  }
}
