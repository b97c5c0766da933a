package ndprove.load.image;

import java.util.function.Consumer;
import java.util.function.Supplier;
import ndprove.elab.scope.PatternSynonym;
import ndprove.elab.scope.Reference;
import ndprove.kernel.Visibility;

/** Writes pattern synonyms, and reads them back. Equal ones are alike, so they need no address. */
final class SynonymCoding {
  private SynonymCoding() {}

  static void write(
      PatternSynonym synonym, Addresses addresses, Sink sink, Consumer<Reference> references) {
    addresses.text(synonym.name(), sink);
    sink.list(synonym.parameters(), new CoreWriter(addresses, sink)::binder);
    write(synonym.body(), addresses, sink, references);
  }

  private static void write(
      PatternSynonym.Template template,
      Addresses addresses,
      Sink sink,
      Consumer<Reference> references) {
    if (template instanceof PatternSynonym.Parameter parameter) {
      sink.number(Tags.PARAMETER + parameter.position());
    } else if (template instanceof PatternSynonym.Atom atom) {
      sink.number(Tags.ATOM);
      addresses.text(atom.text(), sink);
    } else {
      PatternSynonym.Compound compound = (PatternSynonym.Compound) template;
      sink.number(Tags.COMPOUND);
      addresses.text(compound.name(), sink);
      sink.list(compound.constructors(), references);
      sink.number(compound.parts().size());
      for (PatternSynonym.Part part : compound.parts()) {
        sink.choice(part.visibility());
        String label = part.label();
        sink.flag(label != null);
        if (label != null) {
          addresses.text(label, sink);
        }
        write(part.template(), addresses, sink, references);
      }
    }
  }

  static PatternSynonym read(StoredImage image, Source source, Supplier<Reference> references) {
    return new PatternSynonym(
        image.textAt(source),
        source.list(new CoreReader(image, source)::binder),
        template(image, source, references));
  }

  private static PatternSynonym.Template template(
      StoredImage image, Source source, Supplier<Reference> references) {
    int tag = source.number();
    Supplier<PatternSynonym.Part> part =
        () ->
            new PatternSynonym.Part(
                source.choice(Visibility.values()),
                source.flag() ? image.textAt(source) : null,
                template(image, source, references));
    return switch (tag) {
      case Tags.ATOM -> new PatternSynonym.Atom(image.textAt(source));
      case Tags.COMPOUND ->
          new PatternSynonym.Compound(
              image.textAt(source), source.list(references), source.list(part));
      default -> new PatternSynonym.Parameter(tag - Tags.PARAMETER);
    };
  }
}
