package ndprove.curry.translate.measure;

import java.util.List;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.Property;

/**
 * A bound on the depth of an operation's recursion.
 *
 * @param size a natural number or an integer, in terms of the operation's parameters
 * @param conditions that each recursive call has a smaller size, and an integer one is positive
 *     where the call is made. They speak of the eager translation.
 */
public record Measure(FlatTerm size, List<Property.Stated> conditions) {}
