package dev.arris.mls;

import dev.arris.cloud.NearestCache;
import dev.arris.cloud.Neighborhood;
import dev.arris.fit.LocalScale;
import dev.arris.fit.Members;
import dev.arris.fit.Patches;
import dev.arris.fit.QuadricBlend;
import java.util.Arrays;

/**
 * Fits a point from the direct fits of the anchors among its nearest neighbors. Each anchor
 * predicts the point's surface, the predictions vote, and those that agree with the winner are
 * blended. Where the anchors follow fine detail, the point is then fitted to its own neighbors.
 *
 * <p>Reach: {@link NearestCache#SIZE} neighbors, and then that of a {@link DirectFit}. One instance
 * serves one thread.
 */
final class SharedFit {
  /** Few points have more anchors than this among their neighbors, and more add nothing. */
  private static final int MOST_ANCHORS = 4;

  /** Normals within 15 degrees, of this cosine, are of one face: less than the least crease. */
  private static final double SAME_FACE = 0.966;

  /** A slab or foliage has no faces, so there all normals within 60 degrees are averaged. */
  private static final double SAME_SLAB = 0.5;

  /** An anchor's weight would end at this many times the squared radius of the neighbors. */
  private static final double RIM = 2;

  /** A piece with less noise than this, in spacings, seldom holds a point of foliage by chance. */
  private static final double CRISP = 0.1;

  /** Such a piece outvotes this many anchors that see foliage. */
  private static final double CRISP_VOTES = 4;

  /** A point whose patch is less deep than this, in spacings, may be a small face in foliage. */
  private static final double THIN_PATCH = 0.15;

  /** Anchors that reach less than this many radii of the point's neighbors follow fine detail. */
  private static final double SHORT_REACH = 1.25;

  /** Below this noise, in spacings, detail and not noise limits the anchors' predictions. */
  private static final double CLEAN = 0.015;

  /** A point's own fit is then the better one up to this reach of the anchors. */
  private static final double CLEAN_SHORT_REACH = 2.5;

  /** A crease within this many spacings of a point passes among its nearest neighbors. */
  private static final double NEAR_CREASE = 2.5;

  /** Two spacings from a border, the centroid of the neighbors is this many of their radii away. */
  private static final double NEAR_BORDER = 0.12;

  private final LocalSurface result;
  private final Creases creases;
  private final Patches patches;
  private final Anchors anchors;
  private final Members listed = new Members(NearestCache.SIZE);
  private final Prediction[] predictions = new Prediction[MOST_ANCHORS];
  private final QuadricBlend blend = new QuadricBlend();
  private final DetailFit detail;
  private final Wire wire = new Wire(NearestCache.SIZE);
  private final double[] scratch = new double[NearestCache.SIZE];

  /** How many anchors explain the point. */
  private int size;

  /** Whether one of the anchors lies on a line that is no part of a surface. */
  private boolean isNearWire;

  /** Writes to {@code result} and {@code creases}. */
  SharedFit(Patches patches, Anchors anchors, int least, LocalSurface result, Creases creases) {
    this.patches = patches;
    this.anchors = anchors;
    this.result = result;
    this.creases = creases;
    detail = new DetailFit(least);
    Arrays.setAll(predictions, i -> new Prediction());
  }

  /** Fits the query point of {@code count} neighbors; false if it needs a direct fit. */
  boolean fit(Neighborhood neighbors, int count) {
    askAnchors(neighbors, count);
    result.spacing = LocalScale.spacing(patches, neighbors, count, scratch);
    if (size == 0 || isNearWire || DirectFit.isIsolated(neighbors, result.spacing)) {
      return false;
    }
    boolean isFoliage = votesForFoliage();
    if (isFoliage && patches.depth(neighbors.site[0]) < THIN_PATCH) {
      return false;
    }
    Prediction leader = elect(isFoliage);
    if ((!isFoliage && isDisputed(leader)) || mayBeOnWire(neighbors, count, leader)) {
      return false;
    }

    blendWith(leader);
    if (!leader.isThick() && followsDetail(neighbors.squaredDistance[count - 1])) {
      detail.refit(neighbors, count, leader, result);
    }
    if (!isFoliage) {
      findCreases(leader);
    }
    // Few points land on a crease, and its place is best found from a neighborhood centered on it.
    return !creases.onCrease;
  }

  /**
   * Whether a crease may pass within a distance of the last point: an anchor has a second piece
   * there, or the point is near the border of a gap, behind which the anchors may not see.
   */
  boolean mayBeNearCrease(Neighborhood neighbors, double distance) {

    for (int i = 0; i < size; i++) {
      Prediction p = predictions[i];

      if (p.pieces != null && p.pieces.hasOtherNear(p.piece, p.x, p.y, p.z, distance)) {
        return true;
      }
    }
    return isNearBorder(neighbors);
  }

  private static boolean isNearBorder(Neighborhood neighbors) {
    double x = 0;
    double y = 0;
    double z = 0;
    for (int i = 0; i < NearestCache.SIZE; i++) {
      x += neighbors.x[i];
      y += neighbors.y[i];
      z += neighbors.z[i];
    }
    double limit = NEAR_BORDER * NearestCache.SIZE;
    return x * x + y * y + z * z > limit * limit * neighbors.squaredDistance[NearestCache.SIZE - 1];
  }

  private void askAnchors(Neighborhood neighbors, int count) {
    anchors.list(neighbors, count, MOST_ANCHORS, listed);
    double perSquaredRadius = 1 / (RIM * neighbors.squaredDistance[count - 1]);
    size = 0;
    isNearWire = false;
    for (int a = 0; a < listed.size; a++) {
      int i = listed.entry[a];
      Anchor anchor = anchors.fit(neighbors.site[i]);
      isNearWire |= anchor.surface.regime == Regime.LINE;
      Prediction next = predictions[size];
      if (next.ask(anchor, -neighbors.x[i], -neighbors.y[i], -neighbors.z[i])) {
        double inside = 1 - neighbors.squaredDistance[i] * perSquaredRadius;
        next.nearness = inside * inside;
        size++;
      }
    }
  }

  private boolean votesForFoliage() {
    double balance = 0;
    for (int i = 0; i < size; i++) {
      Prediction p = predictions[i];
      boolean isCrisp = p.regime == Regime.PIECE && p.noise < CRISP * result.spacing;
      balance += p.nearness * (p.regime == Regime.FOLIAGE ? 1 : isCrisp ? -CRISP_VOTES : -1);
    }
    return balance > 0;
  }

  /**
   * Among the predictions of foliage, or of a surface, the nearest of the strongest group. One with
   * pieces goes first, since it tells which neighbors are on the point's face.
   */
  private Prediction elect(boolean isFoliage) {
    Prediction leader = predictions[0];
    double most = 0;
    for (int i = 0; i < size; i++) {
      Prediction candidate = predictions[i];
      double votes = 0;
      for (int j = 0; j < size && (candidate.regime == Regime.FOLIAGE) == isFoliage; j++) {
        votes +=
            agrees(candidate, predictions[j])
                ? predictions[j].nearness * (isFoliage ? predictions[j].reach : 1)
                : 0;
      }
      if (votes > most
          || (votes == most && votes > 0 && candidate.pieces != null && leader.pieces == null)) {
        most = votes;
        leader = candidate;
      }
    }
    return leader;
  }

  /** Whether an anchor puts the point on another face than the leader does. */
  private boolean isDisputed(Prediction leader) {
    for (int i = 0; i < size; i++) {
      if (predictions[i].regime == Regime.PIECE && !agrees(leader, predictions[i])) {
        return true;
      }
    }
    return false;
  }

  /** Whether the point lies along a line that the leader knows nothing of. */
  private boolean mayBeOnWire(Neighborhood neighbors, int count, Prediction leader) {
    return leader.regime != Regime.SMOOTH
        && leader.source.lineSize == 0
        && Wire.startsStraight(neighbors)
        && wire.runsThrough(neighbors, count);
  }

  private static boolean agrees(Prediction leader, Prediction other) {
    double cosine = Math.abs(leader.quadric.cosine(other.quadric));
    return leader.isThick()
        ? cosine > SAME_SLAB
        : cosine > SAME_FACE && other.regime != Regime.FOLIAGE;
  }

  private void blendWith(Prediction leader) {
    blend.clear();
    double nearness = 0;
    double noise = 0;
    double reach = 0;
    for (int i = 0; i < size; i++) {
      Prediction p = predictions[i];
      if (agrees(leader, p)) {
        // On a thin surface, the variance of a normal falls with the square of the fitted area.
        double area = p.reach * p.reach / (leader.reach * leader.reach);
        double weight = p.nearness * (leader.isThick() ? area : area * area);
        blend.add(p.quadric, p.residual, Math.copySign(weight, p.quadric.cosine(leader.quadric)));
        nearness += p.nearness;
        noise += p.nearness * p.noise;
        reach += p.nearness * p.reach;
      }
    }
    LocalSurface source = leader.source;
    result.regime = leader.regime;
    result.residual = blend.get(result.quadric);
    result.noise = noise / nearness;
    result.reach = reach / nearness;
    result.count = source.count;
    result.hasOutliers = source.hasOutliers || leader.regime != source.regime;
    result.lineSize = source.lineSize;
    result.ownLineSize = source.ownLineSize;
  }

  private boolean followsDetail(double squaredRadius) {
    double radii = result.noise < CLEAN * result.spacing ? CLEAN_SHORT_REACH : SHORT_REACH;
    boolean isFlat = result.regime == Regime.SMOOTH && result.quadric.isPlane();
    return !isFlat && result.reach * result.reach < radii * radii * squaredRadius;
  }

  /**
   * Takes the creases from the nearest anchor that agrees with the leader and has any. A crease
   * that only a farther anchor sees must pass among the point's neighbors.
   */
  private void findCreases(Prediction leader) {
    for (int i = 0; i < size && creases.planes.size() == 0; i++) {
      Prediction p = predictions[i];
      if (p.pieces != null && p.pieces.size > 1 && agrees(leader, p)) {
        creases.find(p.pieces, p.piece, p.x, p.y, p.z, result.quadric);
        if (p != leader && creases.distance > NEAR_CREASE * result.spacing) {
          creases.clear();
        }
      }
    }
  }
}
