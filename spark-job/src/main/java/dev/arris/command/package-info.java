/**
 * What the commands share: base classes and groups of flags. Read {@link JobCommand} first. Each
 * command has a package below this one, with its flags and its job.
 *
 * <p>Commands, flags and exit statuses are kept from release to release. The classes are internal.
 */
@NullMarked
package dev.arris.command;

import org.jspecify.annotations.NullMarked;
