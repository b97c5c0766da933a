package ndprove.search.refute;

import java.util.List;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.search.testing.Decider;
import ndprove.search.testing.Readback;
import ndprove.search.testing.Trial;

/** A trial that ended in a counterexample, with what is needed to report it. */
record FailedTrial(Trial trial, List<Decider.Input> inputs, Value claim) {
  int size() {
    return trial.size();
  }

  Refutation.Counterexample report(List<Variable> context, boolean smallest) {
    trial.finish();
    trial.evaluator().renew();
    // Explaining may call an input function at new arguments, which must then be listed too.
    new Explainer(trial.evaluator(), new Readback(trial, inputs, context)).explain(inputs, claim);
    trial.evaluator().renew();
    Readback readback = new Readback(trial, inputs, context);
    List<Readback.Binding> bindings = readback.bindings();
    List<Evidence> evidence = new Explainer(trial.evaluator(), readback).explain(inputs, claim);
    return new Refutation.Counterexample(bindings, readback.types(), evidence, size(), smallest);
  }
}
