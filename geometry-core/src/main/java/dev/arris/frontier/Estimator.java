package dev.arris.frontier;

/** The five normal estimators that the paper's table 2 compares. The last is the most accurate. */
public enum Estimator {
  /** PCA: a plane fit to the nearest neighbors, whichever side of a crease they are on. */
  PLANE,
  /** PCA/P: a plane fit to the neighbors that the point-based method finds consistent. */
  POINT_BASED_PLANE,
  /** LE/P: linear extrapolation from the neighbors that the point-based method finds consistent. */
  POINT_BASED_EXTRAPOLATION,
  /** PCA/M: a plane fit to the neighbors that the mesh-based method finds consistent. */
  MESH_BASED_PLANE,
  /** LE/M: linear extrapolation from the neighbors that the mesh-based method finds consistent. */
  MESH_BASED_EXTRAPOLATION;

  boolean isMeshBased() {
    return this == MESH_BASED_PLANE || this == MESH_BASED_EXTRAPOLATION;
  }

  boolean extrapolates() {
    return this == POINT_BASED_EXTRAPOLATION || this == MESH_BASED_EXTRAPOLATION;
  }
}
