// Measures the default tracker: against csrt and kcf, under each variation, without each part, and its confidence.
// pursuit run scripts/default-ablation.groovy [DATASET|-] [OUT] [SEEDS]

def footage = datasetOr(args ? args[0] : '-', scenes())
def folder = args.length > 1 ? args[1] : 'results/default-ablation'
def seeds = args.length > 2 ? args[2] as int : 3
def method = "Over $seeds seeds, on ${footage.size()} ${footage[0].isRendered() ? 'rendered scenes' : 'sequences'}."

def frames = { truth, Closure wanted -> (1..truth.length()).findAll { wanted(truth.at(it)) } }
def share = { list, Closure test -> list ? list.count(test) / list.size() : Double.NaN }
def overlap = { track, truth, frame -> track.at(frame).box.overlap(truth.at(frame).box) }
metric('called-hidden') { track, truth -> share(frames(truth) { it.isHidden() }) { !track.at(it).visible } }
metric('regained') { track, truth ->
    def end = frames(truth) { it.isHidden() }.max() ?: truth.length()
    share(frames(truth) { it.isVisible() }.findAll { it > end + 10 }) { track.at(it).visible && overlap(track, truth, it) > 0.5 }
}

def measure = { name, trackers, clips -> compare(trackers: trackers, on: clips, seeds: seeds, protocol: 'otb', out: "$folder/$name") }
def publish = { name, rows, caption ->
    def result = table(rows, "$caption $method")
    println "\n$result"
    ['csv', 'tex'].each { result.save("$folder/$name.$it") }
}
def whole = [from: 2, frames: 1_000_000]
def third = { Math.max(2, it.length().intdiv(3)) }
def stressed = { kind, options = [:] -> footage.collect { it.stress(options, kind) } }

// The view is blocked for 40 frames from a third of the way. With 90 frames, at least 10 are left to score.
def longEnough = footage.findAll { it.length() >= 90 } ?: footage
def blocked = longEnough.collect { it.stress('block', from: third(it), frames: 40) }
def fast = footage.collect { it.stress(whole + [every: Math.min(10, third(it))], 'skip') }
def board = footage.collect { it.stress('occluder', from: third(it), frames: 15) }
def conditions = [clear: footage, blocked: blocked, fast: fast, board: board]

def parts = ['segmentation', 'colour-layout', 're-detection']
def ablated = parts.collect { part -> tracker("no-$part", from: 'pursuit') { without part } } + [
        tracker('pursuit', as: 'no-outline-fit', 'segmentation.fit': 0),
        tracker('pursuit', as: 'one-search', 'correlation.windows': 1),
        tracker('pursuit', as: 'no-waiting-to-learn', 'occlusion.probation': 0, learnAbove: 0),
        tracker('pursuit', as: 'with-motion-priors', 'block-motion.share': 0.07, 'constant-velocity.share': 0.2, 'memory.share': 0.05)]
def trackers = ['pursuit', 'csrt', 'kcf'] + ablated
def runs = conditions.collectEntries { name, clips -> [name, measure(name, trackers, clips)] }
publish('ablation', trackers.collect {
    def (clear, hidden) = [runs.clear.scores(it), runs.blocked.scores(it)]
    [tracker: it.toString(), AUC: clear.auc, 'every tenth frame': runs.fast.score(it), 'behind a board': runs.board.score(it),
     'sure when lost': clear.sure_when_lost, 'hidden when on': clear.hidden_when_on,
     'called hidden': hidden['called-hidden'], regained: hidden.regained, fps: clear.fps]
}, "The view was blocked in ${blocked.size()} sequences.")

def variations = [
        'first box 10% right and down': stressed('shift'),
        'first box 10% left and up'   : stressed('shift', [right: -0.1, down: -0.1]),
        'first box 20% larger'        : stressed('shift', [right: 0, down: 0, scale: 1.2]),
        'first box 20% smaller'       : stressed('shift', [right: 0, down: 0, scale: 0.8]),
        'started a third of the way'  : footage.collect { it.stress('late', from: third(it)) },
        'reversed'                    : stressed('reverse'),
        'blurred'                     : footage.collect { it.stress('blur', from: third(it)) },
        'darkened'                    : footage.collect { it.stress('light', from: third(it)) },
        'every third frame'           : stressed('skip', whole + [every: 3]),
        'behind a post'               : footage.collect { it.stress('pillar', from: third(it), width: 0.6) }]
publish('variations', variations.collect { name, clips ->
    def results = measure("variations/${name.replaceAll(/\W+/, '-')}", ['pursuit', 'csrt'], clips)
    [variation: name, pursuit: results.score('pursuit'), csrt: results.score('csrt')]
}, 'AUC.')

runs.clear.only(['pursuit', 'csrt']).plot('reliability').save("$folder/reliability.svg")
