package dev.arris.surface.crease;

import dev.arris.cloud.Neighborhood;
import dev.arris.cloud.WideningSearch;
import dev.arris.surface.SiteFit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Each site's {@link CreaseCandidate}, from a fit that is made once, when it is first needed. */
final class CreaseCandidates {
  private final SiteFit fit;
  private final IntConsumer onSurface;
  private final CreaseDetector detector;
  private final WideningSearch search;
  private final BitSet fitted = new BitSet();
  private final @Nullable CreaseCandidate[] candidates;

  /** Tells {@code onSurface} of each site on a surface, while the fit still holds its results. */
  CreaseCandidates(SiteFit fit, IntConsumer onSurface) {
    this.fit = fit;
    this.onSurface = onSurface;
    detector = new CreaseDetector(fit);
    search = new WideningSearch(fit.tree, fit.radius, fit.most);
    candidates = new CreaseCandidate[fit.tree.sites()];
  }

  @Nullable CreaseCandidate of(int site) {
    if (!fitted.get(site)) {
      fitted.set(site);
      if (fit.fit(site)) {
        onSurface.accept(site);
        candidates[site] = detector.detect(site);
      }
    }
    return candidates[site];
  }

  /**
   * The candidates among a site's {@code count} nearest sites, nearest first, starting with its
   * own.
   */
  List<CreaseCandidate> around(int site, int count) {
    search.moveTo(site);
    Neighborhood neighbors = search.neighbors;
    List<CreaseCandidate> around = new ArrayList<>();
    for (int i = 0, size = search.widen(count); i < size; i++) {
      CreaseCandidate candidate = of(neighbors.site[i]);
      if (candidate != null) {
        around.add(candidate);
      }
    }
    return around;
  }
}
