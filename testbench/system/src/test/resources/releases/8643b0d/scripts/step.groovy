// Hides the target, and watches the particles vote on it.
// pursuit run scripts/examples/step.groovy [DATASET]

def clip = args ? dataset(args[0])[0] : scene('clutter')
def third = clip.length().intdiv(3)

track('oapft', clip.stress('occluder', from: third, frames: third)) { step ->
    def flagged = step.particles.findAll { it.hidden }.sum(0d) { it.weight }
    printf '%4d  truth %-8s flagged %.2f  confidence %.2f%n',
            step.frame.number, step.truth.state, flagged, step.estimate.confidence
}
