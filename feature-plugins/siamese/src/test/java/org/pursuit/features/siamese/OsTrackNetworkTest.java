package org.pursuit.features.siamese;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pursuit.api.Box;
import org.pursuit.api.Frame;
import org.pursuit.api.Network;
import org.pursuit.api.Settings;
import org.pursuit.api.Tensor;

class OsTrackNetworkTest {
    private final Map<String, Tensor> given = new HashMap<>();

    private OsTrackNetwork reading(String searchInput, Map<String, Tensor> outputs) {
        Network network = new Network() {
            @Override
            public Map<String, int[]> inputs() {
                return Map.of("template", new int[] {1, 3, 8, 8}, searchInput, new int[] {1, 3, 16, 16});
            }

            @Override
            public Map<String, String> metadata() {
                return Map.of();
            }

            @Override
            public String digest() {
                return "";
            }

            @Override
            public Map<String, Tensor> run(Map<String, Tensor> inputs) {
                given.putAll(inputs);
                return outputs;
            }

            @Override
            public void close() {}
        };
        return new OsTrackNetwork("mine.onnx", Settings.of(new SiamesePlugin().parameters(), Map.of()), network, null);
    }

    private List<SiameseNetwork.Cell> search(OsTrackNetwork network) {
        byte[] white = new byte[3 * 200 * 200];
        Arrays.fill(white, (byte) 255);
        Frame frame = new Frame(1, 200, 200, white);
        Box target = new Box(10, 90, 20, 20);
        network.start(frame, target);
        return network.search(frame, target);
    }

    private static Map<String, Tensor> maps(float score) {
        return Map.of(
                "score_map", new Tensor(new float[] {0, score, 0, 0}, 1, 1, 2, 2),
                "size_map", new Tensor(new float[] {0, 0.25f, 0, 0, 0, 0.5f, 0, 0}, 1, 2, 2, 2),
                "offset_map", new Tensor(new float[] {0, 0.5f, 0, 0, 0, 0.25f, 0, 0}, 1, 2, 2, 2));
    }

    /** The search crop spans 80 pixels from -20, 60. The cell's centre lies at 1.5 and 0.25 of its two cells. */
    @Test
    void aCellsBoxIsReadInTheImagesPixels() {
        SiameseNetwork.Cell cell = search(reading("search", maps(1))).get(1);
        assertThat(cell.box()).isEqualTo(Box.centred(40, 70, 20, 40));
        assertThat(cell.rank()).isCloseTo(0.75 * 0.75, within(1e-9));
    }

    @Test
    void cropsAreNormalisedAsImageNetsAndPaddedWithBlack() {
        search(reading("search", maps(1)));
        float[] red = given.get("search").values();
        assertThat(red[0]).isCloseTo(-0.485f / 0.229f, within(1e-4f));
        assertThat(red[15]).isCloseTo((1 - 0.485f) / 0.229f, within(1e-4f));
    }

    @Test
    void anExportOfAnotherShapeIsToldWhatToChange() {
        assertThatThrownBy(() -> reading("x", maps(1))).hasMessageContaining("the inputs template and search");
        assertThatThrownBy(() -> search(reading("search", Map.of()))).hasMessageContaining("score_map");
        assertThatThrownBy(() -> search(reading("search", maps(3)))).hasMessageContaining("sigmoid");
    }
}
