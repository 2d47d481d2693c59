package org.pursuit.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
    private static final Parameter<Integer> PARTICLES = Parameter.integer("particles", 500, 1, 1000, "Help.");
    private static final Parameter<Double> SIGMA = Parameter.number("sigma", 0.5, 0, 1, "Help.");
    private static final List<Parameter<?>> DECLARED =
            List.of(PARTICLES, SIGMA.prefixed("colour."), Parameter.flag("shared", false, "Help."));

    @Test
    void textBecomesTheDeclaredType() {
        assertThat(Settings.of(DECLARED, Map.of("particles", " 1e2 ", "shared", "Yes"))
                        .asMap())
                .isEqualTo(Map.of("particles", 100, "colour.sigma", 0.5, "shared", true));
    }

    @Test
    void aPartSeesItsOwnSettingsWithoutThePrefix() {
        assertThat(Settings.of(DECLARED, Map.of("colour.sigma", 0.25))
                        .under("colour.")
                        .get(SIGMA))
                .isEqualTo(0.25);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "1001", "2.5", "NaN", "many", "", "5d"})
    void aWrongValueIsRefusedWithTheRange(String value) {
        assertThatThrownBy(() -> Settings.of(DECLARED, Map.of("particles", value)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("whole number from 1 to 1000");
    }

    @ParameterizedTest
    @CsvSource({
        "partciles, did you mean 'particles'?",
        "sigma, did you mean 'colour.sigma'?",
        "zzz, choose from particles"
    })
    void anUnknownNameGetsTheNearestOrAllChoices(String name, String remedy) {
        assertThatThrownBy(() -> Settings.of(DECLARED, Map.of(name, 1))).hasMessageContaining(remedy);
    }
}
