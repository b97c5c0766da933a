package ndprove.search.auto.linear;

import ndprove.search.auto.term.Form;

/** A value that is not negative, with the proof of that. */
record Bound(Form value, Sum sum, Form proof) {}
