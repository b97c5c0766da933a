package ndprove.load.image;

import java.util.List;
import ndprove.elab.scope.ModuleInterface;
import ndprove.elab.scope.Namespace;
import ndprove.elab.scope.Reference;
import ndprove.elab.scope.Section;
import ndprove.kernel.Constant;
import org.jspecify.annotations.Nullable;

/**
 * A module that is read from bytes, as far as it is used. Any method may throw {@link
 * DamagedImage}. A thread locks an image before those that it imports, so none waits in a circle.
 */
public final class StoredImage extends Image {
  private final byte[] body;
  private final int[] textStarts;
  private final @Nullable String[] texts;
  private final StoredConstants constants;
  private final int scopeStart;
  private @Nullable ModuleInterface exports;
  private boolean readingScope;

  /** {@code imports} are the images of the direct imports, in the order they were written in. */
  public StoredImage(byte[] body, List<Image> imports) {
    super(withPrimitives(imports));
    this.body = body;
    Source source = new Source(body, 0);
    textStarts = source.skipBlocks();
    texts = new String[textStarts.length];
    constants = new StoredConstants(this, body, source.skipBlocks(), source.skipBlocks());
    scopeStart = source.position();
  }

  /** What importing the module gives. */
  public synchronized ModuleInterface exports() {
    if (exports == null) {
      clearScope();
      readingScope = true;
      try {
        exports = new ScopeReader(this, Source.inBlock(body, scopeStart)).read();
      } finally {
        readingScope = false;
      }
    }
    return exports;
  }

  /** Has the kernel admit every declaration, used or not. */
  public void admitAll() {
    for (int index = 0; index < constants.size(); index++) {
      constant(index);
    }
  }

  Image imageAt(Source source) {
    return reachable().get(source.below(reachable().size()));
  }

  String textAt(Source source) {
    int index = source.below(texts.length);
    String text = texts[index];
    if (text == null) {
      text = new Source(body, textStarts[index]).text();
      texts[index] = text;
    }
    return text;
  }

  @Override
  synchronized Constant constant(int index) {
    return constants.load(index);
  }

  @Override
  synchronized Reference reference(int index) {
    return constants.reference(index);
  }

  @Override
  synchronized Section section(int index) {
    requireScope();
    return super.section(index);
  }

  @Override
  synchronized Namespace namespace(int index) {
    requireScope();
    return super.namespace(index);
  }

  private void requireScope() {
    if (!readingScope) {
      exports();
    }
  }

  @Override
  synchronized @Nullable Integer numberOf(Object part) {
    return part instanceof StoredReference reference
        ? reference.numberIn(this)
        : super.numberOf(part);
  }
}
