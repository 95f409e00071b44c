package dev.arris.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arris.testing.Outcome;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.s3a.SimpleAWSCredentialsProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

/**
 * Hadoop's S3A against S3Proxy, which keeps its objects in memory. Clients know only a loopback
 * endpoint and dummy keys, and the pom turns their look-up of EC2 metadata off. Without these
 * settings {@code core-site.xml} lets no client be made.
 */
class S3IT extends StoreTestBase {
  private static final Path MODULE = Command.ROOT.resolve("integration-tests");
  private static final String BUCKET = "archive";
  private static final String KEY = "dummy";

  private Command server;

  @Override
  FileSystem start(Path folder) throws Exception {
    assertThat(System.getenv("AWS_EC2_METADATA_DISABLED")).isEqualTo("true");
    int port = Loopback.freePort();
    String endpoint = "http://127.0.0.1:" + port;
    server = startServer(folder, endpoint);
    server.await(() -> Loopback.isListening(port));

    settings.put("fs.s3a.impl", WatchedS3.class.getName());
    settings.put("fs.s3a.endpoint", endpoint);
    settings.put("fs.s3a.endpoint.region", "us-east-1");
    settings.put("fs.s3a.path.style.access", "true");
    settings.put("fs.s3a.aws.credentials.provider", SimpleAWSCredentialsProvider.NAME);
    settings.put("fs.s3a.access.key", KEY);
    settings.put("fs.s3a.secret.key", KEY);
    settings.put("fs.s3a.bucket.locked.secret.key", "wrong");
    settings.put("fs.s3a.fast.upload.buffer", "array");
    WatchedS3 client = (WatchedS3) FileSystem.get(URI.create("s3a://" + BUCKET), hadoop());
    List.of(BUCKET, "locked").forEach(client.getAmazonS3ClientForTesting("set-up")::createBucket);
    return client;
  }

  @AfterAll
  void stop() {
    server.close();
  }

  /** An executor of its own, which has only the settings that the driver hands on. */
  @Override
  Outcome runCompared(Object... words) throws Exception {
    String connector = Files.readString(MODULE.resolve("target/s3a.classpath"));
    return new SparkHome(dir)
        .submit(
            "--master local-cluster[1,1,1024]",
            SparkHome.classPath(SparkHome.location(WatchedS3.class), connector),
            settings.entrySet().stream().map(entry -> "--conf spark.hadoop." + entry).toArray(),
            "--",
            words);
  }

  @Override
  void assertFails(org.apache.hadoop.fs.Path folder, Supplier<Outcome> run) {
    WatchedS3 client = (WatchedS3) store;
    client.refusesManifest = true;
    Outcome outcome = run.get();
    client.refusesManifest = false;
    outcome.fails(1, "the store is unavailable", "--resume");
  }

  @Test
  void aWrongKeyAndAMissingBucketAreRefused() {
    for (String place : List.of("s3a://locked/here", "s3a://absent/here")) {
      arris("analyze", place, "-o", dir.resolve("out")).isRefused(place);
      arris("analyze", scans, "-o", place).isRefused(place, "cannot be written");
    }
  }

  private static Command startServer(Path folder, String endpoint) throws IOException {
    Path properties =
        Files.write(
            folder.resolve("s3proxy.properties"),
            List.of(
                "s3proxy.endpoint=" + endpoint,
                "s3proxy.authorization=aws-v2-or-v4",
                "s3proxy.identity=" + KEY,
                "s3proxy.credential=" + KEY,
                "jclouds.provider=transient",
                "jclouds.identity=" + KEY,
                "jclouds.credential=" + KEY));
    Path jars = Path.of(Files.readString(MODULE.resolve("runtimes/s3-server/target/classpath")));
    return new Command(
        folder,
        Map.of(),
        Command.JAVA,
        Command.SHORT_LIVED,
        "-Xmx256m -cp",
        jars,
        "org.gaul.s3proxy.Main --properties",
        properties);
  }
}
