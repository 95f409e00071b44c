package dev.arris.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class QuadricBlendTest {
  @Test
  void aQuadricIsTheSameSurfaceFromAnotherOrigin() {
    Quadric moved = bowl(1);
    moved.moveOrigin(1, -2, 0.5);
    assertThat(moved.height(0.3, 0.4, 2)).isCloseTo(bowl(1).height(1.3, -1.6, 2.5), within(1e-12));
  }

  @Test
  void oneSurfaceBlendsToItselfWhicheverWayItFaces() {
    QuadricBlend blend = new QuadricBlend();
    Quadric up = bowl(1);
    Quadric down = bowl(-1);
    double distance = up.project(0.5, 0.2, 0.3);
    blend.add(up, distance, 1);
    blend.add(down, down.project(0.5, 0.2, 0.3), -3);
    Quadric mean = new Quadric();

    assertThat(blend.get(mean)).isCloseTo(distance, within(1e-12));
    assertThat(mean.cosine(up)).isCloseTo(1, within(1e-12));
    up.moveOrigin(0.5, 0.2, 0.3);
    assertThat(mean.meanCurvature()).isCloseTo(up.meanCurvature(), within(1e-3));
    assertThat(mean.curvatureSpread()).isCloseTo(up.curvatureSpread(), within(1e-3));
  }

  @Test
  void heightsAreAveragedByWeight() {
    QuadricBlend blend = new QuadricBlend();
    Quadric plane = new Quadric();
    plane.setPlane(0, 0, 1, 1);
    blend.add(plane, plane.project(0, 0, 0), 3);
    plane.setPlane(0, 0, 1, -1);
    blend.add(plane, plane.project(0, 0, 0), 1);
    assertThat(blend.get(plane)).isEqualTo(-0.5);
  }

  /** The surface z = 0.1 x² + 0.04 x y + 0.05 y², with its normal up or down. */
  private static Quadric bowl(double side) {
    Quadric bowl = new Quadric();
    bowl.setFrame(1, 0, 0, 0, 0, side);
    bowl.cuu = side * 0.1;
    bowl.cuv = 0.04;
    bowl.cvv = side * 0.05;
    return bowl;
  }
}
