// Composes a tracker from installed parts, and ranks it beside two built-in ones.
// pursuit run scripts/examples/compose.groovy [DATASET]

def mine = tracker('mine') {
    prior 'constant-velocity'
    prior 'memory', share: 0.2
    feature 'colour'
    feature 'template'
    occlusion threshold: 0.5
}
println compare(trackers: [mine, 'rbpf', 'acpf'], on: args ? dataset(args[0]) : scenes()).table()
