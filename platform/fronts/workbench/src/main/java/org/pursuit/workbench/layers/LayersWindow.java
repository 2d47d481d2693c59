package org.pursuit.workbench.layers;

import java.awt.Dimension;
import java.awt.GridLayout;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import org.openide.windows.TopComponent;
import org.pursuit.workbench.Workbench;
import org.pursuit.workbench.WorkbenchWindow;
import org.pursuit.workbench.viewer.ViewOptions;
import org.pursuit.workbench.widgets.Widgets;
import org.pursuit.workspace.ChangeEvents;
import org.pursuit.workspace.LiveRun;

/** What is drawn over the footage. */
@TopComponent.Description(preferredID = "LayersWindow")
@TopComponent.Registration(mode = "pipeline", openAtStartup = true, position = 20)
public final class LayersWindow extends WorkbenchWindow {
    private static final long serialVersionUID = 1;

    public LayersWindow() {
        super("Layers");
    }

    @Override
    protected JComponent build(Workbench workbench) {
        ViewOptions view = workbench.view;
        JComboBox<ViewOptions.Colouring> colouring =
                Widgets.named("colouring", new JComboBox<>(ViewOptions.Colouring.values()));
        colouring.setToolTipText("Colour particles by their weight, their occlusion flag, or the prior that drew them");
        colouring.addActionListener(event -> {
            view.colouring(colouring.getItemAt(colouring.getSelectedIndex()));
            view.show(ViewOptions.Layer.PARTICLES, true);
        });
        JComboBox<String> feature = Widgets.named("heated feature", new JComboBox<>());
        feature.setToolTipText("The feature whose likelihood is shown round the selected run's estimate");
        feature.addActionListener(event -> view.heat(Objects.toString(feature.getSelectedItem(), "")));
        workbench.follow(
                () -> offerFeatures(workbench, feature),
                ChangeEvents.Topic.RUNS,
                ChangeEvents.Topic.VIEW,
                ChangeEvents.Topic.TRACKS);
        JPanel list = new JPanel(new GridLayout(0, 1, 0, 1));
        list.setBorder(Widgets.padding(4, 6));
        for (ViewOptions.Layer layer : ViewOptions.Layer.values()) {
            JCheckBox tick = new JCheckBox(layer.title);
            tick.setFocusable(false);
            tick.addActionListener(event -> view.show(layer, tick.isSelected()));
            workbench.follow(() -> tick.setSelected(view.shows(layer)), ChangeEvents.Topic.VIEW);
            JPanel row = new JPanel(new GridLayout(1, 0));
            row.add(tick);
            if (layer == ViewOptions.Layer.PARTICLES || layer == ViewOptions.Layer.HEAT) {
                JComboBox<?> choice = layer == ViewOptions.Layer.HEAT ? feature : colouring;
                choice.setPreferredSize(new Dimension(60, choice.getPreferredSize().height));
                choice.setFocusable(false);
                row.add(choice);
            }
            list.add(row);
        }
        JScrollPane scroll = Widgets.scroll(Widgets.stack(list, new JPanel(null), null));
        scroll.setBorder(null);
        return scroll;
    }

    /** Those that the selected run uses. */
    private static void offerFeatures(Workbench workbench, JComboBox<String> choice) {
        List<String> features = workbench.view.liveRun().map(LiveRun::features).orElse(List.of());
        if (!features.equals(IntStream.range(0, choice.getItemCount())
                .mapToObj(choice::getItemAt)
                .toList())) {
            Object before = choice.getSelectedItem();
            choice.setModel(new DefaultComboBoxModel<>(features.toArray(String[]::new)));
            choice.setSelectedIndex(features.isEmpty() ? -1 : Math.max(0, features.indexOf(String.valueOf(before))));
        }
        choice.setEnabled(!features.isEmpty());
    }
}
