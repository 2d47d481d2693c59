package org.pursuit.filter.weighing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WeighingTest {
    private static final String TEXT =
            "Pursuit weighing format 1\nterm,centre,target,right\nconstant,0.000,1.500,0.000\na.look,0.500,2.000,-1.250\n";

    @TempDir
    Path folder;

    private Weighing read(String text, Charset charset) throws IOException {
        return Weighing.read(
                Files.writeString(folder.resolve("w.csv"), text, charset).toString());
    }

    private Weighing read(String text) throws IOException {
        return read(text, StandardCharsets.UTF_8);
    }

    @Test
    void itSumsItsCentredRowsAndIgnoresOtherTerms() throws IOException {
        Map<String, Double> terms = Map.of("constant", 1.0, "a.look", 2.5, "b.other", 9.0);
        assertThat(read(TEXT).targetOdds(terms)).isEqualTo(1.5 + 2 * 2);
        assertThat(read(TEXT).rightOdds(terms)).isEqualTo(-2.5);
        assertThat(read(TEXT).weighted("a", 0.5).targetOdds(terms)).isEqualTo(1.5 + 2);
    }

    @Test
    void aFeatureThatItWasNotFittedWithStillHasASay() throws IOException {
        Weighing more = read(TEXT).weighted("b", 1);
        assertThat(more.targetOdds(Map.of("b.likeness", 1.0))).isPositive();
        assertThat(more.targetOdds(Map.of("b.likeness", 0.0))).isNegative();
    }

    @Test
    void itComesBackAsASpreadsheetSavesIt() throws IOException {
        String european =
                "\uFEFFPursuit weighing format 1;;;\r\n\"term\";centre;target;right\r\n\r\nconstant;0;1,5;0\r\na.look;0,5;2;-1,25\r\n";
        assertThat(read(european).text()).isEqualTo(TEXT);
        assertThat(read(TEXT.replace(',', '\t'), StandardCharsets.UTF_16).text())
                .isEqualTo(TEXT);
    }

    @Test
    void aBadRowAndANewerFormatAreRefused() {
        assertThatThrownBy(() -> read(TEXT + "b.x,1,two,3\n")).hasMessageContaining("b.x,1,two,3");
        assertThatThrownBy(() -> read(TEXT + "constant,0,0,0\n")).hasMessageContaining("each term once");
        assertThatThrownBy(() -> read(TEXT.replace("format 1", "format 2"))).hasMessageContaining("format 1");
    }
}
