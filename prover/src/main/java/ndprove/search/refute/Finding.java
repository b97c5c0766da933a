package ndprove.search.refute;

import java.util.List;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;

/** A trial that ended in a counterexample, with what is needed to report it. */
record Finding(Trial trial, List<Decider.Input> inputs, Value claim) {
  int size() {
    return trial.size();
  }

  Refutation.Counterexample report(List<Variable> context, boolean smallest) {
    trial.finish();
    trial.machine().renew();
    // Explaining may call an input function at new arguments, which must then be listed too.
    new Explainer(trial.machine(), new Readout(trial, inputs, context)).explain(inputs, claim);
    trial.machine().renew();
    Readout readout = new Readout(trial, inputs, context);
    List<Readout.Binding> bindings = readout.bindings();
    List<Evidence> evidence = new Explainer(trial.machine(), readout).explain(inputs, claim);
    return new Refutation.Counterexample(bindings, readout.types(), evidence, size(), smallest);
  }
}
