package org.pursuit.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.pursuit.api.Backend;
import org.pursuit.api.BackendPlugin;
import org.pursuit.api.Context;
import org.pursuit.api.InputException;
import org.pursuit.api.Parameter;
import org.pursuit.api.Plugin;
import org.pursuit.api.Plugins;
import org.pursuit.api.Settings;

/** What holds for every kind of plugin. */
public abstract class PluginContract<T extends Plugin> {
    protected abstract T plugin();

    /** Values for the parameters that it cannot run without, such as a file. */
    protected Map<String, ?> settings() {
        return Map.of();
    }

    @Test
    public void idIsLowerCaseWordsWithHyphens() {
        assertThat(plugin().id()).matches("[a-z][a-z0-9]*(-[a-z0-9]+)*");
    }

    @Test
    public void helpIsOneLine() {
        assertThat(plugin().help()).isNotBlank().doesNotContain("\n");
    }

    @Test
    public void parametersHaveDistinctNamesAndHelp() {
        List<Parameter<?>> parameters = plugin().parameters(Plugins.installed());
        assertThat(parameters)
                .extracting(Parameter::name)
                .doesNotHaveDuplicates()
                .allMatch(name -> name.matches("[a-z][a-z0-9.-]*"));
        assertThat(parameters).noneMatch(parameter -> parameter.help().isBlank());
    }

    @Test
    public void lookupFindsIt() {
        assertThat(Plugins.installed().all(plugin().getClass()))
                .extracting(Plugin::id)
                .contains(plugin().id());
    }

    /** Lets a test use a run's context, and closes its backend afterwards. The test is skipped if a model is not installed. */
    final <R> R inRun(int threads, long seed, BiFunction<Settings, Context, R> test) {
        Plugins plugins = Plugins.installed();
        try (Backend backend = plugins.get(BackendPlugin.class, "cpu").create(threads, plugins)) {
            return test.apply(plugins.settings(plugin(), settings()), new Context(plugins, backend, seed));
        } catch (InputException e) {
            Assumptions.assumeFalse(
                    String.valueOf(e.getMessage()).matches(".* not installed; 'pursuit models (get|add) .*"),
                    e::getMessage);
            throw e;
        }
    }
}
