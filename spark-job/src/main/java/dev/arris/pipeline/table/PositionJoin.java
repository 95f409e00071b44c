package dev.arris.pipeline.table;

import static org.apache.spark.sql.functions.abs;
import static org.apache.spark.sql.functions.assert_true;
import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.not;
import static org.apache.spark.sql.functions.udf;
import static org.apache.spark.sql.functions.when;

import dev.arris.cloud.DecimalSnap;
import dev.arris.io.schema.AttributeSchema;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF4;
import org.apache.spark.sql.expressions.UserDefinedFunction;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;

/**
 * Takes the positions out of a table, and joins results back by position. Points at one place have
 * one result, so the rows need no identity, and Spark carries their columns whatever the types.
 */
final class PositionJoin {
  /** The columns of the results that hold x, y and z, as {@link DecimalSnap} leaves them. */
  static final List<String> KEYS = List.of("_arris_x", "_arris_y", "_arris_z");

  private static final List<String> AXES = List.of("x", "y", "z");
  private static final String CHANGED =
      "arris: the points changed after they were analyzed. Write them to a table or call"
          + " checkpoint() first, if they come from sample(), limit() or files that change.";

  private final Dataset<Row> points;
  private final Column[] axes;

  /** Refuses a table that has no position. */
  PositionJoin(Dataset<Row> points) {
    this.points = points;
    axes = AXES.stream().map(this::axis).toArray(Column[]::new);
  }

  /** x, y and z as doubles, of the rows where they are finite. */
  Dataset<Row> positions() {
    return points.filter(isFinite()).select(axes);
  }

  /**
   * Adds results, which have the {@link #KEYS} and one row for each position.
   *
   * @param positionColumns the names of the results' columns that hold positions, as x, y, z, x, y,
   *     z
   */
  Dataset<Row> join(Dataset<Row> results, List<String> positionColumns) {
    UserDefinedFunction snap = udf(snapUnlessNull(), DataTypes.DoubleType);
    Column isSamePlace = lit(true);
    for (int axis = 0; axis < 3; axis++) {
      Column snapped = snap.apply(axes[axis], axes[0], axes[1], axes[2]);
      isSamePlace = isSamePlace.and(snapped.equalTo(col(KEYS.get(axis))));
    }
    Column isAnswered = not(isFinite()).or(col(KEYS.get(0)).isNotNull());
    List<String> names =
        AttributeSchema.uniqueNames(List.of(points.columns()), List.of(results.columns()));
    Dataset<Row> joined =
        points
            .toDF(names.toArray(new String[0]))
            .join(results, isSamePlace, "left")
            .filter(assert_true(isAnswered, lit(CHANGED)).isNull());
    // A coordinate that has not moved gets its given value back, as by DecimalSnap.undo.
    for (int i = 0; i < positionColumns.size(); i++) {
      Column computed = col(positionColumns.get(i));
      Column isUnmoved = computed.equalTo(col(KEYS.get(i % 3)));
      joined =
          joined.withColumn(
              positionColumns.get(i), when(isUnmoved, axes[i % 3].plus(0.0)).otherwise(computed));
    }
    return joined.drop(KEYS.toArray(new String[0]));
  }

  /** Snaps one coordinate of a point. A point that lacks one gets NaN, which matches no key. */
  private static UDF4<Double, Double, Double, Double, Double> snapUnlessNull() {
    return (value, x, y, z) ->
        x == null || y == null || z == null ? Double.NaN : DecimalSnap.snap(value, x, y, z);
  }

  /** In Spark, NaN is greater than any number. */
  private Column isFinite() {
    Column isFinite = lit(true);
    for (Column axis : axes) {
      isFinite = isFinite.and(abs(axis).leq(Double.MAX_VALUE));
    }
    return coalesce(isFinite, lit(false));
  }

  private Column axis(String name) {
    List<StructField> found =
        Arrays.stream(points.schema().fields())
            .filter(field -> field.name().equalsIgnoreCase(name))
            .collect(Collectors.toList());
    if (found.size() != 1) {
      throw new IllegalArgumentException(
          "the columns are "
              + Arrays.toString(points.columns())
              + "; name exactly one of them "
              + name);
    }
    StructField field = found.get(0);
    if (!(field.dataType() instanceof NumericType)) {
      throw new IllegalArgumentException(
          "the column "
              + field.name()
              + " is of type "
              + field.dataType().simpleString()
              + "; cast it to double");
    }
    return col(field.name()).cast(DataTypes.DoubleType);
  }
}
