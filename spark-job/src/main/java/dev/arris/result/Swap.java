package dev.arris.result;

import static dev.arris.result.OutputFolder.MANIFEST;
import static dev.arris.result.OutputFolder.SUCCESS;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.arris.io.file.Folder;
import dev.arris.io.file.IoPool;
import java.io.IOException;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.hadoop.fs.FSError;

/**
 * Puts staged files in the place of an earlier result, one file at a time.
 *
 * <p>{@code _SUCCESS} leaves first and returns last. In between nothing is deleted, so the swap can
 * be undone from any step, by this run or by the next if this one is killed.
 */
final class Swap {
  private static final String EARLIER = "earlier";

  /** Marks a swap that has begun, and lists the companions of both results. */
  private static final String UNDER_WAY = "swapping";

  /** Marks that any companion in the output is the new result's. */
  private static final String CLEARED = "cleared";

  private final Folder output;
  private final Folder staged;
  private final Folder earlier;

  Swap(Folder output, Folder staged) {
    this.output = output;
    this.staged = staged;
    earlier = staged.child(EARLIER);
  }

  /** Whether a swap has begun and has not reached its end. */
  boolean isUnderWay() throws IOException {
    return staged.has(UNDER_WAY) && !output.has(SUCCESS);
  }

  /** Publishes the staged parts and companions. The manifest gains the list of the companions. */
  void make(List<TileReceipt> parts, List<String> companions, ObjectNode manifest)
      throws IOException {
    Set<String> ofBoth = new LinkedHashSet<>(Companions.listedIn(output, MANIFEST));
    ofBoth.addAll(companions);
    staged.write(MANIFEST, listing(companions, manifest));
    staged.delete(EARLIER);
    staged.delete(CLEARED);
    earlier.make();
    staged.write(UNDER_WAY, listing(ofBoth, JsonNodeFactory.instance.objectNode()));
    moveAny(List.of(SUCCESS, MANIFEST), output, earlier);
    moveAny(ofBoth, output, earlier);
    staged.touch(CLEARED);
    moveAny(companions, staged, output);
    IoPool.forEach(partsIn(output), name -> output.move(name, earlier, name));
    IoPool.forEach(parts, receipt -> staged.move(receipt.stagedFile, output, receipt.part.file));
    staged.move(MANIFEST, output, MANIFEST);
    try {
      output.touch(SUCCESS);
    } catch (IOException | FSError e) {
      // The file may exist all the same, and would then keep the swap from being undone.
      output.delete(SUCCESS);
      throw e;
    }
  }

  /**
   * Returns the run's files to staging and the earlier result to its place. Safe to repeat.
   *
   * @param partsByStagedFile the published name of each file that the run has a receipt for
   */
  void undo(Map<String, String> partsByStagedFile) throws IOException {
    List<String> companions = Companions.listedIn(staged, UNDER_WAY);
    Set<String> stillStaged = staged.list().keySet();
    for (Map.Entry<String, String> part : partsByStagedFile.entrySet()) {
      if (!stillStaged.contains(part.getKey()) && output.has(part.getValue())) {
        output.move(part.getValue(), staged, part.getKey());
      }
    }
    // An object store moves by copying, so a file may be in both places.
    IoPool.forEach(List.copyOf(partsByStagedFile.values()), output::delete);
    if (!earlier.has(SUCCESS) && !staged.has(MANIFEST)) {
      output.delete(MANIFEST);
    }
    if (staged.has(CLEARED)) {
      IoPool.forEach(companions, output::delete);
      staged.delete(CLEARED);
    }
    IoPool.forEach(partsIn(earlier), this::restore);
    restoreAny(companions);
    restoreAny(List.of(MANIFEST, SUCCESS));
    staged.delete(UNDER_WAY);
  }

  private static ObjectNode listing(Collection<String> companions, ObjectNode json) {
    companions.forEach(json.putArray(ManifestJson.COMPANIONS)::add);
    return json;
  }

  private static void moveAny(Collection<String> names, Folder from, Folder to) throws IOException {
    for (String name : names) {
      if (from.has(name)) {
        from.move(name, to, name);
      }
    }
  }

  private void restoreAny(List<String> names) throws IOException {
    for (String name : names) {
      if (earlier.has(name)) {
        restore(name);
      }
    }
  }

  private void restore(String name) throws IOException {
    output.delete(name);
    earlier.move(name, output, name);
  }

  private static List<String> partsIn(Folder folder) throws IOException {
    return folder.list().keySet().stream()
        .filter(Staging.PART_NAME.asMatchPredicate())
        .collect(Collectors.toList());
  }
}
