/** Source text and what is read from it: positions, diagnostics, syntax trees and notations. */
@NullMarked
package ndprove.syntax;

import org.jspecify.annotations.NullMarked;
