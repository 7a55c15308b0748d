package org.driversdk.normalize;

import static org.assertj.core.api.Assertions.assertThat;

import org.driversdk.normalize.internal.text.Folding;
import org.junit.jupiter.api.Test;

class FoldingTest {
  @Test
  void theShortCutsFoldAsTheJdksNormalizerDoes() {
    for (char c = 0x80; c < 0xD800; c++) {
      String text = "a" + c + "b";
      // A fullwidth letter takes the text the long way.
      assertThat(Folding.words(text)).as("U+%04X", (int) c).isEqualTo(Folding.words("ａ" + c + "b"));
    }
  }
}
