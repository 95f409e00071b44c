package dev.arris.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arris.testing.JobTestBase;
import java.util.Map;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;

/** On a Spark whose Kryo has not been told of arris. */
class PlainKryoTest extends JobTestBase {
  @Override
  public SparkConf conf() {
    return super.conf().remove("spark.kryo.registrator");
  }

  @Test
  void aTableIsAnalyzed() {
    Dataset<Row> points =
        new SparkSession(sc()).range(900).selectExpr("id % 30 as x", "int(id / 30) as y", "0 as z");
    Map<String, ?> options =
        Map.of("normals", "pca", "columns", "normal", "orient", "outward", "tile-points", 300);
    assertThat(Datasets.analyze(points, options).collectAsList())
        .hasSize(900)
        .allMatch(row -> Math.abs(row.getFloat(5)) == 1);
  }
}
