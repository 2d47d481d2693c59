package org.pursuit.backend.opencl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.jocl.CL;
import org.jocl.CLException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pursuit.api.Backend;
import org.pursuit.api.BackendPlugin;
import org.pursuit.api.BinMap;
import org.pursuit.api.Plugins;
import org.pursuit.api.RegionHistogram;

/** Each kernel against the plain CPU backend. */
class KernelsTest {
    private static Backend reference;
    private static Backend device;

    @BeforeEach
    @net.jqwik.api.lifecycle.BeforeProperty
    void open() {
        assumeTrue(!new OpenClPlugin().devices().isEmpty(), "no OpenCL device; .ci/run installs PoCL");
        if (device == null) {
            System.setProperty("pursuit.plain", "true");
            reference = Plugins.installed().get(BackendPlugin.class, "cpu").create(2, Plugins.installed());
            device = new DeviceBackend(Device.all().get(0), reference);
        }
    }

    private static void assertAgree(List<Workloads.Workload> samples) {
        samples.forEach(sample -> assertThat(sample.disagreement(device, reference))
                .as(sample.name())
                .isLessThan(Workloads.TOLERANCE));
    }

    @Property(seed = "1", tries = 60)
    void agreeOnOddSizesAndRegionsOffTheMap(@ForAll long seed, @ForAll @IntRange(min = 1, max = 70) int particles) {
        assertAgree(new Workloads(seed, particles).all());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 100_000})
    void agreeOnOneParticleAndOnMoreThanABatch(int particles) {
        assertAgree(new Workloads(3, particles).all());
    }

    @Test
    void agreeOnAVectorThatIsTooLongForLocalMemory() {
        Workloads samples = new Workloads(2, 3);
        long bins = Device.all().get(0).limit(CL.CL_DEVICE_LOCAL_MEM_SIZE) / Float.BYTES;
        assertAgree(samples.both(
                new RegionHistogram(Collections.nCopies((int) (bins / 30_000) + 1, samples.map(30_000)), 5, true)));
    }

    /** PoCL is no GPU, so the tests above have given each particle one work-item. */
    @Test
    void agreeWithWorkGroupsAsAGpuHasThem() {
        Device real = Device.all().get(0);
        try (Backend grouped =
                new DeviceBackend(new Device(real.platform(), real.id(), real.name(), true), reference)) {
            LongStream.range(0, 20)
                    .mapToObj(seed -> new Workloads(seed, 33).all())
                    .flatMap(List::stream)
                    .forEach(sample -> assertThat(sample.disagreement(grouped, reference))
                            .as(sample.name())
                            .isLessThan(Workloads.TOLERANCE));
        }
    }

    @Test
    void aFrameSendsItsParticlesOnceAndWaitsOnce() {
        Workloads samples = new Workloads(5, 200);
        List<BinMap> maps = List.of(samples.map(4), samples.map(9), samples.map(30));
        List<Workloads.Workload> features = maps.stream()
                .map(map -> samples.both(new RegionHistogram(List.of(map), 5, false))
                        .get(1))
                .toList();
        DeviceBackend counted = new DeviceBackend(Device.all().get(0), reference);
        Backend backend = new FallbackBackend(counted, reference, false);
        float[][] scores = new float[3][200];
        Runnable frame = () -> {
            IntStream.range(0, 3).forEach(f -> features.get(f).call().accept(backend.queued(), scores[f]));
            backend.await();
        };
        frame.run();
        CommandQueue.Counts first = counted.counts();
        maps.forEach(map -> Arrays.fill(map.values(), 0, 20, (short) 2));
        samples.particles.move(0, 1, 1, 1, 1);
        frame.run();
        new Workloads(6, FallbackBackend.LEAST_BATCH - 1)
                .all()
                .forEach(small -> small.disagreement(backend, reference));

        // The particles, three maps, and all scores back.
        assertThat(counted.counts())
                .isEqualTo(new CommandQueue.Counts(first.transfers() + 5, first.launches() + 3, first.waits() + 1));
        for (int f = 0; f < 3; f++) {
            float[] expected = new float[200];
            features.get(f).call().accept(reference, expected);
            assertThat(scores[f]).containsExactly(expected, within(1e-3f));
        }
        counted.close();
    }

    @Test
    void aMapThatChangesInPlaceIsSentAgain() {
        Workloads samples = new Workloads(4, 5);
        BinMap map = samples.map(4);
        List<Workloads.Workload> calls = samples.both(new RegionHistogram(List.of(map), 5, false));
        assertAgree(calls);
        Arrays.fill(map.values(), (short) 2);
        assertAgree(calls);
    }

    @Test
    void aLostDeviceEndsTheRunOrHandsItToTheCpu() {
        Backend lost = (Backend) java.lang.reflect.Proxy.newProxyInstance(
                Backend.class.getClassLoader(), new Class<?>[] {Backend.class}, (proxy, method, arguments) -> {
                    if (method.getName().equals("device")) {
                        return "card";
                    }
                    throw new CLException("CL_OUT_OF_RESOURCES");
                });
        Workloads.Workload sample =
                new Workloads(1, FallbackBackend.LEAST_BATCH).all().get(0);
        assertThatThrownBy(() -> sample.disagreement(new FallbackBackend(lost, reference, false), reference))
                .hasMessageContaining("card failed (CL_OUT_OF_RESOURCES)");
        Backend automatic = new FallbackBackend(lost, reference, true);
        assertThat(sample.disagreement(automatic, reference)).isZero();
        assertThat(automatic.fallback()).hasValue("the OpenCL device card failed (CL_OUT_OF_RESOURCES)");
    }

    /** The simulator has a GPU's small local memory, and reports on standard error. */
    @Test
    void oclgrindFindsNoRaceAndNoAccessOutOfBounds(@TempDir Path folder) throws Exception {
        Path driver = Path.of("/usr/lib/oclgrind/liboclgrind-rt-icd.so");
        assumeTrue(Files.exists(driver), "needs Oclgrind, which .ci/run installs");
        ProcessBuilder simulated = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                KernelsTest.class.getName());
        simulated
                .environment()
                .putAll(Map.of(
                        "OCL_ICD_VENDORS",
                        driver.toString(),
                        "OCLGRIND_DATA_RACES",
                        "1",
                        "OCLGRIND_UNIFORM_WRITES",
                        "1",
                        "OCLGRIND_CHECK_API",
                        "1"));
        Process process = simulated
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        assertThat(process.waitFor())
                .as(Files.readString(folder.resolve("log")))
                .isZero();
        assertThat(folder.resolve("log")).hasContent("Oclgrind Simulator (GPU)");
    }

    public static void main(String[] unused) {
        KernelsTest test = new KernelsTest();
        test.open();
        LongStream.range(0, 6).forEach(seed -> test.agreeOnOddSizesAndRegionsOffTheMap(seed, 5));
        test.agreeOnAVectorThatIsTooLongForLocalMemory();
        System.out.println(device.device());
        device.close();
    }
}
