package dev.arris.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.arris.cloud.Frame;
import dev.arris.io.crs.CommonSystem;
import dev.arris.io.crs.CoordinateSystem;
import dev.arris.io.reader.Crs;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CoordinateSystemTest {
  static final String ESRI_UTM_17 =
      ("PROJCS['WGS_1984_UTM_Zone_17N',GEOGCS['GCS_WGS_1984',DATUM['D_WGS_1984',"
              + "SPHEROID['WGS_1984',6378137.0,298.257223563]],PRIMEM['Greenwich',0.0],"
              + "UNIT['Degree',0.0174532925199433]],PROJECTION['Transverse_Mercator'],"
              + "PARAMETER['False_Easting',500000.0],PARAMETER['Central_Meridian',-81.0],"
              + "PARAMETER['Scale_Factor',0.9996],UNIT['Meter',1.0]]")
          .replace('\'', '"');
  static final String JSON_UTM_17 =
      ("{'type':'ProjectedCRS','name':'a','base_crs':{'name':'WGS 84',"
              + "'datum':{'name':'World Geodetic System 1984',"
              + "'ellipsoid':{'semi_major_axis':6378137,'inverse_flattening':298.257223563}}},"
              + "'conversion':{'method':{'name':'Transverse Mercator'},"
              + "'parameters':[{'name':'Longitude of natural origin','value':-81,'unit':'degree'},"
              + "{'name':'Scale factor at natural origin','value':0.9996,'unit':'unity'},"
              + "{'name':'False easting','value':500000,'unit':'metre'}]},"
              + "'coordinate_system':{'subtype':'Cartesian','axis':[{'name':'E','direction':'east',"
              + "'unit':'metre'},{'name':'N','direction':'north','unit':'metre'}]}}")
          .replace('\'', '"');

  @Test
  void knowsOneSystemInEveryWording() {
    CoordinateSystem coded = of("EPSG:32617");
    Map<Integer, String> spelled =
        Map.of(2048, "4326", 3075, "1", 3080, "[-81.0]", 3082, "[500000.0]", 3092, "[0.9996]");
    for (CoordinateSystem system :
        List.of(
            of(ESRI_UTM_17),
            of(JSON_UTM_17),
            of(coded.wkt().orElseThrow()),
            keys("GeoTIFF:", spelled),
            keys("GeoTIFF:", Map.of(2048, "4326", 3074, "16017")))) {
      assertThat(system.isSameAs(coded)).as(system.text()).isTrue();
      assertThat(of(system.text()).isSameAs(coded)).as(system.text()).isTrue();
      assertThat(Stream.of("32618", "32717", "26917", "4326", "32617+6360"))
          .noneMatch(code -> system.isSameAs(of(code)));
    }
  }

  @Test
  void knowsADatumThatEsriCallsOtherwiseByTheNameOfItsSystem() {
    String esri = ESRI_UTM_17.replace("GCS_WGS_1984", "GCS_Other").replace("D_WGS_1984", "D_Other");
    assertThat(of(esri).isSameAs(of("32617"))).isTrue();
    assertThat(of(esri.replace("WGS_1984_UTM", "UTM")).isSameAs(of("32617"))).isFalse();
    assertThat(of(esri.replace("-81.0", "-75.0")).isSameAs(of("32617"))).isFalse();
  }

  @Test
  void tellsTheTwoFormsOfKrovakApart() {
    String north = ESRI_UTM_17.replace("Transverse_Mercator", "Krovak");
    String south = north.replace("UNIT[\"Meter", "AXIS[\"X\",SOUTH],AXIS[\"Y\",WEST],UNIT[\"Meter");
    assertThat(of(north).projJson().orElseThrow()).contains("Krovak (North Orientated)");
    assertThat(of(south).projJson().orElseThrow()).contains("\"Krovak\"");
  }

  @ParameterizedTest
  @CsvSource({
    "7415, 28992+5709, true",
    "7415, 28992, true",
    "26910+5703, 26910+5773, false",
    "2263, 2263+6360, true",
    "2263, 32118, false",
    "26910, 6339, false",
    "4326, 4979, true",
    "4326, 4269, false",
    "7855, 7856, false",
    "99999, 99998, false"
  })
  void comparesCodesByMeaning(String one, String other, boolean same) {
    assertThat(of(one).isSameAs(of(other))).isEqualTo(same);
  }

  @Test
  void knowsCodesOfTheNewerTable() {
    String mga =
        ESRI_UTM_17
            .replace("-81.0]", "147],PARAMETER[\"False_Northing\",1e7]")
            .replace("WGS_1984", "GDA2020");
    assertThat(CoordinateSystem.parse("EPSG:7855").isSameAs(of(mga))).isTrue();
    assertThat(CoordinateSystem.parse("EPSG:7844").isGeographic()).isTrue();
  }

  @Test
  void letsAKeyOutweighTheUnitOfACode() {
    CoordinateSystem feet = keys("EPSG:32118", Map.of(3076, "9003"));
    assertThat(feet.isSameAs(of("EPSG:2263"))).isTrue();
    assertThat(feet.epsg()).isEmpty();
    assertThat(keys("EPSG:26910+5703", Map.of(4099, "9003")).isSameAs(of("EPSG:26910+6360")))
        .isTrue();
    assertThat(keys("EPSG:26910", Map.of(4099, "9002")).heightUnit()).isEqualTo(0.3048);
  }

  @ParameterizedTest
  @CsvSource({
    "EPSG:2154, true",
    "EPSG:2263, true",
    "EPSG:2263+6360, true",
    "EPSG:7415, true",
    "EPSG:2263+5703, false"
  })
  void leavesCoordinatesOfOneUnitAlone(String code, boolean plain) {
    assertThat(frame(code).isPlain()).isEqualTo(plain);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2154",
        "2263+5703",
        "4326",
        "4979",
        "4978",
        "3857",
        "2056",
        "3413",
        "27572",
        "5514",
        "7415",
        "7855",
        "8346",
        "25832+7837",
        "6927"
      })
  void wordsASystemSoThatItIsKnownAgain(String code) {
    CoordinateSystem system = CoordinateSystem.parse(code);
    CoordinateSystem fromJson = of(system.projJson().orElse(system.text()));
    for (CoordinateSystem again : List.of(of(system.text()), fromJson, of(fromJson.text()))) {
      assertThat(again).hasToString(system.toString());
      assertThat(again.isSameAs(system)).isTrue();
    }
    String uncoded = system.wkt().orElse("").replaceAll(",AUTHORITY\\[[^]]*]", "");
    assertThat(uncoded.isEmpty() || code.equals("3857") || of(uncoded).isSameAs(fromJson)).isTrue();
  }

  @Test
  void givesProjJsonTheNamesAndCodesOfTheRegistry() throws IOException {
    JsonNode json = new ObjectMapper().readTree(of(ESRI_UTM_17).projJson().orElseThrow());
    assertThat(json.at("/conversion/method/id/code").asInt()).isEqualTo(9807);
    assertThat(json.at("/conversion/parameters").findValuesAsText("value"))
        .containsExactly("0.0", "-81.0", "0.9996", "500000.0", "0.0");
    assertThat(
            new ObjectMapper()
                .readTree(of("2193").projJson().orElseThrow())
                .at("/coordinate_system/axis/0/direction")
                .asText())
        .isEqualTo("north");
  }

  @Test
  void findsHeightsAfterTheSystemAndKeepsThemInEitherVersion() {
    String heights = ",VERTCS[\"NAVD_1988\",VDATUM[\"NAVD\"],UNIT[\"Foot_US\",0.3048006096012192]]";
    CoordinateSystem newer = keys(of(JSON_UTM_17).text(), Map.of(4099, "9003"));
    for (CoordinateSystem system : List.of(of(ESRI_UTM_17 + heights), newer)) {
      assertThat(of(system.text()).isSameAs(of("32617+6360"))).as(system.text()).isTrue();
    }
  }

  @Test
  void meetsDamagedWordingsWithAReasonOrASystem() {
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 1000; trial++) {
      StringBuilder text = new StringBuilder(trial % 2 == 0 ? ESRI_UTM_17 : JSON_UTM_17);
      int at = random.nextInt(text.length());
      text.replace(
          at, at + random.nextInt(12), String.valueOf("[]{}\",:0-e ".charAt(random.nextInt(11))));
      try {
        CoordinateSystem system = CoordinateSystem.parse(text.toString());
        assertThat(system.heightUnit()).isPositive();
        assertThat(system.projJson().orElse("{")).startsWith("{");
      } catch (IllegalArgumentException e) {
        assertThat(e).hasMessageStartingWith("--crs is ");
        refused++;
      }
    }
    assertThat(refused).isBetween(100, 999);
    assertThatThrownBy(() -> of("A[".repeat(100_000))).hasMessageContaining("too deep");
  }

  private static Frame frame(String text) {
    return new CommonSystem(List.of(), Map.of(), CoordinateSystem.parse(text)).frame();
  }

  private static CoordinateSystem of(String text) {
    return CoordinateSystem.of(Crs.ofText(text));
  }

  private static CoordinateSystem keys(String text, Map<Integer, String> keys) {
    return CoordinateSystem.of(new Crs(text, "keys", keys));
  }
}
