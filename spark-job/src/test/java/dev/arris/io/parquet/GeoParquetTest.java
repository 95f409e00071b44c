package dev.arris.io.parquet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arris.cloud.Box;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.junit.jupiter.api.Test;

class GeoParquetTest {
  private static final String ONE_TWO_THREE = "000000000000F03F00000000000000400000000000000840";

  @Test
  void geometriesHaveTheBytesOfIsoWkb() {
    ByteBuffer point = ByteBuffer.allocate(WkbWriter.POINT_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    WkbWriter.putPoint(1, 2, 3, point);
    assertThat(point.array()).asHexString().isEqualTo("01E9030000" + ONE_TWO_THREE);
    assertThat(WkbWriter.lineString(new double[] {1, 2, 3, 1, 2, 3}))
        .asHexString()
        .isEqualTo("01EA030000" + "02000000" + ONE_TWO_THREE.repeat(2));
  }

  @Test
  void anUnknownSystemIsAnExplicitNull() {
    assertThat(GeoParquet.metadata(WkbWriter.Type.LINE_STRING, null, Box.EMPTY).replace('"', '\''))
        .isEqualTo(
            "{'version':'1.1.0','primary_column':'geometry','columns':{'geometry':"
                + "{'encoding':'WKB','geometry_types':['LineString Z'],'crs':null}}}");
  }

  @Test
  void aSystemIsAnObjectAndTheBoxListsMinimaFirst() {
    assertThat(GeoParquet.metadata(WkbWriter.Type.POINT, "{}", new Box(1, 2, 3, 4, 5, 6)))
        .contains("\"crs\":{},\"bbox\":[1.0,2.0,3.0,4.0,5.0,6.0]");
  }
}
