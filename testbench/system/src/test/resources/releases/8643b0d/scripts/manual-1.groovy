def mine = tracker('mine') {
    prior 'random-walk'
    prior 'memory', share: 0.3
    feature 'colour'
    feature 'hog', weight: 2
    occlusion threshold: 0.5
    particles 400
}
def results = compare(trackers: [mine, 'rbpf', 'csrt'], on: dataset(args[0]), seeds: 1..2)
println results.table()
results.report(args[1])
