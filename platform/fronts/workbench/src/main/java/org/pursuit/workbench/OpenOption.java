package org.pursuit.workbench;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Set;
import org.netbeans.spi.sendopts.Env;
import org.netbeans.spi.sendopts.Option;
import org.netbeans.spi.sendopts.OptionProcessor;
import org.openide.util.lookup.ServiceProvider;
import org.openide.windows.WindowManager;

/** Answers {@code pursuit FILE}, also in a workbench that is already open. */
@ServiceProvider(service = OptionProcessor.class)
public final class OpenOption extends OptionProcessor {
    private static final Option OPEN = Option.requiredArgument(Option.NO_SHORT_NAME, "open-input");

    @Override
    protected Set<Option> getOptions() {
        return Set.of(OPEN);
    }

    @Override
    protected void process(Env env, Map<Option, String[]> values) {
        String input = requireNonNull(values.get(OPEN))[0];
        WindowManager.getDefault()
                .invokeWhenUIReady(() -> Documents.of(Workbench.get()).open(input));
    }
}
