/**
 * Reads delimited text with one point a line. Read {@link TextFile} first. What a file leaves
 * ambiguous is settled by a {@link TextOptions} or refused; it is never guessed silently. Internal:
 * these classes may change in any release.
 */
@NullMarked
package dev.arris.io.text;

import org.jspecify.annotations.NullMarked;
