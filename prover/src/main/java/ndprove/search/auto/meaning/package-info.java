/**
 * Proves claims about data that stands for numbers. Each function gets a specification in terms of
 * those numbers, fitted to its results and proved along its own recursion; a claim is then executed
 * symbolically against the specifications, and what is left is arithmetic.
 */
@NullMarked
package ndprove.search.auto.meaning;

import org.jspecify.annotations.NullMarked;
