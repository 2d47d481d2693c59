// What do more particles buy?
// pursuit run scripts/examples/sweep.groovy [DATASET]

println sweep(tracker: 'rbpf', grid: [particles: [50, 200, 800]], on: args ? dataset(args[0]) : scenes()).table()
