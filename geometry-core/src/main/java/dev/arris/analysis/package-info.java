/**
 * The operators of arris's commands, and the options that they share. Read {@link Analysis} first:
 * it is the operator of {@code arris analyze}, and is made of {@link ColumnGroup}s.
 *
 * <p>Internal: these classes may change in any release.
 */
@NullMarked
package dev.arris.analysis;

import org.jspecify.annotations.NullMarked;
