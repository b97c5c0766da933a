/**
 * The trusted core: the only code that a proof's truth depends on. {@link ndprove.kernel.Kernel} is
 * its one door, and docs/kernel.md gives its rules.
 *
 * <p>Terms and values hold arrays because evaluation is the product's inner loop. No array is
 * written after the term or value that holds it has been built.
 */
@NullMarked
package ndprove.kernel;

import org.jspecify.annotations.NullMarked;
