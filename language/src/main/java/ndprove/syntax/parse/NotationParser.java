package ndprove.syntax.parse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ndprove.syntax.source.Span;
import ndprove.syntax.source.UnsupportedFeatures;
import ndprove.syntax.token.Token;
import ndprove.syntax.token.TokenKind;
import ndprove.syntax.token.Words;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression.Name;
import ndprove.syntax.tree.Fixity;
import ndprove.syntax.tree.Notation;

/** Reads fixity and {@code syntax} declarations. */
final class NotationParser {
  private NotationParser() {}

  static Declaration infix(TokenCursor cursor) {
    Token first = cursor.token();
    Fixity fixity = fixity(cursor);
    List<Name> names = new ArrayList<>();
    do {
      names.add(cursor.name("the name of an operator"));
    } while (cursor.at(TokenKind.NAME));
    return new Declaration.Infix(cursor.since(first), fixity, names);
  }

  static Fixity fixity(TokenCursor cursor) {
    Fixity.Associativity associativity =
        switch (cursor.advance().text()) {
          case "infixl" -> Fixity.Associativity.LEFT;
          case "infixr" -> Fixity.Associativity.RIGHT;
          default -> Fixity.Associativity.NONE;
        };
    if (!cursor.accept(TokenKind.SIGNED_OR_FRACTION)) {
      cursor.expect(TokenKind.NUMBER, "a precedence level");
    }
    double level = levelOf(cursor.span(cursor.previous()));
    if (!Double.isFinite(level)) {
      throw TokenCursor.error(
          cursor.span(cursor.previous()), "this is not a usable precedence level");
    }
    // Adding zero turns -0.0 into 0.0, so that equal levels compare as equal.
    return new Fixity(associativity, level + 0.0);
  }

  private static double levelOf(Span word) {
    String text = word.text();
    try {
      return Words.isNumber(text) ? Words.numberOf(word).doubleValue() : Double.parseDouble(text);
    } catch (NumberFormatException malformed) {
      return Double.NaN;
    }
  }

  static Declaration syntax(TokenCursor cursor) {
    Token first = cursor.advance();
    Name name = cursor.name("the name that gets a notation");
    Map<String, Notation.Part> places = new LinkedHashMap<>();
    for (int position = 0; !cursor.accept(TokenKind.EQUALS); position++) {
      argument(cursor, position, places);
    }
    List<Notation.Part> parts = new ArrayList<>();
    Set<String> used = new HashSet<>();
    boolean afterPlace = false;
    do {
      Name word = cursor.name("a word of the notation");
      Notation.Part place = places.get(word.text());
      if (place != null && (afterPlace || !used.add(word.text()))) {
        throw TokenCursor.error(
            word.span(),
            afterPlace
                ? "a notation needs a word between any two of its variables"
                : "a notation has to use " + word.text() + " exactly once");
      }
      if (place == null && word.text().indexOf('_') >= 0) {
        throw TokenCursor.error(word.span(), "a word of a notation cannot have an underscore");
      }
      afterPlace = place != null;
      parts.add(place == null ? new Notation.Word(word.text()) : place);
    } while (cursor.at(TokenKind.NAME));
    Span span = cursor.since(first);
    for (String variable : places.keySet()) {
      if (!used.contains(variable)) {
        throw TokenCursor.error(span, "a notation has to use " + variable + " exactly once");
      }
    }
    if (parts.size() == used.size()) {
      throw TokenCursor.error(span, "a notation needs at least one word of its own");
    }
    return new Declaration.Syntax(span, name, parts);
  }

  private static void argument(
      TokenCursor cursor, int position, Map<String, Notation.Part> places) {
    if (!BindingParser.opens(cursor.kind())) {
      place(cursor.name("a variable or `=`"), new Notation.Operand(position, false, null), places);
      return;
    }
    Token open = cursor.advance();
    if (open.isDoubleBrace()) {
      throw UnsupportedFeatures.error(
          cursor.span(open), "instance arguments in a `syntax` declaration");
    }
    boolean hidden = open.kind() == TokenKind.OPEN_BRACE;
    String label = null;
    if (hidden && cursor.peek().kind() == TokenKind.EQUALS) {
      label = cursor.name("a name").text();
      cursor.advance();
    }
    if (cursor.accept(TokenKind.LAMBDA)) {
      if (cursor.at(TokenKind.UNDERSCORE)) {
        throw UnsupportedFeatures.error(cursor.span(cursor.token()), "notations that bind `_`");
      }
      place(cursor.name("a variable"), new Notation.Bound(position), places);
      cursor.expect(TokenKind.ARROW, "`→`");
    }
    place(cursor.name("a variable"), new Notation.Operand(position, hidden, label), places);
    cursor.close(open);
  }

  private static void place(Name name, Notation.Part part, Map<String, Notation.Part> places) {
    if (places.put(name.text(), part) != null) {
      throw TokenCursor.error(name.span(), "the notation has two variables named " + name.text());
    }
  }
}
