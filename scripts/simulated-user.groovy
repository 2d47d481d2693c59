// Counts the right boxes that a simulated user gets for each round of corrections, and with evenly spaced keys.
// pursuit run scripts/simulated-user.groovy TRACKER OUT [fit] [DATASET]...
// With the word fit, it also fits the coefficients of the whole solve to what it has seen, and writes them to OUT/whole.csv.

def (name, folder) = [args ? args[0] : 'pursuit', args.length > 1 ? args[1] : 'results/simulated-user']
def inputs = args.drop(2) - 'fit'
def sets = inputs ? inputs.collectEntries { [it, dataset(it)] } : [rendered: datasetOr('-', scenes())]
def (rounds, spacings) = [4, [100, 50, 25, 10]]
def judged = 'fit' in args ? [] : null

/** Each target's true boxes, by id and frame. */
def truthOf = { clip ->
    def truth = clip.truth().get()
    truth.crowd() ? truth.crowd().findAll { it.marked() }.groupBy { it.id() }.collectEntries { id, all -> [id, all.collectEntries { [it.frame(), it.box()] }] }
            : [1: (1..truth.length()).findAll { truth.at(it).isVisible() }.collectEntries { [it, truth.at(it).box] }]
}
/** The wrong frames of each target, given the frames of its keys. In a crowd a target is hidden once it has left. */
def wrongFrames = { clip, truth, keyed, solve, kept ->
    def keys = keyed.collectMany { id, frames ->
        def last = truth[id].keySet().max()
        frames.collect { [it, id, truth[id][it]] } + (truth.size() > 1 && last < clip.truth().get().length() ? [[last + 1, id]] : [])
    }
    def result = track(name, clip, keys: keys, solve: solve, kept: kept)
    if (solve == 'whole') judged?.add(judge(name, clip, keys: keys, kept: kept))
    truth.collectEntries { id, boxes ->
        def own = result.of(id)
        [id, boxes.findAll { frame, box -> frame > own.length() || own.at(frame).box.overlap(box) < 0.5 }.keySet().sort()]
    }
}
def count = { byTarget -> byTarget.values().sum { it.size() } }
def middleOfLongest = { frames ->
    def stretches = frames.inject([]) { all, frame -> all && all[-1][-1] == frame - 1 ? all.tap { it[-1] << frame } : all << [frame] }
    stretches.max { it.size() }.with { it[it.size().intdiv(2)] }
}

def play = { clip, solve ->
    def (truth, kept) = [truthOf(clip), keptCandidates()]
    def ends = truth.collectEntries { id, boxes -> [id, [boxes.keySet().min(), boxes.keySet().max()].unique()] }
    def keyed = truth.size() > 1 ? ends : ends.collectEntries { id, frames -> [id, frames.take(1)] }
    def wrong = wrongFrames(clip, truth, keyed, solve, kept)
    def outcome = [right: [1 - count(wrong) / count(truth)], keys: [0], costly: 0]
    rounds.times {
        def before = wrong
        def corrected = truth.keySet().findAll { before[it].size() > 0.02 * truth[it].size() }
        keyed = keyed.collectEntries { id, frames -> [id, id in corrected ? frames + middleOfLongest(before[id]) : frames] }
        wrong = corrected ? wrongFrames(clip, truth, keyed, solve, kept) : before
        outcome.right << 1 - count(wrong) / count(truth)
        outcome.keys << outcome.keys[-1] + corrected.size()
        outcome.costly += corrected.count { wrong[it].size() > before[it].size() + 2 }
    }
    outcome.spaced = spacings.collect { spacing ->
        def even = truth.collectEntries { id, boxes -> [id, (ends[id] + boxes.keySet().findAll { (it - ends[id][0]) % spacing == 0 }).unique()] }
        1 - count(wrongFrames(clip, truth, even, solve, kept)) / count(truth)
    }
    outcome
}

def rows = sets.collectMany { set, clips ->
    def curves = plot(x: 0..rounds, lines: [:], title: new File(set).name, xLabel: 'rounds of corrections', yLabel: 'share of right boxes')
    def both = ['whole', 'lines'].withIndex().collect { solve, style ->
        def outcomes = clips.collect { play(it, solve) }
        def mean = { Closure value -> (outcomes.sum(value) / outcomes.size()) as double }
        def right = (0..rounds).collect { round -> mean { it.right[round] } }
        curves.line(solve == 'whole' ? name : solve, style, (0..rounds) as double[], right as double[])
        [set: new File(set).name, solve: solve] + (0..rounds).collectEntries { ["round $it".toString(), right[it]] } +
                [keys: outcomes.sum { it.keys[-1] }, 'costly keys': outcomes.sum { it.costly }] +
                spacings.withIndex().collectEntries { spacing, i -> ["every $spacing".toString(), mean { it.spaced[i] }] }
    }
    curves.save("$folder/${new File(set).name}.svg")
    both
}
def result = table(rows, "The share of boxes that overlap the truth by at least 0.5 with $name, as the mean over clips. A key is costly if its target then has over 2 more wrong frames.")
println result
['csv', 'tex'].each { result.save("$folder/corrections.$it") }
if (judged) new File("$folder/whole.csv").text = fitWhole(judged)
