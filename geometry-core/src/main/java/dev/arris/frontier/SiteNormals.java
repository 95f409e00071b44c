package dev.arris.frontier;

/** Per site a normal, the place where it holds, and its ambiguity. Costs 28 bytes a site. */
final class SiteNormals {
  final float[] x;
  final float[] y;
  final float[] z;

  /** The offset from the site to the place where its normal holds. */
  final float[] shiftX;

  final float[] shiftY;
  final float[] shiftZ;

  /** The plane fit's least eigenvalue divided by its middle one; above 0 once set. */
  final float[] ambiguity;

  SiteNormals(int sites) {
    x = new float[sites];
    y = new float[sites];
    z = new float[sites];
    shiftX = new float[sites];
    shiftY = new float[sites];
    shiftZ = new float[sites];
    ambiguity = new float[sites];
  }

  void set(int site, double nx, double ny, double nz, double newAmbiguity) {
    x[site] = (float) nx;
    y[site] = (float) ny;
    z[site] = (float) nz;
    ambiguity[site] = (float) newAmbiguity;
  }

  /** The dot product of two sites' normals. */
  double cosine(int a, int b) {
    return (double) x[a] * x[b] + (double) y[a] * y[b] + (double) z[a] * z[b];
  }
}
