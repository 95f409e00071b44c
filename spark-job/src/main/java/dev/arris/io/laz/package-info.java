/**
 * A decoder for LAZ, the compressed form of LAS, and so for COPC; and an encoder for point formats
 * 6 to 8, which runs the decoder's own predictions. Read {@link LazReader} first.
 *
 * <p>A file is a row of chunks that decode on their own; a {@link ChunkTable} says where they are.
 * A chunk holds its first record as it is, and each later one as corrections to a prediction,
 * packed by an adaptive range coder. {@link LazFormat} lists the items that a record consists of,
 * and each kind of item has a {@code FieldDecoder}. In point formats 0 to 5 all items share one
 * coded stream. In formats 6 to 10 each field has a stream of its own, called a layer.
 *
 * <p>Every constant and every order of steps here is fixed by the format. Memory is allocated per
 * chunk, never per point, and no more than the file's own bytes justify. LAZ has no checksum, but a
 * damaged stream almost never ends on its last byte, so every stream is checked for that. Internal:
 * these classes may change in any release.
 */
@NullMarked
package dev.arris.io.laz;

import org.jspecify.annotations.NullMarked;
