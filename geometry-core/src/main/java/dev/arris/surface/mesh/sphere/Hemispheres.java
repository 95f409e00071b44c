package dev.arris.surface.mesh.sphere;

import dev.arris.cloud.Vector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;

/**
 * Embeds points on the sphere. Each disk is laid flat inside the equator, with every point at the
 * weighted center of its ring, and is then lifted onto its half of the sphere by stereographic
 * projection.
 *
 * <p>The equations are solved directly. A limb shrinks by many orders of magnitude, and an
 * iterative solver would stop long before it had resolved it.
 */
final class Hemispheres {
  private static final int KNOWN = -1;

  private final RingGraph graph;
  private final Equator equator;

  /** The points of each disk that are not pinned, in the order in which they are solved for. */
  private final List<int[]> disks = new ArrayList<>();

  Hemispheres(RingGraph graph, Equator equator) {
    this.graph = graph;
    this.equator = equator;
    BitSet pinned = new BitSet();
    IntStream.of(equator.points).forEach(pinned::set);
    for (boolean north : new boolean[] {true, false}) {
      IntStream disk =
          IntStream.range(0, graph.size())
              .filter(p -> !pinned.get(p) && equator.isNorth[p] == north);
      disks.add(NestedDissection.order(graph, disk.toArray()));
    }
  }

  /** A place on the unit sphere for each point, given weights of its links that add up to 1. */
  Vector[] embed(double[][] weights) {
    Vector[] flat = new Vector[graph.size()];
    Arrays.fill(flat, Vector.ZERO);
    for (int i = 0; i < equator.points.length; i++) {
      flat[equator.points[i]] = equator.places[i];
    }
    disks.forEach(disk -> layFlat(weights, disk, flat));
    Vector[] places = new Vector[graph.size()];
    for (int point = 0; point < places.length; point++) {
      double squared = flat[point].dot(flat[point]);
      double height = equator.isNorth[point] ? 1 - squared : squared - 1;
      places[point] = new Vector(2 * flat[point].x, 2 * flat[point].y, height).unit();
    }
    return places;
  }

  /** Solves for the places of some points, given those of all others. */
  private void layFlat(double[][] weights, int[] unknown, Vector[] flat) {
    int size = unknown.length;
    if (size == 0) {
      return;
    }
    int[] rows = new int[graph.size()];
    Arrays.fill(rows, KNOWN);
    IntStream.range(0, size).forEach(row -> rows[unknown[row]] = row);
    int entries = IntStream.of(unknown).map(point -> 1 + graph.links[point].length).sum();
    DMatrixSparseTriplet matrix = new DMatrixSparseTriplet(size, size, entries);
    DMatrixRMaj given = new DMatrixRMaj(size, 2);
    for (int row = 0; row < size; row++) {
      matrix.addItem(row, row, 1);
      int[] links = graph.links[unknown[row]];
      for (int link = 0; link < links.length; link++) {
        double weight = weights[unknown[row]][link];
        if (rows[links[link]] == KNOWN) {
          given.add(row, 0, weight * flat[links[link]].x);
          given.add(row, 1, weight * flat[links[link]].y);
        } else {
          matrix.addItem(row, rows[links[link]], -weight);
        }
      }
    }
    LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> solver =
        LinearSolverFactory_DSCC.lu(FillReducing.NONE);
    if (!solver.setA(DConvertMatrixStruct.convert(matrix, new DMatrixSparseCSC(size, size)))) {
      throw new IllegalStateException("a connected graph gave singular equations");
    }
    DMatrixRMaj solved = new DMatrixRMaj(size, 2);
    solver.solve(given, solved);
    for (int row = 0; row < size; row++) {
      flat[unknown[row]] = new Vector(solved.get(row, 0), solved.get(row, 1), 0);
    }
  }
}
