package org.pursuit.experiments;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.zip.ZipFile;
import org.pursuit.api.BackendPlugin;
import org.pursuit.api.Plugin;
import org.pursuit.api.Plugins;
import org.pursuit.api.RecipeTracker;
import org.pursuit.api.TrackerPlugin;
import org.pursuit.files.Digests;
import org.pursuit.filter.ComposedTracker;
import org.pursuit.filter.Recipes;
import org.pursuit.scenes.stress.Stress;

/** Tells when the code behind a run has changed, from its jars' checksums: the tracker's, and the scenes' and stresses'. */
final class CodeRevision {
    private static final Map<Path, String> KNOWN = new ConcurrentHashMap<>();

    private CodeRevision() {}

    static String of(TrackerVariant variant, BackendPlugin backend, Plugins plugins) {
        TrackerPlugin plugin = variant.plugin();
        List<Class<?>> code =
                new ArrayList<>(List.of(Plugin.class, Stress.class, backend.getClass(), plugin.getClass()));
        String text = plugin.id();
        if (plugin instanceof RecipeTracker composed) {
            code.add(Recipes.class);
            Plugins visible = Recipes.visibleTo(composed, plugins);
            Recipes.completed(composed.recipe())
                    .parts()
                    .forEach(part ->
                            code.add(visible.get(part.kind().type(), part.id()).getClass()));
            text += composed.recipe().parts();
        }
        if (plugin instanceof ComposedTracker scripted) {
            text += scripted.revision();
            Optional.ofNullable(scripted.base()).ifPresent(base -> code.add(base.getClass()));
        }
        return text + code.stream().map(CodeRevision::of).toList();
    }

    private static String of(Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        // The workbench's class loaders name a jar as jar:file:...!/
        String place =
                source == null ? "" : String.valueOf(source.getLocation()).replaceFirst("^jar:(.*)!/$", "$1");
        try {
            return place.startsWith("file:")
                    ? KNOWN.computeIfAbsent(Path.of(new URI(place)), CodeRevision::checksums)
                    : Version.CURRENT;
        } catch (URISyntaxException e) {
            return Version.CURRENT;
        }
    }

    /** The manifest is left out, because it changes with every build. */
    private static String checksums(Path jar) {
        if (!Files.isRegularFile(jar)) {
            return Version.CURRENT;
        }
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return Digests.of(zip.stream()
                    .filter(entry -> !entry.getName().startsWith("META-INF/"))
                    .map(entry -> entry.getName() + entry.getCrc())
                    .sorted()
                    .collect(Collectors.joining()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
