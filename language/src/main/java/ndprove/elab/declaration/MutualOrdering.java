package ndprove.elab.declaration;

import java.util.ArrayList;
import java.util.List;
import ndprove.elab.state.Elaboration;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.tree.Declaration;

/** Splits a {@code mutual} block into its signatures and its definitions. */
final class MutualOrdering {
  private MutualOrdering() {}

  static List<Declaration> signatures(Elaboration elaboration, List<Declaration> block) {
    List<Declaration> signatures = new ArrayList<>();
    for (Declaration declaration : block) {
      if (declaration instanceof Declaration.Data data) {
        if (data.type() != null) {
          signatures.add(
              new Declaration.Data(data.span(), data.name(), data.parameters(), data.type(), null));
        }
      } else if (declaration instanceof Declaration.RecordType type) {
        if (type.type() != null) {
          signatures.add(
              new Declaration.RecordType(
                  type.span(), type.name(), type.parameters(), type.type(), null));
        }
      } else if (declaration instanceof Declaration.Modified modified) {
        signatures.add(modified.holding(signatures(elaboration, modified.declarations())));
      } else if (declaration instanceof Declaration.Mutual inner) {
        signatures.addAll(signatures(elaboration, inner.declarations()));
      } else if (declaration instanceof Declaration.ModuleDefinition
          || declaration instanceof Declaration.Builtin) {
        elaboration.error(
            ErrorKind.SCOPE, declaration.span(), "this cannot stand inside a mutual block");
      } else if (!ClauseHeads.isClause(declaration)) {
        signatures.add(declaration);
      }
    }
    return signatures;
  }

  static List<Declaration> definitions(List<Declaration> block) {
    List<Declaration> definitions = new ArrayList<>();
    for (Declaration declaration : block) {
      if (declaration instanceof Declaration.Data data && data.constructors() != null) {
        definitions.add(
            new Declaration.Data(
                data.span(), data.name(), data.parameters(), null, data.constructors()));
      } else if (declaration instanceof Declaration.RecordType type && type.body() != null) {
        definitions.add(
            new Declaration.RecordType(
                type.span(), type.name(), type.parameters(), null, type.body()));
      } else if (declaration instanceof Declaration.Modified modified) {
        definitions.add(modified.holding(definitions(modified.declarations())));
      } else if (declaration instanceof Declaration.Mutual inner) {
        definitions.addAll(definitions(inner.declarations()));
      } else if (ClauseHeads.isClause(declaration)) {
        definitions.add(declaration);
      }
    }
    return definitions;
  }
}
