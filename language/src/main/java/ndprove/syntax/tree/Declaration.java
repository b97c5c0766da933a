package ndprove.syntax.tree;

import java.util.List;
import java.util.Locale;
import ndprove.kernel.Visibility;
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.Expression.Name;
import org.jspecify.annotations.Nullable;

/** A declaration as it was written. The clauses of a function are not grouped. */
public sealed interface Declaration {
  Span span();

  /** A declaration that brings an existing module, or its names, into scope. */
  sealed interface ModuleStatement extends Declaration {}

  /**
   * {@code f : T}. The parser makes one of each name in {@code f g : T}.
   *
   * @param instance whether it is a constructor in an {@code instance} block
   */
  record Signature(Span span, Name name, Expression type, boolean instance, boolean irrelevant)
      implements Declaration {
    public Signature(Span span, Name name, Expression type) {
      this(span, name, type, false, false);
    }
  }

  /**
   * {@code left | withPatterns steps = right where …}. The left side is unresolved, and is or
   * starts with an {@link Expression.Ellipsis} after {@code ...}. An absurd clause, and one whose
   * last step is a {@link ClauseStep.With}, has no right side.
   */
  record Clause(
      Span span,
      Expression left,
      List<Expression> withPatterns,
      List<ClauseStep> steps,
      @Nullable Expression right,
      @Nullable Where where)
      implements Declaration {}

  /** {@code where …}, or {@code module M where …} after a clause. */
  record Where(Span span, @Nullable Name moduleName, List<Declaration> declarations) {}

  /**
   * A forward declaration has no constructors (null), and the definition that completes it has no
   * type.
   */
  record Data(
      Span span,
      Name name,
      List<Binding> parameters,
      @Nullable Expression type,
      @Nullable List<Signature> constructors)
      implements Declaration {}

  /** A forward declaration has no body, and the definition that completes it has no type. */
  record RecordType(
      Span span,
      Name name,
      List<Binding> parameters,
      @Nullable Expression type,
      @Nullable RecordBody body)
      implements Declaration {}

  /** {@code eta} is null unless {@code eta-equality} or {@code no-eta-equality} is written. */
  record RecordBody(
      @Nullable Name constructor,
      boolean instanceConstructor,
      boolean inductive,
      @Nullable Boolean eta,
      List<Declaration> declarations) {}

  /**
   * One field of a {@code field} block.
   *
   * @param instance whether it stands under {@code instance}, which makes its projection one too
   */
  record Field(
      Span span,
      Name name,
      Visibility visibility,
      boolean irrelevant,
      boolean instance,
      Expression type)
      implements Declaration {}

  /** One name of a {@code variable} block. */
  record Generalisable(
      Span span, Name name, Visibility visibility, boolean irrelevant, Expression type)
      implements Declaration {}

  /** {@code module M Δ where …}. The name may be {@code _}, and is qualified only for a file. */
  record ModuleDefinition(
      Span span, Name name, List<Binding> parameters, List<Declaration> declarations)
      implements Declaration {}

  /**
   * {@code [open] module M Δ = N arguments directives}. The parser reads {@code open N arguments}
   * as {@code open module _ = N arguments}. The arguments are side by side and unresolved.
   */
  record ModuleApplication(
      Span span,
      Name name,
      List<Binding> parameters,
      Name target,
      List<Argument> arguments,
      boolean open,
      Directives directives)
      implements ModuleStatement {}

  /** {@code open M directives}, without arguments. */
  record Open(Span span, Name module, Directives directives) implements ModuleStatement {}

  /** {@code [open] import M arguments [as N] directives}. */
  record Import(
      Span span,
      Name module,
      List<Argument> arguments,
      @Nullable Name alias,
      boolean open,
      Directives directives)
      implements ModuleStatement {}

  /** {@code infixl 6 _+_ _-_}. */
  record Infix(Span span, Fixity fixity, List<Name> names) implements Declaration {}

  /** {@code syntax name arguments = parts}. */
  record Syntax(Span span, Name name, List<Notation.Part> parts) implements Declaration {}

  record Mutual(Span span, List<Declaration> declarations) implements Declaration {}

  /** A keyword that opens a block without a scope of its own, and applies to all that is in it. */
  enum Modifier {
    PRIVATE,
    INSTANCE,
    ABSTRACT;

    public String keyword() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  record Modified(Span span, Modifier modifier, List<Declaration> declarations)
      implements Declaration {
    public Modified holding(List<Declaration> others) {
      return new Modified(span, modifier, others);
    }
  }

  /** One signature of a {@code postulate} block. */
  record Postulate(Span span, Name name, Expression type, boolean irrelevant)
      implements Declaration {
    public Postulate(Span span, Name name, Expression type) {
      this(span, name, type, false);
    }
  }

  /** One signature of a {@code primitive} block. */
  record Primitive(Span span, Name name, Expression type) implements Declaration {}

  /** {@code pattern name parameters = pattern}. */
  record Synonym(Span span, Name name, List<Binding.Variables> parameters, Expression pattern)
      implements Declaration {}

  /** <code>{-# BUILTIN kind name #-}</code>. */
  record Builtin(Span span, String kind, Name name) implements Declaration {}

  /** <code>{-# INLINE name #-}</code>. */
  record Inline(Span span, Name name) implements Declaration {}

  /** An {@code OPTIONS} pragma, all of whose options the parser has found acceptable. */
  record Options(Span span, List<String> options) implements Declaration {}

  /**
   * Text whose error has been reported. {@code names} are those it seems to declare or, for a
   * clause, all the names on its left side.
   */
  record Broken(Span span, List<Name> names, boolean clause) implements Declaration {
    /** Whether it may have declared names or operators besides those that are known. */
    public boolean mayDeclareMore() {
      return names.isEmpty()
          ? !span.source().text().startsWith("{-#", span.start())
          : names.get(0).span().start() != span.start();
    }
  }
}
