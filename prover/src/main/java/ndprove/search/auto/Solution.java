package ndprove.search.auto;

/**
 * A proof as source text, without indentation.
 *
 * @param lemmas declarations to put before the definition; empty if there are none
 * @param proof the clauses of the definition if the problem is a whole one, and otherwise a term
 */
public record Solution(String lemmas, String proof) {}
