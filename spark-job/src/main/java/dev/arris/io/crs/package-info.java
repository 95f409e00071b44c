/**
 * Parses and compares coordinate reference systems given as EPSG codes, WKT, PROJJSON or GeoTIFF
 * keys. Read {@link CoordinateSystem} first. EPSG codes are looked up in Proj4J. Nothing here
 * reprojects. Internal: these classes may change in any release.
 */
@NullMarked
package dev.arris.io.crs;

import org.jspecify.annotations.NullMarked;
