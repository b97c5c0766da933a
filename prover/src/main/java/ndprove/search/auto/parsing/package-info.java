/**
 * Proves that a parser with fuel reads back what a printer has written, by running it symbolically
 * with a lemma for each context in which it meets the text of a part.
 */
@NullMarked
package ndprove.search.auto.parsing;

import org.jspecify.annotations.NullMarked;
