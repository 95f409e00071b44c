package dev.arris.analysis;

import dev.arris.cloud.Frame;
import dev.arris.cloud.KdTree;
import dev.arris.mls.RobustFit;
import dev.arris.operator.Column;
import dev.arris.operator.Reach;
import dev.arris.surface.SiteFit;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What to compute. Immutable, and valid once built. Lengths are in the unit of the coordinates and
 * angles in degrees; neighbor counts include the point itself.
 */
public final class AnalysisOptions implements Serializable {
  /** The greatest feature cap: beyond it the exact arithmetic on balls could overflow. */
  public static final double LARGEST_CAP = 1e20;

  private static final long serialVersionUID = 1;
  private static final int MOST_NEIGHBORS = 4096;

  private final List<ColumnGroup> groups;
  private final NormalMethod normals;
  private final double @Nullable [] viewpoint;
  private final boolean outward;
  private final int minNeighbors;
  private final int usualNeighbors;
  private final int maxNeighbors;
  private final double radius;
  private final double noise;
  private final double creaseAngle;
  private final Frame frame;
  private final double featureCap;
  private final long points;
  private final double spacing;

  private AnalysisOptions(Builder builder) {
    groups = builder.groups;
    normals = builder.normals;
    viewpoint = builder.viewpoint;
    outward = builder.outward;
    minNeighbors = builder.minNeighbors;
    usualNeighbors = builder.usualNeighbors;
    maxNeighbors = builder.maxNeighbors;
    radius = builder.radius;
    noise = builder.noise;
    creaseAngle = builder.creaseAngle;
    frame = builder.frame;
    featureCap = builder.featureCap;
    points = builder.points;
    spacing = builder.spacing;
  }

  /** Starts from the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** Starts from these options. */
  public Builder toBuilder() {
    return new Builder(this);
  }

  /** The column groups asked for, in output order. */
  public List<ColumnGroup> groups() {
    return groups;
  }

  public boolean wants(ColumnGroup group) {
    return groups.stream().anyMatch(wanted -> wanted.name().equals(group.name()));
  }

  /** The columns of the groups asked for, in output order. */
  public List<Column> columns() {
    return groups.stream()
        .flatMap(group -> group.columns().stream())
        .collect(Collectors.toUnmodifiableList());
  }

  public NormalMethod normals() {
    return normals;
  }

  /** The x, y and z that normals face; empty where they face up or outward. */
  public Optional<double[]> viewpoint() {
    return Optional.ofNullable(viewpoint).map(double[]::clone);
  }

  /** Whether normals face outward, which takes a global step over the whole cloud. */
  public boolean isOutward() {
    return outward;
  }

  public int minNeighbors() {
    return minNeighbors;
  }

  public int usualNeighbors() {
    return usualNeighbors;
  }

  public int maxNeighbors() {
    return maxNeighbors;
  }

  /** How far a neighbor may be, inclusive; infinite unless set. */
  public double radius() {
    return radius;
  }

  /** The standard deviation of the noise; empty where it is estimated point by point. */
  public OptionalDouble noise() {
    return Double.isNaN(noise) ? OptionalDouble.empty() : OptionalDouble.of(noise);
  }

  /** The least angle between the normals of two surfaces that makes a crease. */
  public double creaseAngle() {
    return creaseAngle;
  }

  /** Whether anything asked for needs Delaunay balls, and so the {@link #featureCap()}. */
  public boolean usesBalls() {
    return normals == NormalMethod.DELAUNAY || wants(ColumnGroups.FEATURE_SIZE);
  }

  /** The largest radius of a Delaunay ball that is followed; half the radius unless set. */
  public double featureCap() {
    return isFeatureCapSet() ? featureCap : radius / 2;
  }

  public boolean isFeatureCapSet() {
    return !Double.isNaN(featureCap);
  }

  /** The robust fit of a tree's sites, with these options. */
  SiteFit fitOf(KdTree tree) {
    return new SiteFit(
        tree, radius, minNeighbors, usualNeighbors, maxNeighbors, noise, creaseAngle);
  }

  /** The reach of the robust fit of one site. */
  Reach fitReach() {
    return new Reach(radius, RobustFit.reach(usualNeighbors, maxNeighbors));
  }

  /** The number of points in the whole cloud; 0 until it has been read. */
  public long points() {
    return points;
  }

  /** The median spacing of the whole cloud; 0 until it has been read, or if it has none. */
  public double spacing() {
    return spacing;
  }

  /** The frame that the points are in. The viewpoint alone is in the input's coordinates. */
  public Frame frame() {
    return frame;
  }

  /** Collects options. A senseless value is refused at once, with the remedy in the message. */
  public static final class Builder {
    private List<ColumnGroup> groups =
        List.of(ColumnGroups.NORMAL, ColumnGroups.SHAPE, ColumnGroups.FIT);
    private NormalMethod normals = NormalMethod.ROBUST;
    private double @Nullable [] viewpoint;
    private boolean outward;
    private int minNeighbors = 6;
    private int usualNeighbors = 25;
    private int maxNeighbors = 512;
    private double radius = Double.POSITIVE_INFINITY;
    private double noise = Double.NaN;
    private double creaseAngle = 20;
    private Frame frame = Frame.PLAIN;
    private double featureCap = Double.NaN;

    private long points;
    private double spacing;

    private Builder() {}

    private Builder(AnalysisOptions from) {
      groups = from.groups;
      normals = from.normals;
      viewpoint = from.viewpoint;
      outward = from.outward;
      minNeighbors = from.minNeighbors;
      usualNeighbors = from.usualNeighbors;
      maxNeighbors = from.maxNeighbors;
      radius = from.radius;
      noise = from.noise;
      creaseAngle = from.creaseAngle;
      frame = from.frame;
      featureCap = from.featureCap;
      points = from.points;
      spacing = from.spacing;
    }

    /** Asks for column groups, in the order in which they are to be written. */
    public Builder columns(List<ColumnGroup> wanted) {
      require(!wanted.isEmpty(), "no columns are asked for; name at least one group");
      groups = List.copyOf(wanted);
      return this;
    }

    public Builder normals(NormalMethod method) {
      normals = method;
      return this;
    }

    public Builder viewpoint(double x, double y, double z) {
      require(
          Double.isFinite(x) && Double.isFinite(y) && Double.isFinite(z),
          "the viewpoint is " + x + "," + y + "," + z + "; give three finite coordinates");
      viewpoint = new double[] {x, y, z};
      outward = false;
      return this;
    }

    public Builder outward() {
      viewpoint = null;
      outward = true;
      return this;
    }

    /** Fixes the neighborhood's size. */
    public Builder neighbors(int count) {
      return neighbors(count, count, count);
    }

    /** Lets the neighborhood shrink to {@code min} and grow to {@code max}. */
    public Builder neighbors(int min, int usual, int max) {
      String given = min == max && min == usual ? "" + min : min + "," + usual + "," + max;
      require(
          min >= 3 && max <= MOST_NEIGHBORS,
          "the neighbor count is " + given + "; give counts from 3 to " + MOST_NEIGHBORS);
      require(
          min <= usual && usual <= max,
          "the neighbor counts are " + given + "; give them in the order MIN,USUAL,MAX");
      minNeighbors = min;
      usualNeighbors = usual;
      maxNeighbors = max;
      return this;
    }

    public Builder radius(double length) {
      require(
          Double.isFinite(length) && length > 0,
          "the radius is " + length + "; give a finite length above 0");
      radius = length;
      return this;
    }

    public Builder noise(double sigma) {
      require(
          Double.isFinite(sigma) && sigma >= 0,
          "the noise is " + sigma + "; give a finite length of 0 or more");
      noise = sigma;
      return this;
    }

    public Builder creaseAngle(double degrees) {
      require(
          degrees > 0 && degrees <= 90,
          "the crease angle is " + degrees + "; give degrees above 0 and up to 90");
      creaseAngle = degrees;
      return this;
    }

    public Builder featureCap(double length) {
      require(
          length > 0 && length <= LARGEST_CAP,
          "the feature cap is " + length + "; give a length above 0 and up to " + LARGEST_CAP);
      featureCap = length;
      return this;
    }

    /** Says that the points have entered a frame, which then tells where up is. */
    public Builder frame(Frame entered) {
      frame = entered;
      return this;
    }

    /** States what reading has shown of the whole cloud. */
    public Builder cloud(long pointCount, double medianSpacing) {
      points = pointCount;
      spacing = medianSpacing;
      return this;
    }

    public AnalysisOptions build() {
      return new AnalysisOptions(this);
    }

    private static void require(boolean holds, String problem) {
      if (!holds) {
        throw new IllegalArgumentException(problem);
      }
    }
  }
}
