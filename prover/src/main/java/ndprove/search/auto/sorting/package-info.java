/**
 * Proves claims about functions that rearrange lists. It finds what each function promises about
 * the length, the elements and the order of its results, and puts those promises together.
 */
@NullMarked
package ndprove.search.auto.sorting;

import org.jspecify.annotations.NullMarked;
