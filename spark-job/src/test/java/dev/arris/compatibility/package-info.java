/**
 * Holds what users rely on from release to release: the public surface, the results that earlier
 * releases stored, and the computed bits. {@code docs/compatibility.md} says what to do when one of
 * these tests fails.
 */
package dev.arris.compatibility;
