package org.pursuit.cli;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Parameter;
import org.pursuit.api.PluginKind;
import org.pursuit.api.Plugins;
import org.pursuit.files.Json;
import org.pursuit.scenes.stress.Stress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "list", description = "Show the plugins; for one kind, with their parameters.")
final class ListCommand extends Subcommand {
    @Parameters(
            paramLabel = "KIND",
            arity = "0..1",
            description = "trackers, features, detectors, priors, backends, formats, metrics, models or stresses.")
    @Nullable
    String kind;

    @Option(names = "--json", description = "Print JSON, with all parameters.")
    boolean json;

    @Option(names = "--markdown", description = "Print the manual's reference page.")
    boolean markdown;

    private record Entry(String kind, String id, String help, List<Setting> parameters) {}

    private record Setting(
            String name,
            String type,
            @JsonProperty("default") Object defaultValue,
            String range,
            String unit,
            String help) {}

    @Override
    public Integer call() {
        List<Entry> entries = kind != null && kind.matches("stress(es)?") ? stresses() : plugins();
        if (json) {
            out().print(Json.text(entries));
        } else if (markdown) {
            printMarkdown(Stream.concat(entries.stream(), stresses().stream())
                    .distinct()
                    .toList());
        } else if (kind == null) {
            entries.forEach(entry -> out().printf("%-9s %-18s %s%n", entry.kind, entry.id, entry.help));
        } else {
            entries.forEach(this::printParameters);
        }
        return 0;
    }

    private List<Entry> plugins() {
        Plugins plugins = environment().plugins();
        return (kind == null ? Stream.of(PluginKind.values()) : Stream.of(PluginKind.named(kind)))
                .flatMap(each -> plugins.all(each.type()).stream()
                        .map(plugin -> entry(each.id(), plugin.id(), plugin.help(), plugin.parameters(plugins))))
                .toList();
    }

    private static List<Entry> stresses() {
        return Stream.of(Stress.values())
                .map(stress -> entry("stress", stress.id(), stress.help(), stress.parameters()))
                .toList();
    }

    private static Entry entry(String kind, String id, String help, List<Parameter<?>> parameters) {
        return new Entry(
                kind,
                id,
                help,
                parameters.stream()
                        .map(each -> new Setting(
                                each.name(),
                                each.type().getSimpleName().toLowerCase(Locale.ROOT),
                                each.defaultValue(),
                                each.range(),
                                each.unit(),
                                each.help()))
                        .toList());
    }

    private void printParameters(Entry entry) {
        out().println(entry.id + ": " + entry.help);
        entry.parameters.forEach(each -> out().printf(
                        "    %-34s %s (%s)%n",
                        each.name + "=" + each.defaultValue, each.help, (each.range + " " + each.unit).strip()));
        out().println();
    }

    private void printMarkdown(List<Entry> entries) {
        out().print(
                        "# Reference\n\nEvery plugin and stress, with its parameters. `./pursuit list --markdown > docs/reference.md` writes this page.\n");
        for (Entry entry : entries) {
            out().print("\n## " + entry.kind + " `" + entry.id + "`\n\n" + entry.help + "\n");
            if (!entry.parameters.isEmpty()) {
                out().print("\n| Parameter | Default | Range | Meaning |\n| --- | --- | --- | --- |\n");
            }
            entry.parameters.forEach(each -> out().print("| `" + each.name + "` | " + each.defaultValue + " | "
                    + (each.range + " " + each.unit).strip() + " | " + each.help + " |\n"));
        }
    }
}
