package org.pursuit.experiments.lookup;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pursuit.api.InputException;
import org.pursuit.api.Plugins;
import org.pursuit.api.Sequence;
import org.pursuit.datasets.Datasets;
import org.pursuit.datasets.Splits;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.Progress;
import org.pursuit.files.FileNames;
import org.pursuit.files.Folders;
import org.pursuit.media.Camera;
import org.pursuit.media.ValueRange;
import org.pursuit.media.VideoStream;
import org.pursuit.scenes.Scenes;

/** Finds the clips of a path, a rendered scene or a camera. */
public record ClipLookup(Plugins plugins, Progress progress) {
    private static final Pattern SCENE_INPUT = Pattern.compile(Clip.SCENE + "([^:@]*)(?::(\\d{1,18}))?((?:@[^@]+)*)");

    /** The sequences of a data set's split, which is a folder's name or a list of names. */
    public List<Clip> split(String input, String name, Optional<ValueRange> range) {
        Splits.Split split = Splits.of(FileNames.path(input), name);
        List<Clip> all = split.folders().stream()
                .flatMap(folder -> open(folder.toString(), range).stream())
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
    public List<Clip> open(String input) {
        return open(input, Optional.empty());
    }

    /** The same, with the values of black and white for footage that is not in 8 bits. */
    public List<Clip> open(String input, Optional<ValueRange> range) {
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
                    .map(path -> open(path).get(0))
                    .toList();
            long seed = scene.group(2) == null ? 1 : Long.parseLong(scene.group(2));
            String address = Clip.SCENE + scene.group(1) + ":" + seed
                    + sources.stream()
                            .map(source -> "@" + source.address().input())
                            .collect(Collectors.joining());
            return List.of(clip(address, Scenes.named(scene.group(1), seed, sources), Scenes.class));
        }
        if (input.startsWith(Clip.CAMERA)) {
            return List.of(clip(input, new Camera(input.substring(Clip.CAMERA.length())), Camera.class));
        }
        if (VideoStream.isAddress(input)) {
            return List.of(clip(input, new VideoStream(input), VideoStream.class));
        }
        if (input.isBlank()) {
            throw new InputException("the input is empty; give a video or a folder");
        }

        return new Datasets(plugins, progress::note)
                .find(FileNames.path(input)).stream()
                        .map(found -> clip(
                                found.path().toString(),
                                found.sequence(),
                                found.format().getClass()))
                        .toList();
    }

    public List<Clip> scenes(List<String> names) {
        return names.stream().flatMap(name -> open(Clip.SCENE + name).stream()).toList();
    }

    /** A lone sequence is taken under any name, because its file may have been renamed. */
    public Clip reopen(Clip.Address address) {
        List<Clip> found =
                open(address.input(), Optional.ofNullable(address.range()).map(ValueRange::parse));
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

    private static Clip clip(String input, Sequence sequence, Class<?> reader) {
        return new Clip(
                sequence,
                new Clip.Address(input, sequence.name(), List.of(), null, null, null, null),
                reader,
                Datasets.notes(sequence));
    }
}
