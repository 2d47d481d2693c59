package org.pursuit.system.release;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pursuit.detection.Trainable;
import org.pursuit.evaluation.Protocol;
import org.pursuit.files.Folders;
import org.pursuit.files.boxes.TrackFormat;
import org.pursuit.scenes.Scenes;
import org.pursuit.scripting.Comparison;
import org.pursuit.scripting.PursuitScript;
import org.pursuit.scripting.TrackerBlock;
import org.pursuit.system.support.Launcher;
import org.pursuit.system.support.Outcome;
import org.pursuit.system.support.Samples;

/** Every name that a user can type, a line each: commands, options, ids, parameters, choices and the words of scripts. */
final class OfferedNames {
    private static final Pattern OPTION = Pattern.compile("(?m)^ {2,6}((?:-[\\w-]+, )*--[\\w-]+)");

    private OfferedNames() {}

    static Set<String> all() throws IOException {
        Set<String> names = new TreeSet<>();
        addCommand(List.of(), names);
        addPlugins(Outcome.of("list", "--json").json(), names);
        addPlugins(Outcome.of("list", "stresses", "--json").json(), names);
        Samples.environment()
                .plugins()
                .all(Trainable.class)
                .forEach(detector -> detector.trainingParameters()
                        .forEach(parameter -> names.add("training " + detector.id() + " " + parameter.name())));
        Scenes.ALL.forEach(scene -> names.add("scene " + scene));
        Stream.of(Protocol.values()).forEach(protocol -> names.add("protocol " + protocol.name()));
        Stream.of(TrackFormat.values()).forEach(format -> names.add("track-format " + format.name()));
        addWords("script", PursuitScript.class, names);
        addWords("tracker-block", TrackerBlock.class, names);
        addWords("results", Comparison.class, names);
        addCoordinates(names);
        return names;
    }

    /** What outsiders' projects depend on: three Maven artifacts, and the modules that the loader offers to plugins. */
    private static void addCoordinates(Set<String> names) throws IOException {
        for (String module : List.of("platform/api", "platform/core", "testbench/contracts")) {
            String pom = Files.readString(Launcher.CHECKOUT.resolve(module).resolve("pom.xml"));
            names.add("maven " + element(pom, "groupId") + ":" + element(pom.split("</parent>")[1], "artifactId") + ":"
                    + element(pom, "packaging"));
        }
        Folders.list(Launcher.INSTALLATION.resolve("pursuit/modules"), Files::isRegularFile).stream()
                .map(Folders::stem)
                .filter(jar -> jar.matches("org-pursuit-(api|\\w+-library)"))
                .forEach(jar -> names.add("module " + jar.replace('-', '.')));
    }

    private static String element(String xml, String name) {
        return Pattern.compile("<" + name + ">([^<]*)")
                .matcher(xml)
                .results()
                .map(found -> found.group(1))
                .findFirst()
                .orElse("jar");
    }

    private static void addCommand(List<String> words, Set<String> names) {
        String command = ("command " + String.join(" ", words)).strip();
        String[] help = Outcome.of(
                        Stream.concat(words.stream(), Stream.of("--help")).toArray())
                .succeeded()
                .out()
                .split("\nCommands:\n");
        OPTION.matcher(help[0])
                .results()
                .flatMap(option -> Stream.of(option.group(1).split(", ")))
                .forEach(option -> names.add(command + " " + option));
        if (help.length > 1) {
            Pattern.compile("(?m)^  (\\w+)")
                    .matcher(help[1])
                    .results()
                    .forEach(sub -> addCommand(
                            Stream.concat(words.stream(), Stream.of(sub.group(1)))
                                    .toList(),
                            names));
        }
    }

    private static void addPlugins(JsonNode plugins, Set<String> names) {
        for (JsonNode plugin : plugins) {
            String id = plugin.get("kind").asText() + " " + plugin.get("id").asText();
            names.add(id);
            for (JsonNode parameter : plugin.get("parameters")) {
                String name = id + " " + parameter.get("name").asText();
                names.add(name + " " + parameter.get("type").asText());
                if (parameter.get("range").asText().contains(", ")) {
                    Stream.of(parameter.get("range").asText().split(", "))
                            .forEach(choice -> names.add(name + "=" + choice));
                }
            }
        }
    }

    private static void addWords(String kind, Class<?> type, Set<String> names) {
        for (Method method : type.getMethods()) {
            if (method.getDeclaringClass().getPackageName().startsWith("org.pursuit")) {
                names.add(kind + " " + method.getName() + "/" + method.getParameterCount());
            }
        }
    }
}
