package org.pursuit.workbench.pipeline;

import java.awt.Container;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JMenu;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.JSpinner;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.JToolBar;
import javax.swing.SpinnerNumberModel;
import javax.swing.SwingUtilities;
import org.openide.explorer.propertysheet.PropertySheet;
import org.openide.nodes.Node;
import org.pursuit.api.InputException;
import org.pursuit.api.Parameter;
import org.pursuit.api.PluginKind;
import org.pursuit.api.Plugins;
import org.pursuit.api.RecipeTracker;
import org.pursuit.api.TrackerPlugin;
import org.pursuit.workbench.Workbench;
import org.pursuit.workbench.actions.Command;
import org.pursuit.workbench.actions.Commands;
import org.pursuit.workbench.widgets.RowTable;
import org.pursuit.workbench.widgets.ToolIcon;
import org.pursuit.workbench.widgets.Widgets;
import org.pursuit.workspace.ChangeEvents;
import org.pursuit.workspace.Pipeline;
import org.pursuit.workspace.TrackerDesign;

/** Edits the selected design of the pipeline. */
final class PipelineEditor {
    private final Workbench workbench;
    private final Pipeline pipeline;
    private final RowTable<Pipeline.Choice> rows = new RowTable<>(
            "trackers",
            List.of(
                    new RowTable.Column<>("", Boolean.class, 26, Pipeline.Choice::ticked),
                    new RowTable.Column<>(
                            "", String.class, 0, choice -> choice.design().title())));
    private final JTextArea help = Widgets.note("");
    private final PropertySheet sheet = Widgets.named("parameters", new PropertySheet());
    private final JTextField search = Widgets.named("search", new JTextField());
    private final JButton parts = Widgets.dropDown("Parts", this::fillParts);
    private List<Object> described = List.of();
    private int selected;

    PipelineEditor(Workbench workbench) {
        this.workbench = workbench;
        pipeline = workbench.workspace.pipeline();
    }

    JComponent panel() {
        rows.onTick((row, ticked) -> pipeline.replace(
                row, new Pipeline.Choice(pipeline.choices().get(row).design(), ticked)));
        rows.onSelect(() -> {
            selected = Math.max(0, rows.table.getSelectedRow());
            refresh();
        });
        sheet.setDescriptionAreaVisible(true);
        hideHelpButton(sheet);
        search.putClientProperty("JTextField.placeholderText", "Search the parameters");
        search.putClientProperty("JTextField.showClearButton", true);
        search.addCaretListener(event -> SwingUtilities.invokeLater(this::refresh));
        JSpinner seed = Widgets.named("seed", Widgets.tight(new JSpinner(new SpinnerNumberModel(1, 0, 9999, 1))));
        seed.addChangeListener(event -> pipeline.seed(((Number) seed.getValue()).longValue()));
        workbench.follow(
                () -> {
                    refresh();
                    seed.setValue((int) pipeline.seed());
                },
                ChangeEvents.Topic.PIPELINE,
                ChangeEvents.Topic.PLUGINS);
        JToolBar tools = Widgets.bar(
                new Command("Compose a new tracker", "", () -> add(TrackerDesign.plain("mine")))
                        .icon(ToolIcon.ADD)
                        .button("New"),
                new Command("Duplicate, to run a variant beside it", "", () -> add(design()))
                        .icon(ToolIcon.COPY)
                        .button(),
                new Command(
                                "Reset to the defaults, or remove a tracker of your own",
                                "",
                                () -> pipeline.reset(selected))
                        .icon(ToolIcon.UNDO)
                        .button(),
                Widgets.spring(),
                parts);
        JToolBar foot = Widgets.bar(
                Widgets.gap(),
                new JLabel("Seed"),
                Widgets.gap(),
                seed,
                Widgets.spring(),
                Commands.of(workbench).run.button("Run"));
        return Widgets.stack(
                tools,
                Widgets.split(
                        Widgets.scroll(rows.table),
                        Widgets.stack(Widgets.stack(null, help, search), sheet, null),
                        0.27),
                foot);
    }

    /** It leads to an IDE's help system, which is not there. */
    private static void hideHelpButton(Container part) {
        part.setVisible(!(part instanceof JToolBar));
        Stream.of(part.getComponents())
                .filter(JComponent.class::isInstance)
                .map(JComponent.class::cast)
                .filter(child -> child.isVisible() && !(child instanceof JScrollPane))
                .forEach(PipelineEditor::hideHelpButton);
    }

    private TrackerDesign design() {
        return pipeline.choices().get(selected).design();
    }

    private Plugins plugins() {
        return workbench.workspace.environment().plugins();
    }

    private void add(TrackerDesign design) {
        selected = 0;
        pipeline.add(design);
    }

    private void edit(UnaryOperator<TrackerDesign> change) {
        workbench
                .workspace
                .background()
                .guarded(() -> pipeline.replace(
                        selected,
                        new Pipeline.Choice(
                                change.apply(design()),
                                pipeline.choices().get(selected).ticked())));
    }

    /** The sheet is made anew only for other parts, so that it keeps its place while values change. */
    private void refresh() {
        selected = Math.min(selected, pipeline.choices().size() - 1);
        rows.show(pipeline.choices(), selected);
        TrackerDesign design = design();
        List<Object> wanted = List.of(
                design.name(),
                design.base(),
                design.added(),
                design.dropped(),
                plugins(),
                design.impliedDefaults(plugins()),
                search.getText());
        if (!wanted.equals(described)) {
            described = wanted;
            try {
                TrackerPlugin plugin = design.plugin(plugins());
                help.setText(plugin.help());
                parts.setEnabled(plugin instanceof RecipeTracker);
                sheet.setNodes(new Node[] {
                    new ParameterNode(
                            design.name(),
                            sought(plugins().parameters(plugin, design.changes())),
                            name -> design().changes().get(name),
                            (parameter, value) -> edit(each -> each.set(parameter, value)))
                });
            } catch (InputException partMissing) {
                help.setText(partMissing.getMessage());
                parts.setEnabled(false);
                sheet.setNodes(new Node[0]);
            }
        }
        sheet.repaint();
    }

    /** Those whose names have all the words, or else those whose help has. */
    private List<Parameter<?>> sought(List<Parameter<?>> all) {
        Predicate<String> fits =
                text -> Stream.of(search.getText().toLowerCase(Locale.ROOT).split(" ", -1))
                        .allMatch(text.toLowerCase(Locale.ROOT)::contains);
        List<Parameter<?>> named =
                all.stream().filter(each -> fits.test(each.name())).toList();
        return named.isEmpty()
                ? all.stream()
                        .filter(each -> fits.test(each.name() + " " + each.help()))
                        .toList()
                : named;
    }

    private void fillParts(JPopupMenu menu) {
        for (PluginKind kind : List.of(PluginKind.FEATURE, PluginKind.PRIOR, PluginKind.DETECTOR)) {
            JMenu choices = new JMenu("Add a " + kind.id());
            plugins()
                    .all(kind.type())
                    .forEach(plugin -> choices.add(Widgets.item(
                                    plugin.id(), () -> edit(design -> design.adding(kind, plugin.id(), plugins()))))
                            .setToolTipText(" " + plugin.help()));
            menu.add(choices);
        }
        menu.addSeparator();
        design().parts(plugins())
                .forEach(part -> menu.add(Widgets.item(
                        "Remove the " + part.kind().id() + " " + part.name(),
                        () -> edit(design -> design.dropping(part, plugins())))));
    }
}
