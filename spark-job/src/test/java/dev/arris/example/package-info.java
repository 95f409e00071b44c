/**
 * The examples of {@code docs/extending.md}: a column group and a command that are added without a
 * change to the pipeline.
 */
package dev.arris.example;
