package dev.arris.pipeline.table;

import static org.apache.spark.sql.functions.abs;
import static org.apache.spark.sql.functions.assert_true;
import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.not;

import dev.arris.io.schema.AttributeSchema;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;

/**
 * Takes the positions out of a table, and joins results back by position. Points at one place have
 * one result, so the rows need no identity, and Spark carries their columns whatever the types.
 */
final class PositionJoin {
  /** The columns of the results that hold x, y and z. */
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

  /** Adds results, which have the {@link #KEYS} and one row for each position. */
  Dataset<Row> join(Dataset<Row> results) {
    Column isSamePlace = lit(true);
    for (int axis = 0; axis < 3; axis++) {
      isSamePlace = isSamePlace.and(axes[axis].equalTo(col(KEYS.get(axis))));
    }
    Column isAnswered = not(isFinite()).or(col(KEYS.get(0)).isNotNull());
    List<String> names =
        AttributeSchema.uniqueNames(List.of(points.columns()), List.of(results.columns()));
    return points
        .toDF(names.toArray(new String[0]))
        .join(results, isSamePlace, "left")
        .filter(assert_true(isAnswered, lit(CHANGED)).isNull())
        .drop(KEYS.toArray(new String[0]));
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
