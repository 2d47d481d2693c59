package org.pursuit.workbench;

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
import org.pursuit.workspace.Attempt;
import org.pursuit.workspace.Changes;

/** What is drawn over the footage. */
@TopComponent.Description(preferredID = "LayersWindow")
@TopComponent.Registration(mode = "layers", openAtStartup = true)
public final class LayersWindow extends Pane {
    private static final long serialVersionUID = 1;

    public LayersWindow() {
        super("Layers");
    }

    @Override
    JComponent build(Studio studio) {
        View view = studio.view;
        JComboBox<View.Colouring> colouring = Widgets.named("colouring", new JComboBox<>(View.Colouring.values()));
        colouring.setToolTipText("Colour particles by their weight, their occlusion flag, or the prior that drew them");
        colouring.addActionListener(event -> {
            view.colouring(colouring.getItemAt(colouring.getSelectedIndex()));
            view.show(View.Layer.PARTICLES, true);
        });
        JComboBox<String> feature = Widgets.named("heated feature", new JComboBox<>());
        feature.setToolTipText("The feature whose likelihood is shown round the selected run's estimate");
        feature.addActionListener(event -> view.heat(Objects.toString(feature.getSelectedItem(), "")));
        studio.follow(
                () -> offerFeatures(studio, feature), Changes.Topic.RUNS, Changes.Topic.VIEW, Changes.Topic.TRACKS);
        JPanel list = new JPanel(new GridLayout(0, 1, 0, 1));
        list.setBorder(Widgets.padding(4, 6));
        for (View.Layer layer : View.Layer.values()) {
            JCheckBox tick = new JCheckBox(layer.title);
            tick.setFocusable(false);
            tick.addActionListener(event -> view.show(layer, tick.isSelected()));
            studio.follow(() -> tick.setSelected(view.shows(layer)), Changes.Topic.VIEW);
            JPanel row = new JPanel(new GridLayout(1, 0));
            row.add(tick);
            if (layer == View.Layer.PARTICLES || layer == View.Layer.HEAT) {
                JComboBox<?> choice = layer == View.Layer.HEAT ? feature : colouring;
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
    private static void offerFeatures(Studio studio, JComboBox<String> choice) {
        List<String> features = studio.view.attempt().map(Attempt::features).orElse(List.of());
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
