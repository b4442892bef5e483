package org.concgt.encoder.internal.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GaloisFieldTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 7, 8, 9, 11, 13, 16, 25, 27, 32, 49, 64, 81})
  void obeysTheAxioms(int order) {
    GaloisField f = new GaloisField(order);
    for (int a = 0; a < order; a++) {
      assertEquals(a, f.add(a, 0));
      assertEquals(a, f.multiply(a, 1));
      if (a != 0) {
        assertEquals(1, f.multiply(a, f.inverse(a)));
      }
      for (int b = 0; b < order; b++) {
        assertEquals(f.add(a, b), f.add(b, a));
        assertEquals(f.multiply(a, b), f.multiply(b, a));
        assertEquals(a, f.add(f.subtract(a, b), b));
        for (int c = 0; c < order; c++) {
          assertEquals(f.add(f.add(a, b), c), f.add(a, f.add(b, c)));
          assertEquals(f.multiply(f.multiply(a, b), c), f.multiply(a, f.multiply(b, c)));
          assertEquals(f.multiply(a, f.add(b, c)), f.add(f.multiply(a, b), f.multiply(a, c)));
        }
      }
    }
  }

  @Test
  void existsForPrimePowersAlone() {
    assertThat(IntStream.rangeClosed(0, 28).map(GaloisField::orderFrom).distinct())
        .containsExactly(2, 3, 4, 5, 7, 8, 9, 11, 13, 16, 17, 19, 23, 25, 27, 29);
    assertThatIllegalArgumentException().isThrownBy(() -> new GaloisField(12));
  }
}
