package dev.arris.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arris.testing.JobTestBase;
import java.util.Map;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Spark's limits on what tasks may send to the driver, scaled down with the table. */
@Tag("slow")
class DefaultLimitsTest extends JobTestBase {
  @Override
  public SparkConf conf() {
    return super.conf()
        .set("spark.driver.maxResultSize", "16m")
        .set("spark.kryoserializer.buffer.max", "16m")
        .set("spark.sql.shuffle.partitions", "2");
  }

  /** Every partition has points in most cells of the census, and counts them all. */
  @Test
  void unorderedPointsAreCountedWithinThem() {
    Dataset<Row> points =
        new SparkSession(sc())
            .range(0, 300_000, 1, 40)
            .selectExpr("rand(1) as x", "rand(2) as y", "0 as z");
    Map<String, ?> options =
        Map.of("normals", "pca", "neighbors", 6, "columns", "normal", "tile-points", 80_000);
    assertThat(Datasets.analyze(points, options).count()).isEqualTo(300_000);
  }
}
