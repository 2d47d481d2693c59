feature('stripes') { frame, box ->
    (1..5).collect { frame.greyAt(box.centreX(), box.y + box.height * it / 6) }
}
metric('lost') { track, truth ->
    (1..truth.length()).count { track.at(it).box.overlap(truth.at(it).box) == 0 }
}
def mine = tracker('mine') {
    prior('sideways') { box, random -> box.shifted(6 * random.nextGaussian(), 2 * random.nextGaussian()) }
    feature 'stripes', sigma: 0.05, learningRate: 0.02
    detector('middle', every: 10) { frame -> [frame.bounds().scaled(0.2)] }
}
println compare(trackers: [mine, 'acpf'], on: dataset(args[0]))
