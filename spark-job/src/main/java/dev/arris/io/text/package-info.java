/**
 * Text with one point a line, as people save it. Read {@link TextFile} first. What a file leaves
 * open is settled by a {@link TextOptions} or refused; it is never guessed in silence. Internal:
 * these classes may change in any release.
 */
@NullMarked
package dev.arris.io.text;

import org.jspecify.annotations.NullMarked;
