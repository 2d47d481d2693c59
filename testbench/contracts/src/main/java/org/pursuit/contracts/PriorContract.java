package org.pursuit.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pursuit.api.Box;
import org.pursuit.api.Detection;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.api.Particles;
import org.pursuit.api.Prior;
import org.pursuit.api.PriorPlugin;

/** What every prior must do. Every moved box of every test is also checked to be finite, with positive sides. */
public abstract class PriorContract extends PluginContract<PriorPlugin> {
    private static final Box TARGET = Footages.TARGET;

    @Test
    public void putsSomeParticlesOnAStillTarget() {
        assertThat(moves(TARGET, true, 1)).anyMatch(box -> box.overlap(TARGET) > 0.6);
    }

    @Test
    public void goesOnWhileTheTargetIsHidden() {
        assertThat(moves(TARGET, false, 1)).isNotEmpty();
    }

    @Test
    public void takesThinTinyFractionalAndPartlyOutsideBoxes() {
        assertThat(Footages.AWKWARD.stream().flatMap(box -> moves(box, true, 1).stream()))
                .isNotEmpty();
    }

    @Test
    public void sameSeedGivesSameMoves() {
        assertThat(moves(TARGET, true, 5)).isEqualTo(moves(TARGET, true, 5));
    }

    private List<Box> moves(Box target, boolean visible, long seed) {
        List<Frame> frames = Footages.following(frame -> target, 4, false);
        return inRun(1, seed, (settings, context) -> {
            Prior prior = plugin().create(settings, context);
            prior.start(frames.get(0), target);
            List<Box> moved = new ArrayList<>();
            Particles particles = new Particles(100);
            for (Frame frame : frames.subList(1, frames.size())) {
                boolean ready = prior.prepare(frame, List.of(new Detection(target, 1)));
                for (int i = 0; ready && i < particles.count(); i++) {
                    particles.set(i, target);
                    prior.move(particles, i);
                    moved.add(particles.box(i));
                }
                // Sure at first and then in doubt, since some priors act only in one of the two.
                prior.observe(new Estimate(target, visible, !visible ? 0 : frame.number() == 2 ? 1 : 0.3));
            }
            assertThat(moved).allMatch(Box::isProper);
            return moved;
        });
    }
}
