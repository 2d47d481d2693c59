package org.pursuit.cli;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pursuit.experiments.RunEnvironment;
import org.pursuit.models.NetworkEngine;
import picocli.CommandLine.Option;

/** A command whose plugins may run networks. */
abstract class DeviceCommand extends Subcommand {
    private static final String OPTION = "--device";

    @Option(
            names = OPTION,
            paramLabel = "NAME",
            description =
                    "Where ONNX networks run: cpu, cuda, cuda:N for a card, tensorrt, rocm, directml, coreml or openvino (default: cpu).")
    String device = RunEnvironment.CPU;

    private @Nullable RunEnvironment onDevice;

    /** A cluster's login node need not have the device that its tasks will use. */
    boolean checksDeviceFirst() {
        return true;
    }

    @Override
    final RunEnvironment environment() {
        if (onDevice == null) {
            String name = NetworkEngine.deviceName(device);
            if (checksDeviceFirst()) {
                NetworkEngine.check(name);
            }
            RunEnvironment plain = super.environment();
            onDevice = new RunEnvironment(
                    plain.plugins(),
                    plain.progress(),
                    plain.scripts(),
                    Stream.concat(plain.taskCommand().stream(), Stream.of(OPTION, name))
                            .toList(),
                    name);
        }
        return onDevice;
    }
}
