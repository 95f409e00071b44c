package dev.arris.mls;

import dev.arris.cloud.Neighborhood;
import dev.arris.cloud.WideningSearch;
import dev.arris.fit.FlatSide;
import dev.arris.fit.LocalScale;
import dev.arris.fit.Members;
import dev.arris.fit.Patches;
import dev.arris.fit.PlaneFit;
import dev.arris.fit.Sheet;
import dev.arris.fit.SizeLadder;
import dev.arris.fit.SlabLadder;
import dev.arris.fit.SlabProfile;
import org.jspecify.annotations.Nullable;

/**
 * Fits one point from its own neighborhood, and finds its {@link Regime}.
 *
 * <p>The noise and the spacing come from the neighbors' patches. If one quadric leaves more than
 * that noise, the neighborhood is split into pieces and only the point's own is kept (Fleishman et
 * al., section 4). A ladder then chooses how far the final fit reaches, and that fit is Levin's.
 *
 * <p>A <em>depth</em> is a standard deviation across a surface, in point spacings. A
 * <em>thickness</em> is the variance across a set of points over that along its lesser width.
 *
 * <p>Reach: the most neighbors allowed, and then {@link Patches#SIZE} neighbors of those. One
 * instance serves one thread.
 */
final class DirectFit {
  /** A point is isolated when its second neighbor is this many of their spacings away. */
  private static final double ISOLATING_GAP = 20;

  /** Patches deeper than this no longer measure the noise. */
  private static final double SLAB_DEPTH = 0.6;

  /** From this depth, a slab may be a crease under noise that the patches still roughly tell. */
  private static final double LEAST_FOLD_DEPTH = 0.55;

  /** Patches of this depth are balls, and tell nothing of the noise. */
  private static final double MOST_FOLD_DEPTH = 0.78;

  /** One quadric misses such a crease by more than this many times the patches' variance. */
  private static final double FOLD_MISS = 1.3;

  /** From this depth, patches among thick neighbors are foliage, and no crease is looked for. */
  private static final double FOLIAGE_DEPTH = 0.4;

  /** No edge makes its neighbors this thick. */
  private static final double FOLIAGE_THICKNESS = 0.4;

  /** A slab that is thicker than this at every size is no surface. */
  private static final double SCATTER_THICKNESS = 0.18;

  /** Beyond noise of this depth, finding a crease takes more neighbors. */
  private static final double CREASE_DEPTH = 0.12;

  /** Beyond this depth, so does a smooth normal that is good to a fifth of a degree. */
  private static final double SMOOTH_DEPTH = 0.05;

  /** Up to this depth, half of the most neighbors are enough to find a crease. */
  private static final double HALF_ENOUGH_DEPTH = 0.5;

  /** A second, wider search pays only if it finds this many times the neighbors. */
  private static final double WORTH_WIDENING = 1.3;

  /** One quadric may leave this over the root of the count more than the noise, by chance. */
  private static final double CHANCE = 2.5;

  /** A point more spacings than this from its piece, and beyond its noise, is on no surface. */
  private static final double STRAY_SPACINGS = 0.5;

  /** The noise of a piece accounts for a point within this many of its tolerances. */
  private static final double STRAY_TOLERANCES = 2;

  /** A quadric misses a smooth bend by less than this share of the neighborhood's radius. */
  private static final double BEND_MISS = 0.02;

  /** A patch this deep, apart from all pieces, may be on a wall that the scanner only grazed. */
  private static final double GRAZED_DEPTH = 0.1;

  /** The patches of a bush are deeper than this. */
  private static final double BUSH_DEPTH = 0.25;

  /** The nearest points in a bush are thicker than this about their quadric. */
  private static final double BUSH_THICKNESS = 0.08;

  /** Noise is as deep in a wide fit as in a patch. A bush leaves this many times the variance. */
  private static final double BUSH_GROWTH = 3;

  /**
   * The share of a slab's variance that its curvature is tested against. The ladder has already
   * chosen a size at which curvature matters.
   */
  private static final double SLAB_CURVATURE_NOISE = 0.1;

  /** Under plain noise, less than this share of the patches stand out as rough. */
  private static final double UNEVEN = 0.1;

  /** Uneven patches of this depth may be the top of a dense crown. */
  private static final double RAGGED_DEPTH = 0.17;

  /** The nearest points there are thicker than this about their quadric; rough ground is not. */
  private static final double RAGGED_THICKNESS = 0.04;

  /** They are if one quadric leaves this many times their variance. */
  private static final double RAGGED_GROWTH = 8;

  /** They are, too, if the point's own piece leaves this many times their variance. */
  private static final double RAGGED_PIECE = 2.2;

  /** The ground under trees is sparse, so it is looked for among this many times the neighbors. */
  private static final int FLAT_SIDE_FACTOR = 2;

  /** A flat side counts as a fit of this many times its radius, and so outweighs plain foliage. */
  private static final double FLAT_SIDE_TRUST = 6;

  /** The result of the last fit. */
  final LocalSurface result = new LocalSurface();

  private final WideningSearch search;
  private final Neighborhood neighbors;
  private final Patches patches;
  private final LocalScale scale;
  private final Members members;
  private final PlaneFit plane = new PlaneFit();
  private final Wire wire;
  private final Sheet sheet = new Sheet();
  private final SizeLadder ladder;
  private final SlabLadder slab;
  private final FlatSide flatSide;
  private final SlabProfile profile = new SlabProfile();
  private final LevinProjection levin;
  private final OwnPiece own;
  private final int usual;
  private final int most;
  private int patched;
  private int count;
  private boolean mayBeWire;

  /** How many neighbors the segmentation has split; 0 if it is not to be believed. */
  private int segmented;

  /** Takes the arguments of {@link RobustFit}. */
  DirectFit(WideningSearch search, Patches patches, int least, int usual, double givenNoise) {
    this.search = search;
    this.patches = patches;
    neighbors = search.neighbors;
    most = neighbors.capacity();
    this.usual = Math.min(RobustFit.CREASE_FACTOR * usual, most);
    scale = new LocalScale(patches, this.usual, givenNoise);
    members = new Members(most);
    wire = new Wire(most);
    ladder = new SizeLadder(least);
    slab = new SlabLadder(least);
    flatSide = new FlatSide(most);
    levin = new LevinProjection(least, most);
    own = new OwnPiece(patches, scale, most);
  }

  /** Whether a point with three or more neighbors is far from them, given their spacing. */
  static boolean isIsolated(Neighborhood neighbors, double spacing) {
    return Math.sqrt(neighbors.squaredDistance[2]) > ISOLATING_GAP * spacing;
  }

  /** Fits the search's current site. */
  void fit() {
    result.hasOutliers = false;
    result.lineSize = 0;
    sheet.lineSize = 0;
    segmented = 0;
    count = 0;
    result.regime = findRegime();
    if (result.regime == Regime.FOLIAGE && scale.unevenness > UNEVEN) {
      takeFlatSide();
    }
    result.spacing = scale.spacing;
    result.count = count;
    result.ownLineSize = sheet.lineSize;
  }

  Segmentation segmentation() {
    return own.segmentation;
  }

  /** A copy of the pieces that the last fit found; null if it found none. */
  @Nullable PieceModel pieces() {
    return segmented == 0 ? null : new PieceModel(own.segmentation, scale, neighbors, segmented);
  }

  /** The point's piece, in the regime {@link Regime#PIECE}. */
  int ownPiece() {
    return own.index;
  }

  private Regime findRegime() {
    patches.prepare(search.site());
    if (patches.depth(search.site()) > MOST_FOLD_DEPTH) {
      // All the neighbors will most likely be wanted, and one search is faster than two.
      search.widen(most);
    }
    patched = search.widen(usual);
    if (patched < 3) {
      return Regime.ISOLATED;
    }
    scale.measure(neighbors, patched);
    if (isIsolated(neighbors, scale.spacing)) {
      return Regime.ISOLATED;
    }
    if (scale.depth > SLAB_DEPTH || (scale.depth > FOLIAGE_DEPTH && isFilled())) {
      return fitSlab();
    }
    if (!gather()) {
      return Regime.LINE;
    }
    ladder.climb(neighbors, members, sheet, scale.noise);
    if (ladder.variance <= scale.roughness * (1 + CHANCE / Math.sqrt(count))) {
      projectSmooth();
      return Regime.SMOOTH;
    }
    mayBeWire = isFarFromSmooth() && wire.runsThrough(neighbors, count);
    OwnPiece.Outcome outcome = segment(count);
    if (outcome == OwnPiece.Outcome.APART && mayBeWire) {
      return Regime.LINE;
    }
    if (outcome == OwnPiece.Outcome.APART && isDeeperThan(GRAZED_DEPTH) && count < most / 2) {
      // A wall that the scanner only grazed shows as a piece among more neighbors.
      int wider = search.widen(most / 2);
      if (wider > count && segment(wider) == OwnPiece.Outcome.FOUND) {
        count = wider;
        outcome = OwnPiece.Outcome.FOUND;
      }
    }
    return outcome == OwnPiece.Outcome.FOUND ? fitPiece() : fitUnsplit();
  }

  /** Gives foliage the normal of the ground or the wall that it stands on, if that shows. */
  private void takeFlatSide() {
    int size = Math.min(count, FLAT_SIDE_FACTOR * patched);
    if (flatSide.find(neighbors, size)) {
      result.quadric.set(flatSide.surface);
      result.residual = result.quadric.project(0, 0, 0);
      result.reach = FLAT_SIDE_TRUST * Math.sqrt(neighbors.squaredDistance[size - 1]);
    }
  }

  private OwnPiece.Outcome segment(int size) {
    OwnPiece.Outcome outcome = own.find(neighbors, size, patched, ladder.variance);
    segmented = outcome == OwnPiece.Outcome.NO_PIECES ? 0 : size;
    return outcome;
  }

  /** Whether one quadric misses the neighbors by more than it does scan lines on a bend. */
  private boolean isFarFromSmooth() {
    return ladder.variance > BEND_MISS * BEND_MISS * neighbors.squaredDistance[count - 1];
  }

  /** Whether the neighbors fill a volume, more than those of any edge do. */
  private boolean isFilled() {
    plane.fit(neighbors, patched);
    return plane.axes.least > FOLIAGE_THICKNESS * plane.axes.minor;
  }

  /** Takes enough neighbors for the noise and for scan lines; false if they stay a line. */
  private boolean gather() {
    // A normal's error falls in proportion to the count, so this keeps it the same.
    double needed = usual * scale.depth / CREASE_DEPTH;
    int limit = Math.max(usual, scale.depth > HALF_ENOUGH_DEPTH ? most : most / 2);
    count = needed > WORTH_WIDENING * usual ? search.widen((int) Math.min(needed, limit)) : patched;
    members.setAll(count);
    sheet.find(neighbors, members, scale.noise, scale.depth);
    if (RobustFit.CREASE_FACTOR * sheet.lineSize > count) {
      members.setAll(search.widen(most));
      sheet.find(neighbors, members, scale.noise, scale.depth);
      count = Math.min(members.size, RobustFit.CREASE_FACTOR * sheet.lineSize);
      members.size = count;
    }
    result.lineSize = sheet.lineSize;
    return sheet.lineSize < count;
  }

  private Regime fitSlab() {
    count = search.widen(most);
    members.setAll(count);
    plane.fit(neighbors, patched);
    if (plane.axes.isLine()) {
      return Regime.LINE;
    }
    slab.climb(neighbors, count);
    if (scale.depth > LEAST_FOLD_DEPTH && scale.depth < MOST_FOLD_DEPTH && splitsSlab()) {
      return fitPiece();
    }
    segmented = 0;
    profile.measure(neighbors, count);
    boolean isThick = slab.thickness > SCATTER_THICKNESS;
    boolean isNoisyPlane = isThick && profile.isNoisyPlane && scale.unevenness < UNEVEN;
    double radius = Math.sqrt(neighbors.squaredDistance[count - 1]);
    // Tapered weights would make so thick a slab rounder still, and its normal less certain.
    if (profile.isTwoLayers || isNoisyPlane) {
      profile.surface(result.quadric);
      keep(radius, scale.isGiven() ? scale.noise : profile.variance());
      return Regime.SLAB;
    }
    levin.projectFromPoint(neighbors, members, slab.reach, SLAB_CURVATURE_NOISE * slab.noise);
    result.quadric.set(levin.surface);
    keep(slab.reach, scale.isGiven() ? scale.noise : slab.noise);
    return isThick && !(profile.isNoisyFold && scale.unevenness < UNEVEN)
        ? Regime.FOLIAGE
        : Regime.SLAB;
  }

  /** Whether a slab is two or three faces. The members stay all of the neighbors. */
  private boolean splitsSlab() {
    if (!slab.mayBeSheet(neighbors)) {
      return false;
    }
    mayBeWire = false;
    sheet.find(neighbors, members, scale.noise, scale.depth);
    ladder.climb(neighbors, members, sheet, scale.noise);
    sheet.lineSize = 0;
    return ladder.variance > FOLD_MISS * scale.roughness
        && segment(count) == OwnPiece.Outcome.FOUND
        && own.segmentation.size > 1
        && own.evidence.coversDeepNoise();
  }

  private Regime fitPiece() {
    Piece piece = own.piece();
    own.collect(neighbors, count, members);
    result.hasOutliers = members.size < count;
    double variance = piece.noise(scale);
    sheet.find(neighbors, members, variance, Math.sqrt(variance) / scale.spacing);
    ladder.climb(neighbors, members, sheet, variance);
    project(variance);
    boolean stray =
        Math.abs(result.residual)
            > Math.max(STRAY_TOLERANCES * piece.tolerance(), STRAY_SPACINGS * scale.spacing);
    if (mayBeWire && (stray || wire.standsAlone(neighbors, count, members))) {
      return Regime.LINE;
    }
    if (result.lineSize > 0 && 2 * sheet.lineSize >= members.size) {
      return fitAcrossLines();
    }
    if (isRagged() && ladder.variance > RAGGED_PIECE * scale.roughness) {
      segmented = 0;
      return Regime.FOLIAGE;
    }
    return stray ? Regime.STRAY : Regime.PIECE;
  }

  /** A bent scan line lies in a plane of its own, and that piece is not the surface. */
  private Regime fitAcrossLines() {
    result.hasOutliers = false;
    segmented = 0;
    members.setAll(count);
    sheet.find(neighbors, members, scale.noise, scale.depth);
    ladder.climb(neighbors, members, sheet, scale.noise);
    return fitUnsplit();
  }

  /** Fits fine detail, or whatever stands apart from the surfaces, to all its neighbors. */
  private Regime fitUnsplit() {
    projectSmooth();
    if (mayBeWire && wire.standsAlone(neighbors, count, result.quadric, scale.roughness)) {
      return Regime.LINE;
    }
    boolean bushy =
        isDeeperThan(BUSH_DEPTH)
            && ladder.thickness > BUSH_THICKNESS
            && ladder.variance > BUSH_GROWTH * scale.roughness;
    bushy |=
        isRagged()
            && ladder.variance > RAGGED_GROWTH * scale.roughness
            && isDeeperThan(RAGGED_DEPTH);
    return bushy && !own.evidence.coversDeepNoise() ? Regime.FOLIAGE : Regime.DETAIL;
  }

  /** Whether the patches are rough, and differ in that more than noise makes them differ. */
  private boolean isRagged() {
    return scale.depth > RAGGED_DEPTH
        && scale.unevenness > UNEVEN
        && ladder.thickness > RAGGED_THICKNESS;
  }

  private boolean isDeeperThan(double depth) {
    return patches.depth(neighbors.site[0]) > depth;
  }

  /** Projects onto all the neighbors, and onto more where noise alone limits the result. */
  private void projectSmooth() {
    double needed = Math.min(usual * scale.depth / SMOOTH_DEPTH, most);
    if (ladder.wantsMore && needed > WORTH_WIDENING * count && search.widen((int) needed) > count) {
      members.setAll(search.widen((int) needed));
      ladder.climb(neighbors, members, sheet, scale.noise);
    }
    project(scale.noise);
  }

  private void project(double variance) {
    levin.project(neighbors, members, ladder.best, ladder.reach, variance);
    result.quadric.set(levin.surface);
    keep(ladder.reach, variance);
  }

  private void keep(double reach, double variance) {
    result.residual = result.quadric.project(0, 0, 0);
    result.noise = Math.sqrt(variance);
    result.reach = reach;
  }
}
