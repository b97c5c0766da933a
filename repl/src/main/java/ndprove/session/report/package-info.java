/** Writes reports for people and for CI. Users' text stays text in every format. */
@NullMarked
package ndprove.session.report;

import org.jspecify.annotations.NullMarked;
