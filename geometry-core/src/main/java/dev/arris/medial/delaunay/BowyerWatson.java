package dev.arris.medial.delaunay;

import static dev.arris.medial.delaunay.Tetrahedralization.LINKS;
import static dev.arris.medial.delaunay.Tetrahedralization.OUTSIDE;
import static dev.arris.medial.delaunay.Tetrahedralization.STRIDE;

import java.util.Arrays;

/**
 * Bowyer-Watson insertion: walk to a new point, remove the tetrahedra whose circumspheres hold it,
 * and join it to the walls (boundary triangles) of that cavity. A tetrahedron is named here by its
 * first index in the array of cells.
 */
final class BowyerWatson {
  /** Each round inserts 2 to this power, or eight, times as many sites as the one before. */
  private static final int ROUND_BITS = 3;

  private static final int LAST_ROUND = 8;

  /** The ints of one wall: the new tetrahedron's vertices, its new corner, and the link out. */
  private static final int WALL = 6;

  private final Tetrahedralization mesh;
  private final Predicates predicates;
  private final OpenEdges openEdges = new OpenEdges();
  private int[] cavity = new int[64];
  private int[] walls = new int[64 * WALL];
  private int cavitySize;
  private int wallCount;
  private int latest;

  BowyerWatson(Tetrahedralization mesh) {
    this.mesh = mesh;
    predicates = new Predicates(mesh.vertices);
  }

  /**
   * Inserts the sites in a biased randomized insertion order (BRIO): ever larger random samples,
   * each in the tree's spatial order. Randomness keeps the cavities small, and spatial order keeps
   * the walks short. The result does not depend on either.
   */
  void insertAll(int[] first) {
    int sites = mesh.vertices.sites;
    for (int corner = 0; corner < 4; corner++) {
      mesh.cells[corner] = sites + corner;
      mesh.cells[LINKS + corner] = OUTSIDE;
    }
    mesh.size = 1;
    Arrays.stream(first).forEach(this::insert);
    for (int round = LAST_ROUND; round >= 0; round--) {
      for (int site = 0; site < sites; site++) {
        if (roundOf(site) == round) {
          insert(site);
        }
      }
    }
  }

  private static int roundOf(int site) {
    long hash = (site + 1L) * OpenEdges.SCRAMBLE;
    hash = (hash ^ (hash >>> 32)) * OpenEdges.SCRAMBLE;
    return Math.min(Long.numberOfLeadingZeros(hash) / ROUND_BITS, LAST_ROUND);
  }

  private void insert(int point) {
    int holder = locate(point);
    if (!repeatsVertexOf(holder, point)) {
      findCavity(holder, point);
      fillCavity();
    }
  }

  /**
   * Finds the tetrahedron that holds a point by a visibility walk, which crosses any face that has
   * the point beyond it. In a Delaunay mesh this cannot cycle.
   */
  private int locate(int point) {
    int[] cells = mesh.cells;
    int cell = latest;
    int entry = -1;
    while (true) {
      int a = cells[cell];
      int b = cells[cell + 1];
      int c = cells[cell + 2];
      int d = cells[cell + 3];
      int exit;
      if (entry != 0 && predicates.orientation(point, b, c, d) < 0) {
        exit = 0;
      } else if (entry != 1 && predicates.orientation(a, point, c, d) < 0) {
        exit = 1;
      } else if (entry != 2 && predicates.orientation(a, b, point, d) < 0) {
        exit = 2;
      } else if (entry != 3 && predicates.orientation(a, b, c, point) < 0) {
        exit = 3;
      } else {
        return cell;
      }
      int link = cells[cell + LINKS + exit];
      cell = link & -STRIDE;
      entry = link & 3;
    }
  }

  /**
   * Whether a point coincides with a corner of a tetrahedron. Sites are distinct, but {@link
   * Vertices} may round two to one position.
   */
  private boolean repeatsVertexOf(int cell, int point) {
    for (int corner = 0; corner < 4; corner++) {
      int vertex = mesh.cells[cell + corner];
      if (!mesh.vertices.precedes(vertex, point) && !mesh.vertices.precedes(point, vertex)) {
        return true;
      }
    }
    return false;
  }

  /** Finds the cavity and its walls. A member is marked by inverting its first vertex. */
  private void findCavity(int holder, int point) {
    int[] cells = mesh.cells;
    cavitySize = 0;
    wallCount = 0;
    take(holder);
    for (int next = 0; next < cavitySize; next++) {
      int cell = cavity[next];
      for (int corner = 0; corner < 4; corner++) {
        int link = cells[cell + LINKS + corner];
        int other = link & -STRIDE;
        if (link != OUTSIDE && cells[other] < 0) {
          continue;
        }
        if (link != OUTSIDE
            && predicates.inBall(
                cells[other], cells[other + 1], cells[other + 2], cells[other + 3], point)) {
          take(other);
        } else {
          addWall(cell, corner, link, point);
        }
      }
    }
  }

  private void take(int cell) {
    if (cavitySize == cavity.length) {
      cavity = Arrays.copyOf(cavity, 2 * cavitySize);
    }
    cavity[cavitySize++] = cell;
    mesh.cells[cell] = ~mesh.cells[cell];
  }

  private void addWall(int cell, int corner, int link, int point) {
    int at = WALL * wallCount++;
    if (at == walls.length) {
      walls = Arrays.copyOf(walls, 2 * at);
    }
    int[] cells = mesh.cells;
    walls[at] = ~cells[cell];
    walls[at + 1] = cells[cell + 1];
    walls[at + 2] = cells[cell + 2];
    walls[at + 3] = cells[cell + 3];
    walls[at + corner] = point;
    walls[at + 4] = corner;
    walls[at + 5] = link;
  }

  /** Builds a tetrahedron on each wall, in the cavity's slots as far as they last. */
  private void fillCavity() {
    mesh.reserve(wallCount - cavitySize);
    int[] cells = mesh.cells;
    openEdges.start(wallCount);
    for (int wall = 0; wall < wallCount; wall++) {
      int at = WALL * wall;
      int cell = wall < cavitySize ? cavity[wall] : STRIDE * mesh.size++;
      cells[cell] = walls[at];
      cells[cell + 1] = walls[at + 1];
      cells[cell + 2] = walls[at + 2];
      cells[cell + 3] = walls[at + 3];
      int apex = walls[at + 4];
      join(cell + LINKS + apex, walls[at + 5]);
      int first = walls[at + (apex ^ 1)];
      int second = walls[at + (apex ^ 2)];
      int third = walls[at + (apex ^ 3)];
      openEdges.pair(second, third, cell + LINKS + (apex ^ 1), cells);
      openEdges.pair(third, first, cell + LINKS + (apex ^ 2), cells);
      openEdges.pair(first, second, cell + LINKS + (apex ^ 3), cells);
      latest = cell;
    }
    if (wallCount < cavitySize) {
      closeGaps();
    }
  }

  /** Moves the last tetrahedra into the slots that a shrinking cavity left over. */
  private void closeGaps() {
    Arrays.sort(cavity, wallCount, cavitySize);
    for (int i = cavitySize - 1; i >= wallCount; i--) {
      int gap = cavity[i];
      int last = STRIDE * --mesh.size;
      if (gap != last) {
        System.arraycopy(mesh.cells, last, mesh.cells, gap, STRIDE);
        for (int link = gap + LINKS; link < gap + STRIDE; link++) {
          join(link, mesh.cells[link]);
        }
        latest = latest == last ? gap : latest;
      }
    }
  }

  private void join(int link, int back) {
    mesh.cells[link] = back;
    if (back != OUTSIDE) {
      mesh.cells[back] = link;
    }
  }
}
