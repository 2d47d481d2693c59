package org.pursuit.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class TableTest {
    private final Table table = new Table(
            "A <caption>",
            List.of("tracker", "auc"),
            List.of(List.of("=cmd|<b>\"a,b\"_50%\\", -0.25), List.of("[x]", Double.NaN)));

    @Test
    void csvQuotesTextAndKeepsItFromBeingAFormula() {
        assertThat(table.csv()).isEqualTo("tracker,auc\n\"'=cmd|<b>\"\"a,b\"\"_50%\\\",-0.25\n[x],\n");
    }

    @Test
    void latexEscapesItsSpecialCharacters() {
        assertThat(table.latex())
                .contains(
                        "{lr}",
                        "=cmd\\textbar{}\\textless{}b\\textgreater{}\"a,b\"\\_50\\%\\textbackslash{} & -0.250 \\\\\n{[}x] &  \\\\");
    }

    @Test
    void htmlHasNoMarkupOfTheUsers() {
        assertThat(table.html())
                .contains("&lt;b&gt;&quot;a,b&quot;", "A &lt;caption&gt;")
                .doesNotContain("<b>");
    }

    @Test
    void aPlotIsWellFormedAndBreaksItsLineAtNan() throws Exception {
        String svg = new Plot("a & b %s", "x", "y")
                .line("<c>", 0, new double[] {0, 1, 2, 3}, new double[] {0, 1, Double.NaN, 1})
                .svg();
        assertThat(javax.xml.parsers.DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)))
                        .getDocumentElement()
                        .getTextContent())
                .contains("a & b %s", "<c>");
        assertThat(svg).contains("M52.0 278.0L165.3 28.0M392.0 28.0");
    }
}
