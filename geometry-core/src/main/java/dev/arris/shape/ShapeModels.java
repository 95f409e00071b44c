package dev.arris.shape;

import dev.arris.cloud.Neighborhood;
import java.util.function.IntConsumer;

/**
 * Names the shape at a point whose normal and nearby planes are already known, from a robust fit.
 *
 * <pre>{@code
 * planes.clear();
 * planes.add(nx, ny, nz, offset); // the point's own plane, then up to two that meet it
 * ShapeFit shapeFit = models.classify(neighbors, 25, nx, ny, nz, noise, planes, search::widen);
 * }</pre>
 *
 * <p>A point is an edge where another plane cuts its own within one point spacing, and a corner
 * where all three meet about as near. Otherwise it gets the best of the {@link SmoothModels} on its
 * own plane's neighbors, or is a boundary if a wedge of more than 144 degrees beside it is empty.
 *
 * <p>Reach: the first {@code count} neighbors, and four times as many where those leave a gap. One
 * instance serves one thread.
 *
 * <p>Follows Grimm and Smart, section 5, with two departures. The robust fit has already weighed
 * one surface against several, so the crease models do not compete with the smooth ones on score.
 * And a gap must persist among more neighbors, or every scan line would be a boundary; where it
 * closes, the models see those neighbors too.
 */
public final class ShapeModels {
  /** An empty wedge wider than this, in radians, is a boundary: ε_d. */
  public static final double BOUNDARY_ANGLE = 0.8 * Math.PI;

  /** A gap is a boundary only if it persists among this many times the neighbors. */
  private static final int CONFIRMING_FACTOR = 4;

  /** A point is an edge within this distance of a crease, in point spacings. */
  private static final double EDGE_SPACINGS = 1;

  /** A point on an edge is a corner within this distance of one, in point spacings. */
  private static final double CORNER_SPACINGS = 1.5;

  /** The fewest neighbors that must lie on a plane for it to count, since a plane is unbounded. */
  private static final int LEAST_MEMBERS = 2;

  private final HeightSamples samples = new HeightSamples();
  private final BoundaryGap gap = new BoundaryGap();
  private final Planes meeting = new Planes();
  private final int[] members = new int[Planes.MOST];
  private final SmoothModels smooth;
  private final CreaseModel crease;

  /** {@code creaseAngle} is the least angle between two surfaces that is a crease, in degrees. */
  public ShapeModels(double creaseAngle) {
    smooth = new SmoothModels(creaseAngle);
    crease = new CreaseModel(creaseAngle);
  }

  /**
   * Gives one of the seven shapes, with a finite score and bend angle, valid until the next call.
   *
   * @param count how many neighbors the models see, the point included: 2 or more, usually 25
   * @param nx with {@code ny} and {@code nz}, the unit normal of the point's surface, either way up
   * @param noise the standard deviation of the noise, 0 on clean data
   * @param planes the tangent planes of the surfaces here, the point's own first; may be empty when
   *     there is just one surface
   * @param widen refills {@code neighbors} with up to the given number; seldom called
   */
  public ShapeFit classify(
      Neighborhood neighbors,
      int count,
      double nx,
      double ny,
      double nz,
      double noise,
      Planes planes,
      IntConsumer widen) {
    boolean nearCrease = planes.size() > 1 && countMembers(neighbors, count, planes);
    if (nearCrease && findMeeting(planes, neighbors.squaredDistance[count - 1], count)) {
      return crease.evaluate(neighbors, count, noise, meeting);
    }
    samples.load(neighbors, count, nx, ny, nz, noise);
    if (nearCrease) {
      // The surface goes on past the crease, so the wedge that faces it is no boundary.
      samples.keepOwn(neighbors, planes);
      return smooth.evaluate(samples);
    }
    if (!BoundaryGap.isPossible(samples)
        || gap.count(neighbors, count, samples.frame, noise) == 0) {
      return smooth.evaluate(samples);
    }
    widen.accept(CONFIRMING_FACTOR * count);
    int wider = Math.min(neighbors.size(), CONFIRMING_FACTOR * count);
    // Two gaps are the two sides of a scan line, which says nothing of where the surface ends.
    if (gap.count(neighbors, wider, samples.frame, noise) == 1) {
      ShapeFit shapeFit = smooth.evaluate(samples);
      shapeFit.markBoundary();
      return shapeFit;
    }
    return smooth.evaluate(neighbors, wider, nx, ny, nz, noise);
  }

  /** Counts each plane's neighbors, and says whether any are not on the point's own. */
  private boolean countMembers(Neighborhood neighbors, int count, Planes planes) {
    members[0] = members[1] = members[2] = 0;
    for (int i = 0; i < count; i++) {
      members[planes.nearest(neighbors.x[i], neighbors.y[i], neighbors.z[i])]++;
    }
    return members[0] < count;
  }

  /** Collects the planes that meet at the point, and says whether there are two or more. */
  private boolean findMeeting(Planes planes, double squaredRadius, int count) {
    double spacing = Math.sqrt(Math.PI * squaredRadius / count);
    int nearest = 0;
    int present = 1;
    double least = EDGE_SPACINGS * spacing;
    for (int plane = 1; plane < planes.size(); plane++) {
      if (members[plane] >= LEAST_MEMBERS) {
        present++;
        double distance = planes.creaseDistance(plane);
        if (distance < least) {
          least = distance;
          nearest = plane;
        }
      }
    }
    if (nearest == 0) {
      return false;
    }
    meeting.clear();
    meeting.addFrom(planes, 0);
    meeting.addFrom(planes, nearest);
    if (present == Planes.MOST && planes.cornerDistance() < CORNER_SPACINGS * spacing) {
      meeting.addFrom(planes, Planes.MOST - nearest);
    }
    return true;
  }
}
