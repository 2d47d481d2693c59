package org.pursuit.workbench.welcome;

import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.GridLayout;
import java.awt.Insets;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.SwingConstants;
import org.openide.windows.TopComponent;
import org.pursuit.workbench.Documents;
import org.pursuit.workbench.Workbench;
import org.pursuit.workbench.WorkbenchWindow;
import org.pursuit.workbench.actions.Commands;
import org.pursuit.workbench.actions.RunAndPlay;
import org.pursuit.workbench.viewer.ViewOptions;
import org.pursuit.workbench.widgets.ApplicationIcon;
import org.pursuit.workbench.widgets.Dialogs;
import org.pursuit.workbench.widgets.ThemeColours;
import org.pursuit.workbench.widgets.ToolIcon;
import org.pursuit.workbench.widgets.Widgets;
import org.pursuit.workspace.ChangeEvents;
import org.pursuit.workspace.Pipeline;
import org.pursuit.workspace.TargetEditor;

/** The ways to begin. */
@TopComponent.Description(preferredID = "WelcomeWindow")
@TopComponent.Registration(mode = "editor", openAtStartup = true, position = 10)
public final class WelcomeWindow extends WorkbenchWindow {
    private static final long serialVersionUID = 1;
    private static final int WIDTH_OF_PAGE = 700;

    private record Paper(String title, String scene, List<String> trackers) {}

    private static final List<Paper> PAPERS = List.of(
            new Paper("Gaussian mixtures (RBPF)", "clutter", List.of("rbpf", "acpf", "condensation", "struck")),
            new Paper("Occlusion in RGB-D (OAPFT)", "complex", List.of("oapft", "oi-svm", "struck", "acpf")),
            new Paper("Face pose (M-PFDMA)", "cross", List.of("mpfdma", "mpf", "pf-detector", "detector-only")),
            new Paper("Several heads", "meeting", List.of("multihead", "condensation")));

    public WelcomeWindow() {
        super("Welcome");
    }

    @Override
    protected JComponent build(Workbench workbench) {
        JLabel title = new JLabel(
                "<html><span style='font-size:190%'>Pursuit</span><br>Track things in video, correct the tracks, and compare trackers.",
                new ApplicationIcon(Widgets.scaled(56)), SwingConstants.LEADING);
        title.setIconTextGap(14);
        JButton own = card(
                "own video",
                "Track something in your video",
                "Open it, drag a box round each thing, and press F5. The tracker is pursuit.",
                ToolIcon.OPEN);
        own.addActionListener(workbench.guarded(() -> Dialogs.open("Open a video, or a folder of images")
                .ifPresent(path -> {
                    workbench.workspace.pipeline().tickOnly(List.of(Pipeline.DEFAULT));
                    workbench.view.grid(false);
                    workbench.view.show(ViewOptions.Layer.PARTICLES, false);
                    Documents.of(workbench).open(path.toString());
                })));
        JPanel start = new JPanel(new FlowLayout(FlowLayout.LEADING, 0, 0));
        List.of(
                        Commands.of(workbench).open.button("Open a data set or results…"),
                        Widgets.gap(),
                        Commands.of(workbench).camera.button("Record from a camera…"),
                        Widgets.gap(),
                        Widgets.hint("or drop a file on this window"))
                .forEach(start::add);
        JPanel papers = new JPanel(new GridLayout(2, 2, 8, 8));
        PAPERS.forEach(paper -> papers.add(card(workbench, paper)));
        JPanel recent = new JPanel(new GridLayout(0, 2, 8, 0));
        workbench.follow(() -> fill(workbench, recent), ChangeEvents.Topic.SEQUENCES);
        JPanel page = new JPanel(new GridBagLayout());
        GridBagConstraints row = new GridBagConstraints();
        row.gridx = 0;
        row.fill = GridBagConstraints.HORIZONTAL;
        row.insets = new Insets(5, 16, 5, 16);
        List.of(
                        title,
                        javax.swing.Box.createHorizontalStrut(Widgets.scaled(WIDTH_OF_PAGE)),
                        own,
                        start,
                        heading("Compare a paper's trackers on a rendered scene"),
                        papers,
                        heading("Recent"),
                        recent)
                .forEach(part -> page.add(part, row));
        JScrollPane scroll = Widgets.scroll(page);
        scroll.setBorder(null);
        return scroll;
    }

    private static JLabel heading(String text) {
        JLabel heading = new JLabel(text);
        heading.setFont(heading.getFont().deriveFont(Font.BOLD));
        heading.setBorder(BorderFactory.createEmptyBorder(10, 0, 0, 0));
        return heading;
    }

    private static JButton card(String name, String title, String text, ToolIcon icon) {
        JButton card = Widgets.named(name, new JButton("<html><b>" + title + "</b><br>" + text, icon));
        card.setHorizontalAlignment(SwingConstants.LEADING);
        card.setIconTextGap(12);
        card.setMargin(new Insets(8, 12, 8, 8));
        return card;
    }

    private static JButton card(Workbench workbench, Paper paper) {
        JButton card = card(paper.scene, paper.title, String.join(", ", paper.trackers), ToolIcon.RUN);
        card.addActionListener(workbench.guarded(() -> Documents.of(workbench)
                .openFootage("scene:" + paper.scene, sequence -> {
                    // A tracker of one target gets the first of several.
                    sequence.labels().truth().crowdAt(1).stream()
                            .findFirst()
                            .filter(head -> sequence.targets().all().isEmpty())
                            .ifPresent(head -> TargetEditor.ofNew(workbench.workspace, sequence)
                                    .setKey(1, head.box()));
                    workbench.workspace.pipeline().tickOnly(paper.trackers);
                    workbench.view.grid(true);
                    workbench.view.show(ViewOptions.Layer.PARTICLES, true);
                    new RunAndPlay(workbench).run();
                })));
        return card;
    }

    private static void fill(Workbench workbench, JPanel recent) {
        recent.removeAll();
        Path last = Documents.of(workbench).lastSession.file();
        if (Files.exists(last)) {
            recent.add(link(workbench, "The last session", last.toString()));
        }
        Documents.of(workbench)
                .recent
                .all()
                .forEach(input -> recent.add(link(workbench, new File(input).getName(), input)));
        if (recent.getComponentCount() == 0) {
            recent.add(Widgets.label("Nothing yet.")).setForeground(ThemeColours.quiet());
        }
        recent.revalidate();
    }

    private static JButton link(Workbench workbench, String text, String input) {
        JButton link = Widgets.button(text, () -> Documents.of(workbench).open(input));
        link.setToolTipText(" " + input);
        link.putClientProperty("JButton.buttonType", "borderless");
        link.setForeground(ThemeColours.link());
        link.setHorizontalAlignment(SwingConstants.LEADING);
        link.setMargin(new Insets(2, 2, 2, 2));
        link.setPreferredSize(new Dimension(WIDTH_OF_PAGE / 3, link.getPreferredSize().height));
        return link;
    }
}
