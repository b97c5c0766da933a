package ndprove.load.image;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import ndprove.elab.core.Origin;
import ndprove.elab.scope.Reference;
import ndprove.kernel.Constant;
import ndprove.kernel.Kernel;
import ndprove.kernel.Operation;
import ndprove.kernel.Refusal;
import ndprove.kernel.Step;
import ndprove.syntax.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * Decodes the groups of an image and hands each to the kernel. A load that is interrupted can be
 * started again. The caller holds the image's lock.
 */
final class StoredConstants {
  private static final Origin.Role[] ROLES = Origin.Role.values();
  private static final Operation[] OPERATIONS = Operation.values();

  private record Draft(Constant constant, int group) {}

  private record Display(Origin origin, int start) {}

  private final StoredImage image;
  private final byte[] body;
  private final int[] constantStarts;
  private final int[] groupStarts;
  private final @Nullable Draft[] drafts;
  private final @Nullable Reference[] references;
  private final boolean[] finished;

  // A display names the function that calls its constant, so it waits until no group is open.
  private final Deque<Display> displays = new ArrayDeque<>();
  private int openGroup = -1;
  private boolean displaying;

  StoredConstants(StoredImage image, byte[] body, int[] constantStarts, int[] groupStarts) {
    this.image = image;
    this.body = body;
    this.constantStarts = constantStarts;
    this.groupStarts = groupStarts;
    drafts = new Draft[constantStarts.length];
    references = new Reference[constantStarts.length];
    finished = new boolean[groupStarts.length];
  }

  int size() {
    return constantStarts.length;
  }

  Reference reference(int index) {
    Source source = constantAt(index);
    Reference reference = references[index];
    if (reference == null) {
      reference = new StoredReference(image, index, image.textAt(source));
      references[index] = reference;
    }
    return reference;
  }

  /** An admitted constant, unless it is a member of the group that is being decoded. */
  Constant load(int index) {
    Draft draft = draft(index);
    if (draft.group() == openGroup) {
      return draft.constant();
    }
    if (!finished[draft.group()]) {
      admit(draft.group());
    }
    if (!draft.constant().isAdmitted()) {
      throw new DamagedImage(draft.constant() + " is missing from its group");
    }
    if (openGroup < 0 && !displaying) {
      readDisplays();
    }
    return draft.constant();
  }

  private Source constantAt(int index) {
    if (index >= constantStarts.length) {
      throw new DamagedImage("it refers to a constant that is not there");
    }
    return Source.inBlock(body, constantStarts[index]);
  }

  private Draft draft(int index) {
    Draft draft = index < drafts.length ? drafts[index] : null;
    if (draft == null) {
      Source source = constantAt(index);
      String name = image.textAt(source);
      int group = source.below(groupStarts.length);
      Origin origin =
          new Origin(image.textAt(source), source.choice(ROLES), source.number(), Span.NOWHERE);
      origin.irrelevant(source.flag());
      origin.inline(source.flag());
      if (source.flag()) {
        origin.markAbstract();
      }
      if (source.flag()) {
        displays.add(new Display(origin, source.position()));
      }
      draft = new Draft(new Constant(name, origin), group);
      image.number(draft.constant(), index);
      drafts[index] = draft;
    }
    return draft;
  }

  private void admit(int group) {
    int outer = openGroup;
    if (outer >= 0 && group > outer) {
      throw new DamagedImage("a declaration uses a later one");
    }
    openGroup = group;
    try {
      Source source = Source.inBlock(body, groupStarts[group]);
      CoreReader reader = new CoreReader(image, source);
      int terminationDepth = source.number();
      List<Step> steps = source.list(reader::step);
      if (!steps.isEmpty() && !steps.get(0).constant().isAdmitted()) {
        Kernel.admit(steps, terminationDepth);
      }
      while (source.flag()) {
        Kernel.accelerate(reader.constant(), source.choice(OPERATIONS), source.flag());
      }
      finished[group] = true;
    } catch (Refusal refusal) {
      throw new DamagedImage(String.valueOf(refusal.getMessage()));
    } finally {
      openGroup = outer;
    }
  }

  private void readDisplays() {
    displaying = true;
    try {
      for (Display next = displays.peek(); next != null; next = displays.peek()) {
        Source source = Source.inBlock(body, next.start());
        CoreReader reader = new CoreReader(image, source);
        next.origin()
            .display(new Origin.Display(source.number(), reader.term(), List.of(reader.terms())));
        displays.remove();
      }
    } finally {
      displaying = false;
    }
  }
}
