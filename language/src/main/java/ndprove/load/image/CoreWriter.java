package ndprove.load.image;

import java.util.Arrays;
import ndprove.kernel.Binder;
import ndprove.kernel.CaseTree;
import ndprove.kernel.Step;
import ndprove.kernel.Term;

/** Writes steps, case trees and terms. {@link CoreReader} is its inverse. */
record CoreWriter(Addresses addresses, Sink sink) {
  void step(Step step) {
    addresses.write(step.constant(), sink);
    if (step instanceof Step.Signature signature) {
      sink.number(Tags.SIGNATURE);
      term(signature.type());
    } else if (step instanceof Step.Body body) {
      sink.number(Tags.BODY);
      tree(body.tree());
    } else if (step instanceof Step.Constructors data) {
      sink.number(Tags.CONSTRUCTORS);
      sink.number(data.parameters());
      sink.flag(data.eta());
      sink.number(data.constructors().size());
      for (Step.Signature constructor : data.constructors()) {
        addresses.write(constructor.constant(), sink);
        term(constructor.type());
      }
    } else {
      sink.number(Tags.POSTULATE);
      term(((Step.Postulate) step).type());
    }
  }

  private void tree(CaseTree tree) {
    if (tree instanceof CaseTree.Introduce introduce) {
      sink.number(Tags.INTRODUCE);
      sink.number(introduce.count());
      tree(introduce.next());
    } else if (tree instanceof CaseTree.Split split) {
      sink.number(Tags.SPLIT);
      sink.number(split.slot());
      addresses.write(split.type(), sink);
      sink.list(split.branches(), this::tree);
    } else if (tree instanceof CaseTree.Leaf leaf) {
      sink.number(Tags.LEAF);
      term(leaf.body());
    } else if (tree instanceof CaseTree.Impossible) {
      sink.number(Tags.IMPOSSIBLE);
    } else {
      throw new IllegalArgumentException("no encoding for " + tree);
    }
  }

  void term(Term term) {
    if (term instanceof Term.Bound bound) {
      sink.number(Tags.BOUND + bound.index());
    } else if (term instanceof Term.Call call) {
      sink.number(Tags.CALL);
      addresses.write(call.constant(), sink);
      terms(call.arguments());
    } else if (term instanceof Term.Apply apply) {
      sink.number(Tags.APPLY);
      term(apply.function());
      terms(apply.arguments());
    } else if (term instanceof Term.Project project) {
      sink.number(Tags.PROJECT);
      term(project.subject());
      addresses.write(project.constructor(), sink);
      sink.number(project.field());
    } else if (term instanceof Term.Lambda lambda) {
      sink.number(Tags.LAMBDA);
      binder(lambda.binder());
      term(lambda.body());
    } else if (term instanceof Term.Pi pi) {
      sink.number(Tags.PI);
      binder(pi.binder());
      term(pi.domain());
      term(pi.codomain());
    } else {
      sortOrNumber(term);
    }
  }

  private void sortOrNumber(Term term) {
    if (term instanceof Term.Sort sort) {
      sink.number(Tags.SORT);
      term(sort.level());
    } else if (term instanceof Term.Omega omega) {
      sink.number(Tags.OMEGA);
      sink.block(omega.rank().toByteArray());
    } else if (term instanceof Term.Level level) {
      sink.number(Tags.LEVEL);
      sink.block(level.offset().toByteArray());
      terms(level.operands());
    } else if (term instanceof Term.Literal literal) {
      sink.number(Tags.LITERAL);
      addresses.write(literal.value().type(), sink);
      sink.block(literal.value().number().toByteArray());
    } else if (term instanceof Term.Embedded) {
      throw new Addresses.Unstorable();
    } else {
      throw new IllegalArgumentException("no encoding for " + term);
    }
  }

  private void terms(Term[] terms) {
    sink.list(Arrays.asList(terms), this::term);
  }

  void binder(Binder binder) {
    addresses.text(binder.name(), sink);
    sink.choice(binder.visibility());
    sink.flag(binder.irrelevant());
  }
}
