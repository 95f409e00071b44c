/** {@code arris analyze}, whose job and options the API shares. Read {@link AnalyzeJob} first. */
@NullMarked
package dev.arris.command.analyze;

import org.jspecify.annotations.NullMarked;
