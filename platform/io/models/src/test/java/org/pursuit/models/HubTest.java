package org.pursuit.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.pursuit.api.ModelFile;
import org.pursuit.api.ModelPlugin;
import org.pursuit.api.Network;
import org.pursuit.api.Tensor;
import org.pursuit.networks.Device;
import org.pursuit.networks.SharedNetworks;

/** A real download of 23 MB. The network reads text, and is chosen for its int64 inputs of any length. */
@EnabledIfSystemProperty(named = "pursuit.hub", matches = "true", disabledReason = "no hub: pass -Dpursuit.hub=true")
class HubTest {
    private static final ModelFile.Published FILE = new ModelFile.Published(
            "minilm.onnx",
            "https://huggingface.co/Xenova/all-MiniLM-L6-v2/resolve/main/onnx/model_quantized.onnx",
            22_972_370,
            "afdb6f1a0e45b715d0bb9b11772f032c399babd23bfc31fed1c170afc848bdb1");

    @Test
    void aModelIsDownloadedInTwoGoesAndGivesWhatItDoesInPython(@TempDir Path folder) {
        ModelPlugin model = new DeclaredModel("minilm", FILE);
        ModelStore store = new ModelStore(folder, List.of(model));
        AtomicLong heard = new AtomicLong();
        assertThatThrownBy(() -> store.get(model, Download.usual(), count -> {
                    if (heard.addAndGet(count) > FILE.size() / 2) {
                        throw new CancellationException();
                    }
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(store.isInstalled(model)).isFalse();
        store.get(model, Download.usual(), count -> {});

        try (Network network =
                new SharedNetworks(folder.resolve("none")).open(store.file("minilm", FILE.name()), 1, Device.CPU)) {
            Tensor states = network.run(Map.of(
                            "input_ids", Tensor.ofLongs(new long[] {101, 7592, 2088, 102}, 1, 4),
                            "attention_mask", Tensor.ofLongs(new long[] {1, 1, 1, 1}, 1, 4),
                            "token_type_ids", Tensor.ofLongs(new long[4], 1, 4)))
                    .get("last_hidden_state");
            assertThat(states.shape()).containsExactly(1, 4, 384);
            // Processors differ in their 8-bit arithmetic.
            assertThat(Arrays.copyOf(states.values(), 4))
                    .containsExactly(new float[] {0.179f, 0.038f, 0.065f, 0.338f}, within(0.05f));
        }
    }
}
