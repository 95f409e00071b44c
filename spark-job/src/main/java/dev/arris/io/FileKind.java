package dev.arris.io;

import java.util.Locale;

/** What a file's name says it holds. */
enum FileKind {
  LAS,
  PLY,
  PCD,
  PARQUET,
  TEXT,
  /** An extension such as .txt or .csv, which may hold points, prose or an unrelated table. */
  MAYBE_TEXT,
  /** A point format that has no reader. */
  UNSUPPORTED,
  OTHER;

  static final String SUPPORTED = ".las, .laz, .ply, .pcd, .parquet, .xyz, .pts, .txt or .csv";

  static FileKind of(String name) {
    int dot = name.lastIndexOf('.');
    switch (dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT)) {
      case "las":
      case "laz":
        return LAS;
      case "xyz":
      case "xyzn":
      case "xyzrgb":
      case "pts":
        return TEXT;
      case "txt":
      case "csv":
      case "tsv":
        return MAYBE_TEXT;
      case "ply":
        return PLY;
      case "pcd":
        return PCD;
      case "parquet":
      case "geoparquet":
        return PARQUET;
      case "ptx":
      case "e57":
      case "bpf":
      case "zlas":
        return UNSUPPORTED;
      case "gz":
        FileKind inner = of(name.substring(0, dot));
        return inner == TEXT || inner == MAYBE_TEXT || inner == OTHER ? inner : UNSUPPORTED;
      case "bz2":
      case "xz":
      case "zst":
      case "zip":
        return of(name.substring(0, dot)) == OTHER ? OTHER : UNSUPPORTED;
      default:
        return OTHER;
    }
  }
}
