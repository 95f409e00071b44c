/** {@code arris info}: what an input holds, without starting Spark. */
@NullMarked
package dev.arris.command.info;

import org.jspecify.annotations.NullMarked;
