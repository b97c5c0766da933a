/** The typed core of Curry: what the interpreter runs and the translation rewrites. */
@NullMarked
package ndprove.curry.core;

import org.jspecify.annotations.NullMarked;
