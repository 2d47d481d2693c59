def clip = dataset(args[0])[0].stress('occluder', from: 3, frames: 2, direction: 'up')
eachFrame(clip) { frame, label -> println "frame ${frame.number} is ${label.state}" }

def confidences = []
track('oapft', clip, seed: 7) { step ->
    def best = step.particles.max { it.weight }
    println "${step.frame.number}: ${best.box} from ${best.origin}"
    confidences << step.estimate.confidence
}
plot(x: 1..confidences.size(), lines: [oapft: confidences], xLabel: 'frame').save("${args[1]}/confidence.svg")
