/**
 * The columns of inputs and results. A {@link RecordLayout} says what the bytes of an input record
 * mean, and a {@link Table} lists the columns of a result. Internal: these classes may change in
 * any release.
 */
@NullMarked
package dev.arris.io.schema;

import org.jspecify.annotations.NullMarked;
