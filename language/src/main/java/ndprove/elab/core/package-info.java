/**
 * What the elaborator knows about core terms beyond the kernel: origins, primitives, records and
 * equality.
 */
@NullMarked
package ndprove.elab.core;

import org.jspecify.annotations.NullMarked;
