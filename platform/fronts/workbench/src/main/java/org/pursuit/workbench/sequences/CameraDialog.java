package org.pursuit.workbench.sequences;

import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.Image;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import javax.swing.ImageIcon;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import org.pursuit.api.Frame;
import org.pursuit.experiments.Clip;
import org.pursuit.media.Camera;
import org.pursuit.media.Recording;
import org.pursuit.workbench.Documents;
import org.pursuit.workbench.Workbench;
import org.pursuit.workbench.widgets.Dialogs;
import org.pursuit.workbench.widgets.FrameImages;
import org.pursuit.workbench.widgets.Widgets;

/** Records a camera into a video, which then opens like any other, so that it can be scrubbed and run again. */
public final class CameraDialog extends JDialog {
    private static final long serialVersionUID = 1;
    private static final int PREVIEW_WIDTH = 480;

    private final transient Workbench workbench;
    private final JComboBox<String> device =
            Widgets.named("device", new JComboBox<>(new String[] {"0", "1", "2", "3", "test", "test-live"}));
    private final JLabel preview = new JLabel("The picture shows here while you record.", SwingConstants.CENTER);
    private final JButton record = Widgets.button("Record…", this::record);
    private final AtomicBoolean stopped = new AtomicBoolean();
    private final JButton finish = Widgets.button("Stop and open", () -> stopped.set(true));

    public CameraDialog(Workbench workbench) {
        super(Dialogs.owner(), "Record from a camera");
        this.workbench = workbench;
        preview.setPreferredSize(new Dimension(PREVIEW_WIDTH, PREVIEW_WIDTH * 3 / 4));
        finish.setEnabled(false);
        JPanel controls = new JPanel(new FlowLayout(FlowLayout.LEADING, 8, 8));
        List.of(new JLabel("Camera"), device, record, finish).forEach(controls::add);
        add(Widgets.stack(null, preview, controls));
        setDefaultCloseOperation(DISPOSE_ON_CLOSE);
        pack();
        setLocationRelativeTo(getOwner());
    }

    public static boolean isRecording() {
        return Stream.of(java.awt.Window.getWindows())
                .anyMatch(window ->
                        window instanceof CameraDialog dialog && dialog.isShowing() && dialog.finish.isEnabled());
    }

    public CameraDialog select(String input) {
        device.setSelectedItem(input.substring(Clip.CAMERA.length()));
        return this;
    }

    @Override
    public void dispose() {
        stopped.set(true);
        super.dispose();
    }

    private void record() {
        Camera camera = new Camera(String.valueOf(device.getSelectedItem()));
        Dialogs.save("Record into", Path.of("camera.mp4")).ifPresent(file -> {
            record.setEnabled(false);
            finish.setEnabled(true);
            workbench
                    .workspace
                    .background()
                    .start(
                            () -> {
                                Recording.write(camera, file, this::show);
                                return file.toString();
                            },
                            Documents.of(workbench)::open,
                            this::dispose);
        });
    }

    private boolean show(Frame frame) {
        ImageIcon icon =
                new ImageIcon(FrameImages.colour(frame).getScaledInstance(PREVIEW_WIDTH, -1, Image.SCALE_FAST));
        SwingUtilities.invokeLater(() -> {
            preview.setText("");
            preview.setIcon(icon);
        });
        return !stopped.get();
    }
}
