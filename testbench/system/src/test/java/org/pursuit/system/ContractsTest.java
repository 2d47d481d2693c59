package org.pursuit.system;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.pursuit.api.BackendPlugin;
import org.pursuit.api.DetectorPlugin;
import org.pursuit.api.FeaturePlugin;
import org.pursuit.api.Metric;
import org.pursuit.api.ModelPlugin;
import org.pursuit.api.Plugin;
import org.pursuit.api.Plugins;
import org.pursuit.api.PriorPlugin;
import org.pursuit.api.Recipe;
import org.pursuit.api.SegmenterPlugin;
import org.pursuit.api.SequenceFormat;
import org.pursuit.api.Tensor;
import org.pursuit.api.TrackerPlugin;
import org.pursuit.contracts.BackendContract;
import org.pursuit.contracts.DetectorContract;
import org.pursuit.contracts.FeatureContract;
import org.pursuit.contracts.FormatContract;
import org.pursuit.contracts.MetricContract;
import org.pursuit.contracts.ModelContract;
import org.pursuit.contracts.PriorContract;
import org.pursuit.contracts.SegmenterContract;
import org.pursuit.contracts.TrackerContract;
import org.pursuit.filter.ComposedTracker;
import org.pursuit.system.support.Layouts;
import org.pursuit.system.support.Python;
import org.pursuit.system.support.Samples;
import org.pursuit.system.support.TestHome;
import org.pursuit.system.support.TinyNetworks;

/** Puts every installed plugin, present and future, through its kind's suite. */
@Tag("quick")
class ContractsTest {
    @BeforeAll
    static void enterHome() {
        TestHome.enter();
    }

    static <T extends Plugin> Stream<Named<T>> installed(Class<T> kind) {
        return Plugins.installed().all(kind).stream().map(plugin -> Named.of(plugin.id(), plugin));
    }

    @Nested
    @ParameterizedClass
    @MethodSource("all")
    class Trackers extends TrackerContract {
        private final TrackerPlugin plugin;
        private final boolean withDepth;

        @TempDir
        Path folder;

        Trackers(TrackerPlugin plugin, boolean withDepth) {
            this.plugin = plugin;
            this.withDepth = withDepth;
        }

        static Stream<Arguments> all() {
            return Stream.concat(
                    installed(TrackerPlugin.class).map(plugin -> Arguments.of(plugin, false)),
                    installed(TrackerPlugin.class)
                            .filter(plugin -> plugin.getPayload().usesDepth(Plugins.installed()))
                            .map(plugin -> Arguments.of(plugin, true)));
        }

        @Override
        protected TrackerPlugin plugin() {
            return plugin;
        }

        @Override
        protected boolean withDepth() {
            return withDepth;
        }

        @Override
        protected Map<String, ?> settings() {
            return switch (plugin.id()) {
                case "python" -> Map.of("file", Python.example());
                case "trax" ->
                    Map.of(
                            "registry",
                            Python.registry(folder, "[t]\nprotocol = traxpython\ncommand = fake\npaths = .\n"),
                            "entry",
                            "t");
                default -> Map.of();
            };
        }
    }

    @Nested
    @ParameterizedClass
    @MethodSource("all")
    class Features extends FeatureContract {
        @org.junit.jupiter.params.Parameter
        FeaturePlugin feature;

        static Stream<?> all() {
            return installed(FeaturePlugin.class);
        }

        @Override
        protected FeaturePlugin plugin() {
            return feature;
        }
    }

    @Nested
    @ParameterizedClass
    @MethodSource("all")
    class Priors extends PriorContract {
        @org.junit.jupiter.params.Parameter
        PriorPlugin prior;

        static Stream<?> all() {
            return installed(PriorPlugin.class);
        }

        @Override
        protected PriorPlugin plugin() {
            return prior;
        }
    }

    @Nested
    @ParameterizedClass(allowZeroInvocations = true)
    @MethodSource("all")
    class Detectors extends DetectorContract {
        @org.junit.jupiter.params.Parameter
        DetectorPlugin detector;

        @TempDir
        Path folder;

        static Stream<?> all() {
            return installed(DetectorPlugin.class);
        }

        @Override
        protected DetectorPlugin plugin() {
            return detector;
        }

        @Override
        protected Map<String, ?> settings() {
            try {
                if (detector.id().equals("python")) {
                    Python.example();
                    return Map.of(
                            "file",
                            Files.writeString(
                                    folder.resolve("bright.py"),
                                    "class Detector:\n def detect(self, image):\n  return [[1, 1, 30, 30, 0.9, 'lamp']] if image.any() else []\n"));
                }
                return detector.id().equals("onnx")
                        ? Map.of(
                                "model",
                                TinyNetworks.constant(
                                        folder.resolve("y.onnx"),
                                        64,
                                        new Tensor(new float[] {8, 16, 40, 48, 0.9f, 0}, 1, 1, 6),
                                        ""))
                        : Map.of();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    @Nested
    @ParameterizedClass
    @MethodSource("all")
    class Segmenters extends SegmenterContract {
        @org.junit.jupiter.params.Parameter
        SegmenterPlugin segmenter;

        @TempDir
        Path folder;

        static Stream<?> all() {
            return installed(SegmenterPlugin.class);
        }

        @Override
        protected SegmenterPlugin plugin() {
            return segmenter;
        }

        @Override
        protected Map<String, ?> settings() {
            try {
                return segmenter.id().equals("sam")
                        ? Map.of("network", TinyNetworks.promptable(folder.resolve("sam.onnx")))
                        : Map.of();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    @Nested
    @ParameterizedClass
    @MethodSource("all")
    class Backends extends BackendContract {
        @org.junit.jupiter.params.Parameter
        BackendPlugin backend;

        static Stream<?> all() {
            return installed(BackendPlugin.class);
        }

        @Override
        protected BackendPlugin plugin() {
            assumeTrue(
                    backend.id().equals("cpu") || !backend.devices().isEmpty(),
                    "no OpenCL device; .ci/run installs PoCL");
            return backend;
        }
    }

    @Nested
    @ParameterizedClass
    @MethodSource("all")
    class Metrics extends MetricContract {
        @org.junit.jupiter.params.Parameter
        Metric metric;

        static Stream<?> all() {
            return installed(Metric.class);
        }

        @Override
        protected Metric plugin() {
            return metric;
        }
    }

    @Nested
    @ParameterizedClass
    @MethodSource("all")
    class Models extends ModelContract {
        @org.junit.jupiter.params.Parameter
        ModelPlugin model;

        static Stream<?> all() {
            return installed(ModelPlugin.class);
        }

        @Override
        protected ModelPlugin plugin() {
            return model;
        }
    }

    @Nested
    @ParameterizedClass
    @MethodSource("all")
    class Formats extends FormatContract {
        @org.junit.jupiter.params.Parameter
        SequenceFormat format;

        static Stream<?> all() {
            return installed(SequenceFormat.class);
        }

        @Override
        protected SequenceFormat plugin() {
            return format;
        }

        @Override
        protected Path sample(Path folder) throws IOException {
            return switch (format.id()) {
                case "video" -> Samples.video(folder.resolve("clip.mp4"), 3);
                case "images" -> Samples.images(folder, 3);
                case "otb" -> Samples.otb(folder, 3);
                case "vot" -> Samples.votWithDepth(folder, 3);
                case "princeton" -> Samples.princeton(folder);
                case "mot" -> Samples.mot(folder, 3);
                case "pointing04" -> Samples.pointing(folder);
                default -> Layouts.sample(format.id(), folder);
            };
        }
    }

    @Test
    void aRecipeWithAWrongNameIsRefusedWithTheRightOne() {
        Recipe misspelt = Recipe.EMPTY.feature("hog", Map.of("binz", 8));
        assertThatThrownBy(() -> Plugins.installed().settings(new ComposedTracker("t", misspelt, null), Map.of()))
                .hasMessage("unknown parameter 'hog.binz'; did you mean 'hog.bins'?");
    }
}
