package dev.arris.command.analyze;

import dev.arris.analysis.AnalysisOptions;
import dev.arris.analysis.ColumnGroup;
import dev.arris.analysis.ColumnGroups;
import dev.arris.analysis.NormalMethod;
import dev.arris.command.Choices;
import dev.arris.command.FeatureCapFlag;
import dev.arris.command.FitFlags;
import dev.arris.command.Flags;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say what {@code arris analyze} computes. */
final class AnalysisFlags {
  @Option(
      names = "--columns",
      paramLabel = "GROUP",
      split = ",",
      completionCandidates = GroupNames.class,
      description = "Any of: ${COMPLETION-CANDIDATES}. Default: normal,shape,fit.")
  @Nullable List<String> columns;

  @Option(
      names = "--normals",
      paramLabel = "METHOD",
      converter = Methods.class,
      completionCandidates = Methods.class,
      description = "One of: ${COMPLETION-CANDIDATES}. Default: robust.")
  @Nullable NormalMethod normals;

  @Mixin FitFlags fit = new FitFlags();
  @Mixin FeatureCapFlag cap = new FeatureCapFlag();

  private final List<ColumnGroup> groups;

  AnalysisFlags(List<ColumnGroup> groups) {
    this.groups = groups;
  }

  /**
   * The options as given.
   *
   * @throws IllegalArgumentException naming the flag, if a value is senseless
   */
  AnalysisOptions options() {
    AnalysisOptions.Builder builder = AnalysisOptions.builder();
    Flags.apply("--columns", columns, names -> builder.columns(named(names)));
    Flags.apply("--normals", normals, builder::normals);
    fit.applyTo(builder);
    cap.applyTo(builder);
    return builder.build();
  }

  /** Each group once and in output order, however they were typed. */
  private List<ColumnGroup> named(List<String> names) {
    List<ColumnGroup> wanted =
        names.stream()
            .map(name -> Choices.choose(name, groups, ColumnGroup::name))
            .collect(Collectors.toList());
    return groups.stream().filter(wanted::contains).collect(Collectors.toList());
  }

  /** The words of {@code --columns}, for the help. */
  static final class GroupNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return ColumnGroups.ALL.stream().map(ColumnGroup::name).iterator();
    }
  }

  /** The words of {@code --normals}. */
  static final class Methods extends Choices<NormalMethod> {
    Methods() {
      super(NormalMethod.values());
    }
  }
}
