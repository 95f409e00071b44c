package dev.arris.command.smooth;

import dev.arris.analysis.AnalysisOptions;
import dev.arris.analysis.SmoothMethod;
import dev.arris.command.Choices;
import dev.arris.command.CommandContext;
import dev.arris.command.FitFlags;
import dev.arris.command.FolderCommand;
import dev.arris.pipeline.Job;
import dev.arris.report.Words;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code arris smooth}. */
@Command(
    name = "smooth",
    description = "Moves each point onto its surface, and keeps edges sharp.",
    customSynopsis = "arris smooth INPUT... -o DIR [OPTIONS]",
    footer = {
      "  arris smooth scans/ -o clean",
      "  arris smooth statue.laz -o clean --method ring --iterations 20"
    })
public final class SmoothCommand extends FolderCommand {
  private static final int DEFAULT_ITERATIONS = 10;

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      converter = Methods.class,
      completionCandidates = Methods.class,
      description = "One of: ${COMPLETION-CANDIDATES}. Default: robust.")
  SmoothMethod method = SmoothMethod.ROBUST;

  @Option(
      names = "--iterations",
      paramLabel = "N",
      description = "How often --method ring filters. Default: 10.")
  @Nullable Integer iterations;

  @Mixin FitFlags fit = new FitFlags();

  public SmoothCommand(CommandContext context) {
    super(context);
  }

  @Override
  protected Job job() {
    if (iterations != null && method != SmoothMethod.RING) {
      throw new IllegalArgumentException(
          "--iterations is for --method ring, and "
              + Words.of(method)
              + " projects in one step; leave it out, or add --method ring");
    }
    return new SmoothJob(
        fit.applyTo(AnalysisOptions.builder()).build(),
        method,
        Objects.requireNonNullElse(iterations, DEFAULT_ITERATIONS));
  }

  /** The words of {@code --method}. */
  static final class Methods extends Choices<SmoothMethod> {
    Methods() {
      super(SmoothMethod.values());
    }
  }
}
