package dev.arris.mls;

import dev.arris.cloud.KdTree;
import dev.arris.cloud.NearestCache;
import dev.arris.cloud.Neighborhood;
import dev.arris.cloud.Scramble;
import dev.arris.cloud.WideningSearch;
import dev.arris.fit.Members;
import dev.arris.fit.Patches;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the sites that get a direct fit, and keeps those fits.
 *
 * <p>A site is an anchor if its key is the least among its nearest neighbors. Keys are random, but
 * come from the shape of a site's neighborhood ({@link Patches#key}), so the same sites are chosen
 * in every tile, in any unit and at any offset.
 *
 * <p>Reach, from an anchor: that of a {@link DirectFit}. One instance serves one thread.
 */
final class Anchors {
  /** An anchor has the least key among this many sites, so one site in so many is an anchor. */
  private static final int RIVALS = 14;

  /** A point with no anchor among this many nearest sites makes one of them its anchor. */
  private static final int SERVED = 24;

  private static final byte UNKNOWN = 0;
  private static final byte CHOSEN = 1;
  private static final byte PASSED_OVER = 2;

  private final KdTree tree;
  private final NearestCache nearest;
  private final Patches patches;
  private final WideningSearch search;
  private final DirectFit direct;
  private final byte[] choices;
  private final @Nullable Anchor[] fits;

  /** {@code direct} fits the sites that {@code search} is moved to. */
  Anchors(KdTree tree, Patches patches, WideningSearch search, DirectFit direct) {
    this.tree = tree;
    this.patches = patches;
    this.search = search;
    this.direct = direct;
    nearest = patches.nearest;
    choices = new byte[tree.sites()];
    fits = new Anchor[tree.sites()];
  }

  /** Lists from one to {@code most} anchors among {@code count} neighbors, nearest first. */
  void list(Neighborhood neighbors, int count, int most, Members into) {
    into.size = 0;
    int served = Math.min(SERVED, count);
    for (int i = 0; i < count && into.size < most; i++) {
      if (isChosen(neighbors.site[i])) {
        into.add(i);
      }
      if (i == served - 1 && into.size == 0) {
        // The points in one gap between anchors mostly agree on this one, and share its fit.
        into.add(leastOf(neighbors, served));
      }
    }
  }

  /** The direct fit of any site, made on first use. */
  Anchor fit(int site) {
    Anchor anchor = fits[site];
    if (anchor == null) {
      search.moveTo(site);
      direct.fit();
      anchor = new Anchor(direct);
      fits[site] = anchor;
    }
    return anchor;
  }

  boolean isChosen(int site) {
    if (choices[site] == UNKNOWN) {
      choices[site] = beatsRivals(site) ? CHOSEN : PASSED_OVER;
    }
    return choices[site] == CHOSEN;
  }

  private boolean beatsRivals(int site) {
    patches.prepare(site);
    for (int rank = 1; rank < RIVALS; rank++) {
      int rival = nearest.neighbor(site, rank);
      if (rival < 0) {
        break;
      }
      patches.prepare(rival);
      if (precedes(rival, site)) {
        return false;
      }
    }
    return true;
  }

  private int leastOf(Neighborhood neighbors, int count) {
    int least = 0;
    for (int i = 1; i < count; i++) {
      least = precedes(neighbors.site[i], neighbors.site[least]) ? i : least;
    }
    return least;
  }

  /** On an exact lattice all keys are equal, and only the coordinates tell the sites apart. */
  private boolean precedes(int a, int b) {
    int order = Integer.compare(patches.key(a), patches.key(b));
    return order != 0 ? order < 0 : scramble(a) < scramble(b);
  }

  private long scramble(int site) {
    return Scramble.of(0, tree.x(site), tree.y(site), tree.z(site));
  }
}
