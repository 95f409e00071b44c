package dev.arris.command;

import dev.arris.pipeline.Job;
import dev.arris.pipeline.files.Destination;
import dev.arris.pipeline.files.Request;
import dev.arris.result.Manifest;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/**
 * A command that runs a {@link Job} on input files. An {@link IllegalArgumentException} from {@link
 * #job} or {@link #output} is reported as wrong usage.
 */
public abstract class JobCommand implements Callable<Integer> {
  public static final String INPUT_HELP =
      "LAS, LAZ, PLY, PCD, Parquet or text: files, folders or globs.";

  @Parameters(paramLabel = "INPUT", arity = "1..*", description = INPUT_HELP)
  protected List<String> inputs = new ArrayList<>();

  @Mixin RunFlags run = new RunFlags();
  @Mixin InputFlags input = new InputFlags();
  @Spec @Nullable CommandSpec spec;

  private final CommandContext context;
  private final Destination destination;

  protected JobCommand(CommandContext context, Destination destination) {
    this.context = context;
    this.destination = destination;
  }

  /** The value of {@code -o}. */
  protected abstract String output();

  /** The job that the flags ask for. */
  protected abstract Job job();

  /** Tells the user what the result holds. */
  protected abstract void summarize(Manifest manifest, PrintWriter out);

  @Override
  public final Integer call() throws IOException {
    Job job;
    Request request;
    try {
      job = job();
      request = run.request(inputs, input.options(), output());
    } catch (IllegalArgumentException e) {
      throw new ParameterException(Objects.requireNonNull(spec).commandLine(), e.getMessage(), e);
    }
    summarize(context.run(request, job, destination), context.out);
    return ExitCode.OK;
  }
}
