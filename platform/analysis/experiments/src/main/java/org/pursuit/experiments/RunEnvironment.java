package org.pursuit.experiments;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pursuit.api.BackendPlugin;
import org.pursuit.api.InputException;
import org.pursuit.api.Plugin;
import org.pursuit.api.Plugins;
import org.pursuit.api.Sequence;
import org.pursuit.api.Settings;
import org.pursuit.api.TrackerPlugin;
import org.pursuit.datasets.Datasets;
import org.pursuit.datasets.Splits;
import org.pursuit.experiments.slurm.SlurmTask;
import org.pursuit.files.Folders;
import org.pursuit.files.IniFiles;
import org.pursuit.filter.SettingPairs;
import org.pursuit.media.Camera;
import org.pursuit.media.ValueRange;
import org.pursuit.scenes.Scenes;

/**
 * What a front hands to the core: the plugins, and the ways to reach outside.
 *
 * @param scripts loads a tracker from a Groovy file
 * @param taskCommand the command that runs {@link SlurmTask} on another machine
 */
public record RunEnvironment(
        Plugins plugins,
        Progress progress,
        BiFunction<RunEnvironment, Path, TrackerVariant> scripts,
        List<String> taskCommand) {
    public static final String AUTO = "auto";
    static final String SCENE = "scene:";
    public static final String CAMERA = "camera:";

    private static final Pattern SCENE_INPUT = Pattern.compile(SCENE + "([^:@]*)(?::(\\d{1,18}))?((?:@[^@]+)*)");
    private static final Pattern DEVICE = Pattern.compile("([^:]+):(\\d{1,3})");
    private static final Pattern BEFORE_SETTING = Pattern.compile(":(?=[\\w.-]+=[^/\\\\]*$)");

    /** Reads "rbpf", "mine.groovy", "mine.py" or "rbpf:particles=200:shared=true". */
    public TrackerVariant tracker(String description) {
        return tracker(description, List.of());
    }

    /** The same, where the trackers of a registry come before the installed ones. */
    public TrackerVariant tracker(String description, List<TrackerVariant> registered) {
        List<String> parts = List.of(BEFORE_SETTING.split(description.strip(), -1));
        String source = parts.get(0);
        TrackerVariant plain = source.endsWith(".groovy")
                ? scripts.apply(this, Path.of(source))
                : source.endsWith(".py")
                        ? python(path(source))
                        : registered.stream()
                                .filter(each -> each.name().equals(source))
                                .findFirst()
                                .orElseGet(() -> installed(source, registered));
        return plain.variant(SettingPairs.parse(parts.subList(1, parts.size())));
    }

    /** The trackers of the VOT toolkit's trackers.ini. Reading it starts none of them. */
    public List<TrackerVariant> registry(Path place) {
        Path file = (Files.isDirectory(place) ? place.resolve("trackers.ini") : place)
                .toAbsolutePath()
                .normalize();
        List<TrackerVariant> all = IniFiles.read(file).keySet().stream()
                .filter(name -> !name.matches("|DEFAULT"))
                .map(name -> tracker("trax")
                        .with(Map.of("registry", file))
                        .with(Map.of("entry", name))
                        .named(name))
                .toList();
        if (all.isEmpty()) {
            throw new InputException(file + " lists no tracker; give each a [name] line and a command");
        }
        return all;
    }

    private TrackerVariant python(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new InputException(file + " does not exist; check the path");
        }
        return tracker("python")
                .with(Map.of("file", file.toAbsolutePath().normalize()))
                .named(Folders.stem(file));
    }

    private TrackerVariant installed(String id, List<TrackerVariant> registered) {
        return new TrackerVariant(plugins.find(TrackerPlugin.class, id)
                .orElseThrow(() -> InputException.unknown(
                        "tracker",
                        id,
                        Stream.concat(
                                        registered.stream().map(TrackerVariant::name),
                                        plugins.all(TrackerPlugin.class).stream()
                                                .map(Plugin::id))
                                .toList())));
    }

    /** The sequences of a data set's split, which is a folder's name or a list of names. */
    public List<Clip> split(String input, String name, Optional<ValueRange> range) {
        Splits.Split split = Splits.of(path(input), name);
        List<Clip> all = split.folders().stream()
                .flatMap(folder -> clips(folder.toString(), range).stream())
                .toList();
        Function<String, Stream<Clip>> named = wanted -> all.stream()
                .filter(clip -> clip.name().equals(wanted)
                        || Folders.name(Path.of(clip.address().input())).equals(wanted));
        List<String> lacking = split.names().stream()
                .filter(wanted -> named.apply(wanted).findAny().isEmpty())
                .toList();
        if (!lacking.isEmpty() && lacking.size() == split.names().size()) {
            throw new InputException(
                    input + " has none of the sequences of " + name + ", such as " + lacking.get(0) + "; check both");
        }
        if (!lacking.isEmpty()) {
            progress.note(input + " lacks " + lacking.size() + " of the "
                    + split.names().size() + " sequences of " + name + ", such as " + lacking.get(0));
        }
        return split.names().isEmpty()
                ? all
                : split.names().stream().flatMap(named).distinct().toList();
    }

    /** The sequences of a path, or the rendered scene "scene:NAME", perhaps followed by ":SEED" and by an "@PATH" for each source of real pictures. */
    public List<Clip> clips(String input) {
        return clips(input, Optional.empty());
    }

    /** The same, with the values of black and white for footage that is not in 8 bits. */
    public List<Clip> clips(String input, Optional<ValueRange> range) {
        List<Clip> clips = find(input).stream()
                .map(clip -> range.map(clip::shownBy).orElse(clip))
                .toList();
        clips.stream().flatMap(clip -> clip.notes().stream()).distinct().forEach(progress::note);
        return clips;
    }

    private List<Clip> find(String input) {
        Matcher scene = SCENE_INPUT.matcher(input);
        if (scene.matches()) {
            List<Clip> sources = Stream.of(scene.group(3).split("@", -1))
                    .skip(1)
                    .map(path -> clips(path).get(0))
                    .toList();
            long seed = scene.group(2) == null ? 1 : Long.parseLong(scene.group(2));
            String address = SCENE + scene.group(1) + ":" + seed
                    + sources.stream()
                            .map(source -> "@" + source.address().input())
                            .collect(Collectors.joining());
            return List.of(clip(address, Scenes.named(scene.group(1), seed, sources), Scenes.class));
        }
        if (input.startsWith(CAMERA)) {
            return List.of(clip(input, new Camera(input.substring(CAMERA.length())), Camera.class));
        }
        if (input.isBlank()) {
            throw new InputException("the input is empty; give a video or a folder");
        }

        return new Datasets(plugins, progress::note)
                .find(path(input)).stream()
                        .map(found -> clip(
                                found.path().toString(),
                                found.sequence(),
                                found.format().getClass()))
                        .toList();
    }

    public List<Clip> scenes(List<String> names) {
        return names.stream().flatMap(name -> clips(SCENE + name).stream()).toList();
    }

    /** Reads "cpu", "opencl:1" for a backend's second device, or "auto" for a GPU if one works and otherwise the processor. */
    public BackendPlugin backend(String id) {
        if (id.equals(AUTO)) {
            return plugins.all(BackendPlugin.class).stream()
                    .flatMap(plugin -> plugin.accelerated(plugins).stream())
                    .findFirst()
                    .orElseGet(() -> backend("cpu"));
        }
        Matcher device = DEVICE.matcher(id);
        return device.matches()
                ? backend(device.group(1)).on(Integer.parseInt(device.group(2)))
                : plugins.get(BackendPlugin.class, id);
    }

    /** The same for one run. Under "auto", a tracker with few particles stays on the processor, and no driver is even loaded. */
    public BackendPlugin backend(String id, Settings tracker) {
        boolean many = tracker.asMap().get("particles") instanceof Integer particles && particles >= gpuParticles();
        return backend(id.equals(AUTO) && !many ? "cpu" : id);
    }

    /** The particles from which a GPU should win; docs/performance.md has the cost model. */
    public static int gpuParticles() {
        return Integer.getInteger("pursuit.gpu-particles", 5000);
    }

    /** The backends to choose from, each with a few words. */
    public Map<String, String> backends() {
        Map<String, String> all = new LinkedHashMap<>(
                Map.of(AUTO, "a GPU from " + gpuParticles() + " particles on, and otherwise the processor"));
        plugins.all(BackendPlugin.class).forEach(plugin -> {
            all.put(plugin.id(), plugin.help());
            List<String> devices = plugin.devices();
            IntStream.range(0, devices.size())
                    .forEach(device -> all.put(plugin.id() + ":" + device, devices.get(device)));
        });
        return all;
    }

    /** A lone sequence is taken under any name, because its file may have been renamed. */
    public Clip reopen(Clip.Address address) {
        List<Clip> found =
                clips(address.input(), Optional.ofNullable(address.range()).map(ValueRange::parse));
        Clip clip = found.stream()
                .filter(each -> found.size() == 1 || each.name().equals(address.target()))
                .findFirst()
                .orElseThrow(() ->
                        new InputException(address.input() + " no longer holds " + address.target() + "; restore it"));
        clip = address.fps() == null ? clip : clip.fps(address.fps());
        for (Clip.Stressing stressing : address.stresses()) {
            clip = clip.stress(stressing.settings(), stressing.id());
        }
        clip = address.name() == null ? clip : clip.named(address.name());
        return address.box() == null ? clip : clip.startingAt(address.box());
    }

    private static Path path(String input) {
        try {
            return Path.of(input);
        } catch (InvalidPathException e) {
            throw new InputException("'" + input + "' cannot be a path; check its characters", e);
        }
    }

    private static Clip clip(String input, Sequence sequence, Class<?> reader) {
        return new Clip(
                sequence,
                new Clip.Address(input, sequence.name(), List.of(), null, null, null, null),
                reader,
                Datasets.notes(sequence));
    }
}
