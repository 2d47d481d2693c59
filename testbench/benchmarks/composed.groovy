// The speed of a tracker composed of rbpf's parts, as a ratio to rbpf's own.
// pursuit run testbench/benchmarks/composed.groovy DATASET

def composed = tracker('composed') {
    prior 'uniform-walk', matched: 0.8
    feature 'hog-mixture'
}
compare(trackers: 'rbpf', on: dataset(args[0]))  // so that neither pays for compiling
def results = compare(trackers: [composed, 'rbpf'], on: dataset(args[0]), seeds: 3)
printf 'composed / built-in: %.2f%n', results.scores(composed).fps / results.scores('rbpf').fps
