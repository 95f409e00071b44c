package dev.arris.command.mesh;

import dev.arris.analysis.AnalysisOptions;
import dev.arris.analysis.MeshMethod;
import dev.arris.command.Choices;
import dev.arris.command.CommandContext;
import dev.arris.command.CreaseAngleFlag;
import dev.arris.command.JobCommand;
import dev.arris.command.ScaleFlags;
import dev.arris.pipeline.Job;
import dev.arris.pipeline.files.Destination;
import dev.arris.report.Summary;
import dev.arris.report.Words;
import dev.arris.result.Manifest;
import java.io.PrintWriter;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code arris mesh}. */
@Command(
    name = "mesh",
    description = "Writes the surfaces as triangles, in one PLY file.",
    customSynopsis = "arris mesh INPUT... -o FILE.ply [OPTIONS]",
    footer = {
      "  arris mesh scans/ -o town.ply",
      "  arris mesh statue.laz -o statue.ply --method sphere"
    })
public final class MeshCommand extends JobCommand {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE.ply",
      required = true,
      description = "The file to write, on any Hadoop file system.")
  String output = "";

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      converter = Methods.class,
      description = {
        "frontier (default): sharp edges and corners, also where none was sampled.",
        "sphere: watertight, for one object without handles of up to 250,000 points.",
        "rings: the triangles of every point's ring; they overlap."
      })
  MeshMethod method = MeshMethod.FRONTIER;

  @Mixin ScaleFlags scales = new ScaleFlags();
  @Mixin CreaseAngleFlag crease = new CreaseAngleFlag();

  public MeshCommand(CommandContext context) {
    super(context, Destination.ONE_FILE);
  }

  @Override
  protected String output() {
    if (!output.toLowerCase(Locale.ROOT).endsWith(".ply")) {
      throw new IllegalArgumentException(
          "the output is '"
              + output
              + "', but a mesh is a PLY file; give a name that ends in .ply");
    }
    return output;
  }

  @Override
  protected Job job() {
    AnalysisOptions.Builder options = AnalysisOptions.builder();
    scales.applyTo(options);
    crease.applyTo(options);
    String names = String.join(" ", inputs);
    return method == MeshMethod.SPHERE
        ? new SphereMeshJob(options.build(), names)
        : new MeshJob(options.build(), method, names);
  }

  /** A mesh keeps no manifest, so skipped files are named here. */
  @Override
  protected void summarize(Manifest manifest, PrintWriter out) {
    Summary.printRun(manifest, out);
    manifest.recipe.input.skipped.forEach(
        skipped -> out.println("Skipped " + Words.printable(skipped.stamp.file)));
    out.printf(
        "Wrote %s on %s to %s%n",
        Words.count(manifest.extras.number(MeshOutput.TRIANGLES).longValue(), "triangle"),
        Words.count(manifest.extras.number(MeshOutput.VERTICES).longValue(), "point"),
        Words.printable(output));
  }

  /** The words of {@code --method}. */
  static final class Methods extends Choices<MeshMethod> {
    Methods() {
      super(MeshMethod.values());
    }
  }
}
