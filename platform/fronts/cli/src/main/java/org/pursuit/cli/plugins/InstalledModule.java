package org.pursuit.cli.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import org.pursuit.api.InputException;
import org.pursuit.api.Plugin;
import org.pursuit.api.PluginKind;
import org.pursuit.api.Plugins;
import org.pursuit.experiments.Version;

/**
 * An outsider's module, unpacked as a NetBeans cluster and loaded for the command line.
 *
 * @param codeName the module's own name, which is not the id of any plugin in it
 */
public record InstalledModule(String codeName, Path folder, List<Plugin> plugins, URLClassLoader loader) {
    private static final Pattern DEPENDENCY = Pattern.compile("\\s*([\\w.]+)(?:/\\S+)?(?:\\s*([>=])\\s*(\\S+))?\\s*");
    private static final Pattern OFFERED =
            Pattern.compile("org\\.pursuit\\.(api|\\w+\\.library)|org\\.openide\\.util\\.lookup");
    private static final Pattern ID = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");

    /**
     * Loads a module and tries each of its plugins' declarations.
     *
     * @throws InputException with the reason, if it is broken, incompatible or takes an id that is in use
     */
    static InstalledModule load(ModuleJar module, Plugins present) {
        URLClassLoader loader = loaderOf(module);
        try (JarFile jar = new JarFile(module.jar().toFile())) {
            Attributes manifest = Objects.requireNonNullElse(jar.getManifest(), new Manifest())
                    .getMainAttributes();
            String codeName = Objects.requireNonNullElse(manifest.getValue("OpenIDE-Module"), "")
                    .replaceFirst("/.*", "");
            if (!codeName.matches("\\w+(\\.\\w+)*")) {
                throw new InputException("its jar names no module");
            }
            checkDependencies(Objects.requireNonNullElse(manifest.getValue("OpenIDE-Module-Module-Dependencies"), ""));
            return new InstalledModule(codeName, module.cluster(), plugins(jar, loader, present), loader);
        } catch (InputException e) {
            close(loader);
            throw e;
        } catch (UnsupportedClassVersionError e) {
            close(loader);
            throw new InputException(
                    "it was built for a newer Java than " + Runtime.version().feature(), e);
        } catch (IOException
                | ReflectiveOperationException
                | RuntimeException
                | LinkageError
                | AssertionError
                | StackOverflowError e) {
            close(loader);
            throw new InputException("it is broken: " + Objects.requireNonNullElse(e.getCause(), e), e);
        }
    }

    /** Its plugins' ids. It then lets go of its jars, because Windows can neither move nor delete an open one. */
    List<String> idsAndClose() {
        List<String> ids = plugins.stream().map(Plugin::id).toList();
        close(loader);
        return ids;
    }

    private static URLClassLoader loaderOf(ModuleJar module) {
        try {
            return new URLClassLoader(new URL[] {module.jar().toUri().toURL()}, Plugin.class.getClassLoader());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void close(URLClassLoader loader) {
        try {
            loader.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static boolean isId(String id) {
        return ID.matcher(id).matches();
    }

    private static List<Plugin> plugins(JarFile jar, ClassLoader loader, Plugins present)
            throws IOException, ReflectiveOperationException {
        List<Plugin> plugins = new ArrayList<>();
        for (PluginKind kind : PluginKind.values()) {
            for (String name : services(jar, kind)) {
                Plugin plugin = loader.loadClass(name)
                        .asSubclass(kind.type())
                        .getConstructor()
                        .newInstance();
                if (!isId(plugin.id())) {
                    throw new InputException("its id '" + plugin.id() + "' is not lower-case words with hyphens");
                }
                if (present.find(kind.type(), plugin.id()).isPresent()) {
                    throw new InputException("there is already a " + kind.id() + " '" + plugin.id() + "'");
                }
                Objects.requireNonNull(plugin.help(), "help");
                plugins.add(plugin);
            }
        }
        plugins.forEach(plugin -> present.with(plugins).settings(plugin, Map.of()));
        if (plugins.isEmpty()) {
            throw new InputException("it registers no plugin with @ServiceProvider");
        }
        return plugins;
    }

    private static List<String> services(JarFile jar, PluginKind kind) throws IOException {
        ZipEntry entry = jar.getEntry("META-INF/services/" + kind.type().getName());
        if (entry == null) {
            return List.of();
        }
        try (InputStream text = jar.getInputStream(entry)) {
            return new String(text.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.replaceFirst("#.*", "").strip())
                    .filter(line -> !line.isEmpty())
                    .toList();
        }
    }

    /** The rules that the workbench's module system applies, so that both fronts skip the same plugins. */
    private static void checkDependencies(String declared) {
        if (!declared.contains(Plugin.class.getPackageName())) {
            throw new InputException(
                    "its manifest declares no dependency on the module " + Plugin.class.getPackageName());
        }
        for (String dependency : declared.split(",", -1)) {
            Matcher parts = DEPENDENCY.matcher(dependency);
            if (parts.matches()) {
                if (!OFFERED.matcher(parts.group(1)).matches()) {
                    throw new InputException(
                            "it needs the module " + parts.group(1) + ", which Pursuit does not offer to plugins");
                }
                if (parts.group(1).startsWith("org.pursuit")
                        && parts.group(3) != null
                        && Arrays.compare(numbers(parts.group(3)), numbers(Version.CURRENT)) > 0) {
                    throw new InputException("it needs Pursuit " + parts.group(3) + ", and this is " + Version.CURRENT);
                }
            }
        }
    }

    private static int[] numbers(String version) {
        return Pattern.compile("\\d{1,9}")
                .matcher(version)
                .results()
                .mapToInt(number -> Integer.parseInt(number.group()))
                .toArray();
    }
}
