// Hides the target of one annotated clip for 30 frames, from four directions at three moments, at three speeds.
// pursuit run testbench/benchmarks/occlusion.groovy SEQUENCE OUT [TRACKER]...

def clip = sequence(args[0])
def trackers = args.drop(2) as List ?: ['oapft', 'oi-svm', 'struck', 'acpf', 'csrt']
def cases = [['right', 'left', 'up', 'down'], [0.2, 0.4, 0.6].collect { (it * clip.length()) as int }].combinations()

println table([5, 0.25, 0.1].collectMany { speed ->
    def clips = cases.withIndex().collect { pair, i ->
        clip.stress('occluder', direction: pair[0], from: pair[1], frames: 30, speed: speed, seed: i).named(pair.join('-'))
    }
    def results = compare(trackers: trackers, on: clips, seeds: 3, protocol: 'ptb', jobs: 2, out: "${args[1]}/speed-$speed")
    results.ranking().collect {
        [speed: speed.toString(), tracker: it] + results.scores(it).subMap('auc', 'hidden_recall', 'mi_rate', 'recovery_frames', 'recovered')
    }
}, 'Princeton convention over 3 seeds. The speed is in target sizes a frame.')
