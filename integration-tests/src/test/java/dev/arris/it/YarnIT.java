package dev.arris.it;

import static org.apache.hadoop.yarn.api.records.FinalApplicationStatus.FAILED;
import static org.apache.hadoop.yarn.api.records.FinalApplicationStatus.SUCCEEDED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.arris.testing.Outcome;
import dev.arris.testing.Result;
import dev.arris.testing.Scenes;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.hadoop.yarn.api.records.ApplicationReport;
import org.apache.hadoop.yarn.api.records.FinalApplicationStatus;
import org.apache.hadoop.yarn.client.api.YarnClient;
import org.apache.hadoop.yarn.conf.YarnConfiguration;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How the job ends in cluster mode on YARN. */
class YarnIT {
  /** Without the encoding of {@code deploy/submit.sh}, YARN would rewrite most of this. */
  private static final String AWKWARD = "it's \"a, b\" `true` $HOME \\\\ {{PWD}} <LOG_DIR> 5%+";

  @TempDir static Path dir;
  private static Command cluster;
  private static YarnClient yarn;
  private static SparkHome spark;
  private static Path site;

  @BeforeAll
  static void startYarn() throws Exception {
    site = Files.createDirectory(dir.resolve("site"));
    // The minicluster listens on the address of this host's name.
    String loopback = "127.0.0.1 localhost " + InetAddress.getLocalHost().getHostName();
    Path hosts = Files.writeString(dir.resolve("hosts"), loopback);
    cluster =
        new Command(
            dir,
            Map.of(
                "CLASSPATH", System.getProperty("java.class.path"),
                "JAVA_HOME", System.getProperty("java.home")),
            Command.JAVA,
            Command.SHORT_LIVED,
            "--add-opens=java.base/java.lang=ALL-UNNAMED",
            Path.of("-Djdk.net.hosts.file=" + hosts),
            MiniYarn.class.getName(),
            site);
    Path jars = Command.ROOT.resolve("integration-tests/runtimes/spark-on-yarn/target/classpath");
    spark = new SparkHome(dir, Files.readString(jars), "2.12");
    cluster.await(() -> Files.exists(site.resolve(MiniYarn.SITE)));
    YarnConfiguration conf = new YarnConfiguration();
    conf.addResource(site.resolve(MiniYarn.SITE).toUri().toURL());
    yarn = YarnClient.createYarnClient();
    yarn.init(conf);
    yarn.start();
  }

  @AfterAll
  static void stopYarn() {
    cluster.close();
    if (yarn != null) {
      yarn.stop();
    }
  }

  /** The rerun and the refusal have no use for Spark, which YARN must see started all the same. */
  @Test
  void workAndNoWorkSucceedAndBadInputFailsWithItsMessage() throws Exception {
    Path input = Scenes.text(dir.resolve(AWKWARD + ".xyz"), Scenes.hills(20));
    Path out = dir.resolve(AWKWARD);
    Object[] analyze = {"-- analyze", input, "-o", out, "--resume --overwrite"};
    try (Command first = submit("first", analyze)) {
      assertThat(log(ends(first, "first", SUCCEEDED), "stdout")).contains("400 points", AWKWARD);
    }
    assertThat(new Result(out).rowHashes()).hasSize(400);
    List<String> files = Result.names(out);
    try (Command rerun = submit("rerun", analyze);
        Command bad = submit("bad", "-- info", dir.resolve("absent.laz"))) {
      assertThat(log(ends(rerun, "rerun", SUCCEEDED), "stderr")).contains("is complete");
      ends(bad, "bad", FAILED);
      assertThat(bad.finish().err)
          .contains("exit status 2", "absent.laz: no such file")
          .doesNotContain("at dev.arris");
    }
    assertThat(Result.names(out)).isEqualTo(files);
  }

  /** Executors come only when there are tasks, as is the default on EMR and Dataproc. */
  private static Command submit(String name, Object... words) throws IOException {
    Map<String, String> environment = new HashMap<>(spark.environment);
    environment.put("HADOOP_CONF_DIR", site.toString());
    return new Command(
        dir,
        environment,
        Command.ROOT.resolve("deploy/submit.sh"),
        "--master yarn --deploy-mode cluster --driver-memory 768m --name " + name,
        settings(
            "dynamicAllocation.enabled=true",
            "dynamicAllocation.maxExecutors=1",
            "executor.memory=768m",
            "executor.cores=1",
            "driver.extraJavaOptions=" + Command.SHORT_LIVED,
            "executor.extraJavaOptions=" + Command.SHORT_LIVED,
            "yarn.appMasterEnv.SPARK_LOCAL_IP=127.0.0.1",
            "executorEnv.SPARK_LOCAL_IP=127.0.0.1",
            "ui.enabled=false",
            "yarn.jars=local:" + spark.home.resolve("jars/*"),
            "yarn.stagingDir=" + dir.toUri(),
            "yarn.am.waitTime=5min",
            "yarn.report.interval=200ms"),
        words);
  }

  private static Object[] settings(String... settings) {
    return Stream.of(settings)
        .map(setting -> new Object[] {"--conf", Path.of("spark." + setting)})
        .toArray();
  }

  /** Asserts that YARN and spark-submit agree on the ending, and that there was one attempt. */
  private static ApplicationReport ends(Command submit, String name, FinalApplicationStatus status)
      throws Exception {
    Outcome outcome = submit.finish();
    assertThat(outcome.status).as(outcome.err).isEqualTo(status == SUCCEEDED ? 0 : 1);
    ApplicationReport report =
        yarn.getApplications().stream()
            .filter(application -> application.getName().equals(name))
            .findAny()
            .orElseThrow(() -> new AssertionError(outcome.err));
    assertThat(report.getFinalApplicationStatus()).as(report.getDiagnostics()).isEqualTo(status);
    assertThat(report.getCurrentApplicationAttemptId().getAttemptId()).isOne();
    assertThat(outcome.err).contains(report.getApplicationId().toString());
    return report;
  }

  /** A stream of the driver, which runs in an application's first container. */
  private static String log(ApplicationReport report, String stream) throws IOException {
    String application = report.getApplicationId().toString();
    String container = application.replace("application", "container") + "_01_000001";
    Path logs = dir.resolve(Files.readString(site.resolve(MiniYarn.LOGS)));
    return Files.readString(logs.resolve(Path.of(application, container, stream)));
  }
}
