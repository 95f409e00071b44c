package dev.arris.output;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.arris.input.BadInputException;
import dev.arris.input.Listing;
import dev.arris.input.ParallelIo;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FSError;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/**
 * The folder that a run writes, held under a {@link Claim} from opening to closing.
 *
 * <p>All work happens in {@code _arris_work}, which Parquet readers pass over. Nothing outside it
 * changes before {@link #publish}. Closing keeps finished tiles for a later run to resume.
 */
public final class OutputFolder implements Closeable {
  /** The name of the page about a result. */
  public static final String REPORT = "_report.html";

  static final String MANIFEST = "_arris.json";
  static final String SUCCESS = "_SUCCESS";

  /** The files that a result may have besides its parts and its manifest. */
  static final List<String> COMPANIONS = List.of(REPORT, LineWriter.FILE);

  private static final String WORK = "_arris_work";
  private static final String STAGED = "staged";
  private static final String RECIPE = "recipe.json";
  private static final String RUN = "run";

  private final Folder output;
  private final Folder work;
  private final Folder staged;
  private final Swap swap;
  private final boolean isNew;
  private final Claim claim;
  private boolean isPublished;

  private OutputFolder(Folder output) throws IOException {
    this.output = output;
    work = output.child(WORK);
    staged = work.child(STAGED);
    swap = new Swap(output, staged);
    isNew = !output.exists();
    claim = Claim.take(output, work);
  }

  /**
   * Claims a folder that is new, empty or written by arris.
   *
   * @param mayExist whether a result or finished tiles may be there already
   * @param inputs files that must survive
   * @throws BadInputException if the folder may not or cannot be written
   */
  public static OutputFolder open(
      Configuration conf, String name, boolean mayExist, List<Path> inputs) throws IOException {
    OutputFolder folder;
    try {
      Folder output = Folder.at(conf, parse(name));
      refuseForeign(output, inputs);
      // Where there is a work folder, a half-published result may have to be undone first.
      refuseResult(output, mayExist || output.has(WORK));
      folder = new OutputFolder(output);
    } catch (IOException | IllegalArgumentException e) {
      throw new BadInputException(
          name,
          "the output folder cannot be written (" + BadInputException.reason(e) + ")",
          "Check its path, its permissions and the free space, or choose another",
          e);
    }
    try {
      folder.recover(mayExist);
      return folder;
    } catch (IOException | RuntimeException e) {
      folder.claim.release();
      folder.work.deleteIfEmpty();
      throw e;
    }
  }

  static Path parse(String name) {
    if (name.isEmpty()) {
      throw new BadInputException("''", "the output path is empty", "Name a folder");
    }
    return Listing.parse(name);
  }

  /** The manifest of the complete result that the folder holds. */
  public Optional<JsonNode> result() throws IOException {
    return output.has(SUCCESS) ? output.read(MANIFEST) : Optional.empty();
  }

  /** The recipe of a run that was started here and did not end. */
  public Optional<JsonNode> unfinished() throws IOException {
    return staged.read(RECIPE);
  }

  /** Writes a text file that is no part of a result, and returns its path. */
  public String writeAside(String hiddenName, String text) throws IOException {
    try (OutputStream out = output.create(hiddenName)) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    }
    return output.child(hiddenName).toString();
  }

  /** Starts a run, dropping any unfinished one. The recipe gains the run's name. */
  public Staging start(ObjectNode recipe) throws IOException {
    discard();
    staged.write(RECIPE, recipe.put(RUN, Staging.newId()));
    return new Staging(staged, recipe.path(RUN).asText());
  }

  /** Continues the unfinished run. The recipe gains that run's name. */
  public Staging resume(ObjectNode recipe) throws IOException {
    recipe.set(RUN, unfinished().orElseThrow().path(RUN));
    return new Staging(staged, recipe.path(RUN).asText());
  }

  /**
   * By tile, one staged file that has a receipt and, as has its sketch, the length that it states.
   */
  public SortedMap<Integer, Part> finishedParts() throws IOException {
    Map<String, FileStatus> files = staged.list();
    SortedMap<Integer, Part> parts = new TreeMap<>();
    for (Part part : receipts()) {
      if (length(files.get(part.stagedFile())) == part.bytes()
          && length(files.get(part.sketchFile())) == part.sketchBytes()
          && length(files.get(part.stagedFile() + Notes.SUFFIX))
              == part.json().path("notes_bytes").asLong()) {
        parts.put(part.tile(), part);
      }
    }
    return parts;
  }

  /** Opens the notes of a finished tile that has some. */
  public DataInputStream notes(Part part) throws IOException {
    return Notes.open(staged, part);
  }

  /** Hands over the sketches of finished tiles, in any order and from several threads. */
  public void readSketches(List<Part> parts, Consumer<byte[]> reader) throws IOException {
    ParallelIo.forEach(
        parts.stream().filter(part -> part.sketchBytes() > 0).collect(Collectors.toList()),
        part -> {
          try (InputStream in = staged.open(part.sketchFile())) {
            reader.accept(in.readAllBytes());
          }
        });
  }

  /** Stages one of the {@link #COMPANIONS}. The caller closes it. */
  public FSDataOutputStream stage(String name) throws IOException {
    return staged.create(name);
  }

  /** Makes what is staged the folder's result. If that fails, the earlier result is put back. */
  public void publish(List<Part> parts, JsonNode manifest) throws IOException {
    if (!claim.isHeld()) {
      throw new IOException(
          output + ": another run has taken over this folder, or it was deleted during the run");
    }
    try {
      swap.make(parts, manifest);
    } catch (IOException | RuntimeException | FSError failure) {
      try {
        undoSwap();
      } catch (IOException | FSError e) {
        failure.addSuppressed(e);
      }
      throw failure;
    }
    isPublished = true;
  }

  /** Ends a run whose result lies elsewhere. Closing then leaves nothing of it. */
  public void dissolve() {
    isPublished = true;
  }

  /** Drops the unfinished run, unless the folder has passed to another. */
  public void discard() throws IOException {
    if (claim.isHeld() && !swap.isUnderWay()) {
      // The recipe goes first, so that no half-deleted run can be resumed.
      staged.delete(RECIPE);
      work.delete(STAGED);
    }
  }

  @Override
  public void close() throws IOException {
    try {
      tidy();
    } catch (IOException | FSError e) {
      // A published run has succeeded. What it leaves is hidden, and the next run removes it.
      if (!isPublished) {
        throw e;
      }
    }
  }

  @Override
  public String toString() {
    return output.toString();
  }

  private void tidy() throws IOException {
    try {
      if (isPublished || receiptNames().isEmpty()) {
        discard();
      }
    } finally {
      claim.release();
    }
    work.deleteIfEmpty();
    if (isNew || isPublished) {
      output.deleteIfEmpty();
    }
  }

  /** Tidies up after a run that was killed while it published. */
  private void recover(boolean mayExist) throws IOException {
    undoSwap();
    Optional<JsonNode> run = unfinished().map(recipe -> recipe.path(RUN));
    if (run.isEmpty() || run.equals(result().map(manifest -> manifest.path(RUN)))) {
      discard();
    }
    refuseResult(output, mayExist);
    if (!mayExist && !receiptNames().isEmpty()) {
      throw new BadInputException(
          output.toString(),
          "the folder holds a run that did not finish",
          "Add --resume to continue it or --overwrite to start again, or choose another folder");
    }
  }

  private void undoSwap() throws IOException {
    if (swap.isUnderWay()) {
      swap.undo(receipts());
    }
  }

  private List<String> receiptNames() throws IOException {
    return staged.list().keySet().stream()
        .filter(name -> name.endsWith(Staging.RECEIPT_SUFFIX))
        .collect(Collectors.toList());
  }

  /** The whole receipts of the unfinished run. A late task of an older run may have left others. */
  private List<Part> receipts() throws IOException {
    String run = unfinished().map(recipe -> recipe.path(RUN).asText()).orElse("none");
    List<Part> parts = new ArrayList<>();
    for (Optional<JsonNode> receipt : ParallelIo.map(receiptNames(), staged::read)) {
      receipt.map(Part::new).filter(part -> part.file().contains(run)).ifPresent(parts::add);
    }
    return parts;
  }

  private static long length(@Nullable FileStatus file) {
    return file == null ? 0 : file.getLen();
  }

  private static void refuseResult(Folder output, boolean mayExist) throws IOException {
    if (!mayExist && output.list().keySet().stream().anyMatch(OutputFolder::isOfResult)) {
      throw new BadInputException(
          output.toString(),
          "the folder already exists and holds a result",
          "Add --overwrite to replace it, or choose another folder");
    }
  }

  /** Other files may stay only if readers pass over them. */
  private static void refuseForeign(Folder output, List<Path> inputs) throws IOException {
    if (output.isFile()) {
      throw new BadInputException(
          output.toString(), "the output exists and is a file", "Name a new or empty folder");
    }
    Set<String> names = output.list().keySet();
    List<Path> inside = new ArrayList<>();
    for (Path input : names.isEmpty() ? List.<Path>of() : inputs) {
      if (output.covers(input)) {
        inside.add(input);
      }
    }
    boolean isOurs = names.contains(MANIFEST) || names.contains(WORK);
    for (String name : names) {
      boolean isHidden = name.startsWith("_") || name.startsWith(".");
      boolean isManaged = isOfResult(name) || name.equals(WORK);
      boolean isForeign = isManaged ? !isOurs : !isHidden;
      for (Path input : isManaged ? inside : List.<Path>of()) {
        isForeign |= output.child(name).covers(input);
      }
      if (isForeign) {
        throw new BadInputException(
            output.toString(),
            "the folder already exists and holds files that arris did not write, such as " + name,
            "Choose a new or empty folder; not even --overwrite deletes such files");
      }
    }
  }

  private static boolean isOfResult(String name) {
    return name.equals(MANIFEST)
        || name.equals(SUCCESS)
        || COMPANIONS.stream().anyMatch(file -> file.equals(name) || file.startsWith(name + "/"))
        || Staging.PART_NAME.matcher(name).matches();
  }
}
