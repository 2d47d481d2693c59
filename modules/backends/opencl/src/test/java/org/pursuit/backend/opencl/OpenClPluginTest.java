package org.pursuit.backend.opencl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.pursuit.api.Backend;
import org.pursuit.api.BackendPlugin;
import org.pursuit.api.InputException;
import org.pursuit.api.Plugins;

class OpenClPluginTest {
    private static final int ABSENT = 99;

    @Test
    void aDeviceThatHasGoneLeavesAutosNextRunToTheCpu() {
        Plugins plugins = Plugins.installed();
        try (Backend automatic = new OpenClPlugin(ABSENT, true).create(1, plugins);
                Backend cpu = plugins.get(BackendPlugin.class, "cpu").create(1, plugins)) {
            assertThat(automatic.device()).startsWith(cpu.device());
            assertThat(automatic.fallback().orElseThrow()).contains("OpenCL did not start");
        }
    }

    @Test
    void aDeviceThatWasAskedForIsNeverReplaced() {
        assertThatThrownBy(() -> new OpenClPlugin().on(ABSENT).create(1, Plugins.installed()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("OpenCL");
    }
}
