package org.pursuit.features.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class BetaDensitiesTest {
    @Test
    void equation10IsEachCellsBetaDensity() {
        BetaDensities densities = new BetaDensities("2 2, 3 1", 2);
        assertThat(densities.at(0, 0.25f)).isCloseTo(6 * 0.25f * 0.75f, within(0.01f));
        assertThat(densities.at(1, 0.5f)).isCloseTo(3 * 0.25f, within(0.01f));
    }

    @Test
    void aDensityThatIsInfiniteAtTheEndStaysFinite() {
        assertThat(new BetaDensities("5 0.5", 1).at(0, 1)).isBetween(1f, 50f);
    }

    @Test
    void theWrongNumberOfShapesIsNamed() {
        assertThatThrownBy(() -> new BetaDensities("1 2 3", 9)).hasMessageContaining("has 3 numbers; give 18");
    }
}
