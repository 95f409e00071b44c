package dev.arris.pipeline.files;

import dev.arris.io.reader.InputFile;
import dev.arris.io.reader.Split;
import dev.arris.io.reader.SplitReader;
import dev.arris.pipeline.SourceIndex;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;

/** The input cut into read tasks of even weight: large files are split, small ones grouped. */
final class ReadTasks implements Serializable {
  private static final long serialVersionUID = 1;

  private static final int TASKS_PER_CORE = 2;
  private static final long FEWEST_TASK_POINTS = 50_000;
  private static final long MOST_TASK_POINTS = 4_000_000;

  /** ReadTasks are smaller than tasks, so that the ends of files do not make the tasks uneven. */
  private static final int SPLITS_PER_TASK = 4;

  /** The cost of opening a file, as the number of points that take as long to decode. */
  private static final long OPENING_POINTS = 2000;

  private final InputFile[] files;
  private final Split[] splits;
  private final int[] fileOfSplit;
  private final int[] firstSplitOfTask;

  ReadTasks(List<InputFile> files, int cores) {
    this.files = files.toArray(new InputFile[0]);

    long weight =
        files.stream()
            .flatMap(file -> file.splits(MOST_TASK_POINTS).stream())
            .mapToLong(split -> split.points() + OPENING_POINTS)
            .sum();
    long taskPoints =
        Math.max(FEWEST_TASK_POINTS, Math.min(MOST_TASK_POINTS, weight / cores / TASKS_PER_CORE));

    List<Split> all = new ArrayList<>();
    IntStream.Builder owners = IntStream.builder();
    IntStream.Builder starts = IntStream.builder().add(0);
    long load = 0;
    for (int file = 0; file < files.size(); file++) {
      for (Split split : files.get(file).splits(taskPoints / SPLITS_PER_TASK)) {
        if (load >= taskPoints) {
          starts.add(all.size());
          load %= taskPoints;
        }
        all.add(split);
        owners.add(file);
        load += split.points() + OPENING_POINTS;
      }
    }
    splits = all.toArray(new Split[0]);
    fileOfSplit = owners.build().toArray();
    firstSplitOfTask = starts.add(all.size()).build().toArray();
  }

  /** What the later stages need to know of the files. */
  SourceIndex index() {
    return new SourceIndex(
        Stream.of(files).map(InputFile::displayName).collect(Collectors.toList()),
        Stream.of(files).map(InputFile::layout).collect(Collectors.toList()),
        fileOfSplit);
  }

  int tasks() {
    return firstSplitOfTask.length - 1;
  }

  /** A task reads the splits from its first up to the next task's first. */
  int firstSplit(int task) {
    return firstSplitOfTask[task];
  }

  /** Exact unless there are text files. */
  long estimatedPoints() {
    return Stream.of(splits).mapToLong(Split::points).sum();
  }

  InputFile file(int split) {
    return files[fileOfSplit[split]];
  }

  SplitReader open(Configuration conf, int split) {
    return file(split).reader(conf, splits[split]);
  }
}
