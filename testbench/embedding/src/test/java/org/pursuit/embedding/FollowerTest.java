package org.pursuit.embedding;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;

class FollowerTest {
    @Test
    void itFollowsAChequeredSquare(@TempDir Path folder) throws IOException {
        for (int t = 0; t < 10; t++) {
            BufferedImage image = new BufferedImage(160, 120, BufferedImage.TYPE_INT_RGB);
            for (int i = 0; i < 30 * 30; i++) {
                image.setRGB(20 + 4 * t + i % 30, 40 + i / 30, (i % 30 / 10 + i / 300) % 2 == 0 ? 0xff3020 : 0xffffff);
            }
            ImageIO.write(image, "png", folder.resolve(t + ".png").toFile());
        }
        List<Estimate> track = Follower.follow(folder, new Box(20, 40, 30, 30));
        assertThat(track).hasSize(10);
        assertThat(track.get(9).box().overlap(new Box(56, 40, 30, 30))).isGreaterThan(0.8);
    }
}
