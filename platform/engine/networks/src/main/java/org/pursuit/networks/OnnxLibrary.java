package org.pursuit.networks;

import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtLoggingLevel;
import ai.onnxruntime.OrtSession;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.InputException;

/** ONNX Runtime's native libraries, which are loaded at first need: the user's own build if there is one, or else the packed one. */
final class OnnxLibrary {
    private static final String NATIVE_PATH = "onnxruntime.native.path";

    private final Path ownLibraries;
    private @Nullable OrtEnvironment environment;

    OnnxLibrary(Path ownLibraries) {
        this.ownLibraries = ownLibraries;
    }

    synchronized OrtEnvironment environment() {
        if (environment == null) {
            if (System.getProperty(NATIVE_PATH) == null && Files.isDirectory(ownLibraries)) {
                System.setProperty(NATIVE_PATH, ownLibraries.toString());
            }
            try {
                environment = OrtEnvironment.getEnvironment(OrtLoggingLevel.ORT_LOGGING_LEVEL_FATAL);
                environment.setTelemetry(false);
            } catch (OrtException | LinkageError e) {
                String own = System.getProperty(NATIVE_PATH);
                throw new InputException(
                        "cannot load ONNX Runtime (" + reason(e.getCause() == null ? e : e.getCause()) + "); "
                                + (own == null
                                        ? "check that programs may run from " + System.getProperty("java.io.tmpdir")
                                        : "mend or remove " + own),
                        e);
            } finally {
                UnpackedLibraries.remove();
            }
        }
        return environment;
    }

    /** The caller closes them. */
    OrtSession.SessionOptions options(int threads, Device device) {
        String version = environment().getVersion();
        List<String> offered = OrtEnvironment.getAvailableProviders().stream()
                .map(provider -> provider.name().replace("_", "").toLowerCase(Locale.ROOT))
                .toList();
        if (!offered.contains(device.provider())) {
            throw new InputException("the device " + device + " needs ONNX Runtime's " + device.provider()
                    + " provider, and this build has only " + String.join(" and ", offered)
                    + "; put the native libraries of an ONNX Runtime " + version + " for Java that has it into "
                    + ownLibraries);
        }
        OrtSession.SessionOptions options = new OrtSession.SessionOptions();
        try {
            options.setIntraOpNumThreads(threads);
            options.setInterOpNumThreads(1);
            // Its idle threads would keep the cores from the filter and the decoder.
            options.addConfigEntry("session.intra_op.allow_spinning", "0");
            options.setSessionLogLevel(OrtLoggingLevel.ORT_LOGGING_LEVEL_FATAL);
            switch (device.provider()) {
                case "cuda" -> options.addCUDA(device.index());
                case "tensorrt" -> options.addTensorrt(device.index());
                case "rocm" -> options.addROCM(device.index());
                case "directml" -> {
                    options.setMemoryPatternOptimization(false);
                    options.addDirectML(device.index());
                }
                case "coreml" -> options.addCoreML();
                case "openvino" -> options.addOpenVINO("");
                default -> {}
            }
            return options;
        } catch (OrtException e) {
            options.close();
            throw new InputException(
                    "cannot use the device " + device + " (" + reason(e) + "); install " + prerequisites(device)
                            + ", or use --device cpu",
                    e);
        }
    }

    /** ONNX Runtime says only that some library failed to load. These are the ones that its own builds link to. */
    private static String prerequisites(Device device) {
        return switch (device.provider()) {
            case "cuda" -> "NVIDIA's driver, CUDA 12 and cuDNN 9";
            case "tensorrt" -> "NVIDIA's driver, CUDA 12, cuDNN 9 and TensorRT 10";
            default -> "its driver and libraries";
        };
    }

    static String reason(Throwable failure) {
        return String.valueOf(failure.getMessage())
                .replaceFirst("(?s).*?message: ", "")
                .replaceFirst("(?s).*\\[ONNXRuntimeError] : \\d+ : \\w+ : ", "")
                .replaceAll("\\s+", " ")
                .strip();
    }
}
