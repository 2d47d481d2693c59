package org.pursuit.networks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pursuit.networks.OneNode.BOOL;
import static org.pursuit.networks.OneNode.FLOAT;
import static org.pursuit.networks.OneNode.HALF;
import static org.pursuit.networks.OneNode.INT32;
import static org.pursuit.networks.OneNode.INT64;
import static org.pursuit.networks.OneNode.STRING;
import static org.pursuit.networks.OneNode.UINT8;
import static org.pursuit.networks.OneNode.tensor;

import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.pursuit.api.InputException;
import org.pursuit.api.Network;
import org.pursuit.api.Tensor;

class SharedNetworksTest {
    private final SharedNetworks networks = new SharedNetworks(Path.of("no-libraries"));

    private Network open(OneNode source) {
        return networks.open(source, 1, Device.CPU);
    }

    private Tensor run(OneNode source, Tensor input) {
        try (Network network = open(source)) {
            return network.run(input);
        }
    }

    @Test
    void integersAreExactBeyondWhatAFloatOrADoubleHolds() {
        long large = (1L << 60) + 1;
        assertThat(run(OneNode.of("Neg", INT64, 2), Tensor.ofLongs(new long[] {large, -3}, 2))
                        .longs())
                .containsExactly(-large, 3);
        assertThat(run(OneNode.of("Neg", INT32, 1), new Tensor(new float[] {7}, 1))
                        .values())
                .containsExactly(-7);
        assertThat(run(OneNode.of("Identity", UINT8, 1), new Tensor(new float[] {200}, 1))
                        .longs())
                .containsExactly(200);
    }

    @Test
    void booleansGoInAndComeOut() {
        assertThat(run(OneNode.of("Not", BOOL, 3), Tensor.ofBooleans(new boolean[] {true, false, false}, 3))
                        .booleans())
                .containsExactly(false, true, true);
    }

    /** Half precision has eleven significant bits, so the nearest to a third is 1365 / 4096. */
    @Test
    void halfPrecisionIsRoundedOnTheWayIn() {
        assertThat(run(OneNode.of("Neg", HALF, 2), new Tensor(new float[] {1 / 3f, -2}, 2))
                        .values())
                .containsExactly(-1365 / 4096f, 2);
    }

    @Test
    void aValueThatTheTypeCannotHoldIsNamed() {
        assertThatThrownBy(() -> run(OneNode.of("Neg", INT64, 1), new Tensor(new float[] {0.5f}, 1)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("takes 'x' as int64, but 0.5 is no whole number");
        assertThatThrownBy(() -> run(OneNode.of("Identity", UINT8, 1), new Tensor(new float[] {256}, 1)))
                .hasMessageContaining("256 is outside 0..255");
        assertThatThrownBy(() -> open(OneNode.of("Identity", STRING, 1))).hasMessageContaining("no tensor of numbers");
    }

    @Test
    void shapesFollowTheInputAndMayBeEmpty() {
        try (Network network = open(OneNode.of("NonZero", tensor("x", FLOAT, -1), tensor("y", INT64, 1, -1)))) {
            assertThat(network.outputs().get("y")).containsExactly(1, -1);
            Tensor places = network.run(new Tensor(new float[] {0, 5, 0, 2}, 4));
            assertThat(places.shape()).containsExactly(1, 2);
            assertThat(places.longs()).containsExactly(1, 3);
            assertThat(network.run(new Tensor(new float[2], 2)).shape()).containsExactly(1, 0);
            assertThat(network.run(new Tensor(new float[0], 0)).longs()).isEmpty();
            assertThatThrownBy(() -> network.run(Map.of())).hasMessageContaining("takes [x], but was given only []");
        }
        assertThat(run(OneNode.of("Neg", FLOAT), new Tensor(new float[] {2})).values())
                .containsExactly(-2);
    }

    @Test
    void declaredImageSizesCanBeLeftOpen() {
        OneNode fixed = OneNode.of("Neg", FLOAT, 1, 1, 255, 255);
        Tensor small = new Tensor(new float[] {1, 2}, 1, 1, 1, 2);
        assertThatThrownBy(() -> run(fixed, small)).hasMessageContaining("[1, 1, 255, 255], not [1, 1, 1, 2]");
        assertThat(run(fixed.anySize(), small).values()).containsExactly(-1, -2);
    }

    @Test
    void usersAtOnceAndInTurnShareOneCopy() {
        OneNode source = OneNode.of("Neg", FLOAT, -1);
        Tensor one = new Tensor(new float[] {1}, 1);
        Network first = open(source);
        try (Network second = open(source)) {
            first.inputs().get("x")[0] = 5;
            first.close();
            first.close();
            assertThatThrownBy(() -> first.run(one)).hasMessageContaining("closed");
            crowd();
            assertThat(second.inputs().get("x")).containsExactly(-1);
            assertThat(second.run(one).values()).containsExactly(-1);
        }
        assertThat(source.reads()).hasValue(1);
    }

    @Test
    void aCopyStaysForTheNextRunUntilOthersCrowdItOut() {
        OneNode source = OneNode.of("Neg", FLOAT, 1);
        open(source).close();
        open(source).close();
        assertThat(source.reads()).hasValue(1);
        crowd();
        open(source).close();
        assertThat(source.reads()).hasValue(2);
    }

    private void crowd() {
        for (int i = 0; i <= SharedNetworks.MOST_IDLE; i++) {
            open(OneNode.of("Abs", FLOAT, 1)).close();
        }
    }

    @Test
    void passesAtOnceOnSeveralThreadsGiveWhatOneThreadDoes() {
        OneNode source = OneNode.of("Softmax", FLOAT, 64, 1024);
        Tensor[] inputs = IntStream.range(0, 32)
                .mapToObj(seed -> {
                    Random random = new Random(seed);
                    float[] values = new float[64 * 1024];
                    IntStream.range(0, values.length).forEach(i -> values[i] = random.nextFloat());
                    return new Tensor(values, 64, 1024);
                })
                .toArray(Tensor[]::new);
        try (Network threaded = networks.open(source, 3, Device.CPU)) {
            IntStream.range(0, inputs.length)
                    .parallel()
                    .forEach(i -> assertThat(threaded.run(inputs[i]).values())
                            .isEqualTo(run(source, inputs[i]).values()));
        }
    }

    @Test
    void aDeviceWithoutItsProviderSaysWhatIsMissing() {
        assertThatThrownBy(() -> networks.check(Device.named("CUDA:1")))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("cuda:1 needs ONNX Runtime's cuda provider", "has only cpu", "no-libraries");
        assertThatThrownBy(() -> Device.named("gpu")).hasMessageContaining("choose from cpu, cuda");
        assertThatThrownBy(() -> Device.named("cpu:1")).hasMessageContaining("malformed");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "it locks loaded libraries")
    void theUnpackedLibrariesAreGoneOnceLoaded() throws ReflectiveOperationException {
        open(OneNode.of("Neg", FLOAT, 1)).close();
        Field folder = Class.forName("ai.onnxruntime.OnnxRuntime").getDeclaredField("tempDirectory");
        folder.setAccessible(true);
        assertThat((Path) folder.get(null)).doesNotExist();
    }
}
