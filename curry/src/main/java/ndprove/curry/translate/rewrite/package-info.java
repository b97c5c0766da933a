/** Rewritings of the typed core that keep its lazy meaning and its types. */
@NullMarked
package ndprove.curry.translate.rewrite;

import org.jspecify.annotations.NullMarked;
