package org.pursuit.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import org.junit.jupiter.api.Test;
import org.pursuit.api.ModelFile;
import org.pursuit.api.ModelPlugin;
import org.pursuit.api.Network;

/** What every model must declare. It downloads nothing. */
public abstract class ModelContract extends PluginContract<ModelPlugin> {
    @Test
    public void namesItsLicence() {
        assertThat(plugin().licence()).isNotBlank().doesNotContain("\n");
    }

    @Test
    public void filesHaveDistinctNames() {
        assertThat(plugin().files()).isNotEmpty().extracting(ModelFile::name).doesNotHaveDuplicates();
    }

    @Test
    public void eachFileCanBeDownloadedOrRecognised() {
        for (ModelFile file : plugin().files()) {
            if (file instanceof ModelFile.Published published) {
                URI address = URI.create(published.address());
                assertThat(address.getScheme()).as(file.name()).isIn("https", "http");
                assertThat(address.getPath()).as(file.name()).matches("/.*[^/]");
            } else if (file instanceof ModelFile.Brought brought) {
                assertThat(brought.inputs()).as(file.name()).isNotEmpty().doesNotHaveDuplicates();
                assertThat(brought.outputs()).as(file.name()).isNotEmpty().doesNotHaveDuplicates();
            } else if (file instanceof ModelFile.Packed packed) {
                assertThat(plugin().files()).as(file.name()).contains(packed.container());
            }
        }
    }

    /** It is skipped until the model is installed. */
    @Test
    public void itsNetworksLoad() {
        for (ModelFile file : plugin().files()) {
            String name = "model:" + plugin().id() + "/" + file.name();
            inRun(1, 1, (settings, context) -> {
                if (name.endsWith(".onnx") || name.endsWith(".tflite")) {
                    try (Network network = context.network(name)) {
                        assertThat(network.inputs()).as(name).isNotEmpty();
                    }
                }
                return assertThat(context.modelFile(name)).as(name).isNotEmpty();
            });
        }
    }
}
