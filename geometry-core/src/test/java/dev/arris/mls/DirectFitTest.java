package dev.arris.mls;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arris.analysis.Scene;
import dev.arris.cloud.Vector;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DirectFitTest {
  @Test
  void eachRegimeIsFoundWhereItBelongs() {
    Scene scene = new Scene(1).cube(30).crown(80, 0, 0, 5, 1500).noise(0.05);
    scene.point(15, 8, 32).point(-500, 0, 0);
    for (int i = 0; i < 600; i++) {
      scene.point(0.1 * i, 400, 0);
    }
    Fitted fitted = new Fitted(scene);

    assertThat(fitted.fitAt(15, 20, 0).surface.regime).isEqualTo(Regime.SMOOTH);
    assertThat(fitted.fitAt(15, 1, 0).surface.regime).isEqualTo(Regime.PIECE);
    assertThat(fitted.fitAt(15, 8, 32).surface.regime).isEqualTo(Regime.STRAY);
    assertThat(fitted.fitAt(80, 0, 0).surface.regime).isEqualTo(Regime.FOLIAGE);
    assertThat(fitted.fitAt(30, 400, 0).surface.regime).isEqualTo(Regime.LINE);
    assertThat(fitted.fitAt(-500, 0, 0).surface.regime).isEqualTo(Regime.ISOLATED);
    assertThat(new Fitted(new Scene(2).plane(50).noise(1.5)).fitAt(25, 25, 0).surface.regime)
        .isEqualTo(Regime.SLAB);
  }

  @Test
  void noisyWavesAreDetailAndNotPieces() {
    Fitted fitted = new Fitted(new Scene(3).waves(40, 1, 2).noise(0.2));
    long detail =
        IntStream.range(0, fitted.tree.sites())
            .filter(site -> fitted.anchors.fit(site).surface.regime == Regime.DETAIL)
            .count();
    assertThat((double) detail / fitted.tree.sites()).isGreaterThan(0.8);
  }

  @ParameterizedTest
  @CsvSource({"15, 1, 0, 2", "1, 1, 0, 3"})
  void anEdgeHasTwoPiecesAndACornerThree(double x, double y, double z, int pieces) {
    PieceModel model =
        Objects.requireNonNull(new Fitted(new Scene(4).cube(30).noise(0.05)).fitAt(x, y, z).pieces);

    assertThat(model.size).isEqualTo(pieces);
    for (int a = 0; a < pieces; a++) {
      assertThat(model.noise(a)).isBetween(0.03, 0.07);
      assertThat(model.approaches(a, (a + 1) % pieces)).isTrue();
    }
  }

  @Test
  void aPieceExistsOnlyUpToItsEdge() {
    Fitted fitted = new Fitted(new Scene(5).cube(30).noise(0.02));
    int site = fitted.siteAt(15, 1, 0);
    Vector origin = Vector.of(fitted.tree, site);
    Anchor anchor = fitted.anchors.fit(site);
    Prediction prediction = new Prediction();

    assertThat(prediction.ask(anchor, 0, 3 - origin.y, -origin.z)).isTrue();
    assertThat(Math.abs(prediction.quadric.normalZ)).isGreaterThan(0.999);
    assertThat(prediction.ask(anchor, 0, -origin.y, 2 - origin.z)).isTrue();
    assertThat(Math.abs(prediction.quadric.normalY)).isGreaterThan(0.999);
    // In the plane of the anchor's face, but past the edge; and inside the cube.
    assertThat(prediction.ask(anchor, 0, -2 - origin.y, -origin.z)).isFalse();
    assertThat(prediction.ask(anchor, 0, 2 - origin.y, 2 - origin.z)).isFalse();
  }
}
