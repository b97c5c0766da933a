package ndprove.load.image;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import ndprove.elab.Outcome;
import ndprove.elab.admit.AdmissionLog;
import ndprove.elab.core.Origin;
import ndprove.elab.scope.ModuleInterface;
import ndprove.kernel.Constant;
import ndprove.kernel.Step;

/**
 * Lays out the body of an image: its texts, its constants, its groups of declarations and its
 * scope. Each text, constant and group is a block of its own, so that it can be read alone.
 */
final class ImageWriter {
  private final WrittenImage image;
  private final Addresses addresses;
  private final List<byte[]> constants = new ArrayList<>();
  private final List<byte[]> groups = new ArrayList<>();

  ImageWriter(WrittenImage image) {
    this.image = image;
    this.addresses = new Addresses(image);
  }

  byte[] write(Outcome outcome, ModuleInterface exports) {
    for (AdmissionLog.Group group : outcome.groups()) {
      for (Constant member : membersOf(group)) {
        image.add(member);
      }
    }
    for (AdmissionLog.Acceleration acceleration : outcome.accelerations()) {
      if (image.numberOf(acceleration.function()) == null) {
        throw new Addresses.Unstorable();
      }
    }
    for (AdmissionLog.Group group : outcome.groups()) {
      write(group, outcome.accelerations());
    }
    byte[] scope = new ScopeWriter(image, addresses).write(exports);
    Sink sink = new Sink();
    sink.list(addresses.texts(), sink::text);
    sink.list(constants, sink::block);
    sink.list(groups, sink::block);
    sink.block(scope);
    return sink.toArray();
  }

  private static Set<Constant> membersOf(AdmissionLog.Group group) {
    Set<Constant> members = new LinkedHashSet<>();
    for (Step step : group.steps()) {
      members.add(step.constant());
      if (step instanceof Step.Constructors data) {
        for (Step.Signature constructor : data.constructors()) {
          members.add(constructor.constant());
        }
      }
    }
    return members;
  }

  private void write(AdmissionLog.Group group, List<AdmissionLog.Acceleration> accelerations) {
    Set<Constant> members = membersOf(group);
    Sink sink = new Sink();
    sink.number(group.terminationDepth());
    sink.list(group.steps(), new CoreWriter(addresses, sink)::step);
    for (AdmissionLog.Acceleration acceleration : accelerations) {
      if (members.contains(acceleration.function())) {
        sink.flag(true);
        addresses.write(acceleration.function(), sink);
        sink.choice(acceleration.operation());
        sink.flag(acceleration.strict());
      }
    }
    sink.flag(false);
    for (Constant member : members) {
      write(member);
    }
    groups.add(sink.toArray());
  }

  private void write(Constant constant) {
    Origin origin = Origin.of(constant);
    Sink sink = new Sink();
    addresses.text(constant.name(), sink);
    sink.number(groups.size());
    addresses.text(origin.module(), sink);
    sink.choice(origin.role());
    sink.number(origin.contextSize());
    sink.flag(origin.isIrrelevant());
    sink.flag(origin.isInline());
    sink.flag(origin.isAbstract());
    byte[] display = displayOf(origin);
    sink.flag(display.length > 0);
    sink.block(display);
    constants.add(sink.toArray());
  }

  // A display only guides printing, so one that cannot be stored is left out.
  private byte[] displayOf(Origin origin) {
    Origin.Display display = origin.display();
    Sink sink = new Sink();
    if (display == null) {
      return sink.toArray();
    }
    try {
      CoreWriter writer = new CoreWriter(addresses, sink);
      sink.number(display.arity());
      writer.term(display.parent());
      sink.list(display.scrutinees(), writer::term);
      return sink.toArray();
    } catch (Addresses.Unstorable unstorable) {
      return new byte[0];
    }
  }
}
