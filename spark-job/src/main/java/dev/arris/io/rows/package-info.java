/**
 * What PLY and PCD share: a header that declares typed fields, then rows as text or as bytes. Read
 * {@link RowFile} first. Internal: these classes may change in any release.
 */
@NullMarked
package dev.arris.io.rows;

import org.jspecify.annotations.NullMarked;
