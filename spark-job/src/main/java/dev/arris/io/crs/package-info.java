/**
 * What coordinate reference systems mean, however they are worded. Read {@link CoordinateSystem}
 * first. EPSG codes are looked up in Proj4J. Nothing here reprojects. Internal: these classes may
 * change in any release.
 */
@NullMarked
package dev.arris.io.crs;

import org.jspecify.annotations.NullMarked;
