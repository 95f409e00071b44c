package dev.arris.operator;

import dev.arris.cloud.KdTree;

/** Walks the sites of a tile, and adds a row for each owned point at each of them. */
final class OwnedPointRows implements RowSource {
  private final KdTree tree;
  private final int owned;
  private final SiteWriter writer;
  private int site;
  private int copy;

  OwnedPointRows(KdTree tree, int owned, SiteWriter writer) {
    this.tree = tree;
    this.owned = owned;
    this.writer = writer;
  }

  @Override
  public boolean next(Rows rows) {
    rows.clear();
    while (site < tree.sites() && !rows.isFull()) {
      if (copy == tree.copies(site) || tree.point(site, copy) >= owned) {
        site++;
        copy = 0;
        continue;
      }
      int point = tree.point(site, copy);
      if (copy > 0 && rows.size() > 0) {
        rows.repeatLast(point);
      } else {
        rows.add(point, tree.x(site), tree.y(site), tree.z(site));
        writer.write(site, rows);
      }
      copy++;
    }
    return rows.size() > 0;
  }
}
