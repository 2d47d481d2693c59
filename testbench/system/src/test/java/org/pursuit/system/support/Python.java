package org.pursuit.system.support;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.pursuit.files.AtomicFiles;
import org.pursuit.files.Quoting;

/** Python trackers, for the tests that have an interpreter with NumPy. */
public final class Python {
    /** Speaks TraX by the book, in the version that VERSION names. It notes what it was sent. */
    private static final String TRAX = """
        import os, shlex, socket, sys, struct, zlib
        import numpy as np
        sys.path.insert(0, os.path.dirname(%s))
        from template_tracker import Tracker
        def picture(url):
            data, at, packed = open(url[7:], 'rb').read(), 8, b''
            width, height = struct.unpack('>II', data[16:24])
            while at < len(data):
                size, = struct.unpack('>I', data[at:at + 4])
                packed += data[at + 8:at + 8 + size] if data[at + 4:at + 8] == b'IDAT' else b''
                at += size + 12
            rows = np.frombuffer(zlib.decompress(packed), np.uint8).reshape(height, -1)
            return rows[:, 1:].reshape(height, width, 3)
        source, sink = sys.stdin, sys.stdout
        if 'TRAX_SOCKET' in os.environ:
            link = socket.create_connection(('127.0.0.1', int(os.environ['TRAX_SOCKET'])))
            source, sink = link.makefile('r'), link.makefile('w')
        say = lambda text: print('@@TRAX:' + text + ' ', file=sink, flush=True)
        version = os.environ.get('VERSION', '4')
        print('loading', end='', flush=True)
        say('hello trax.version=' + version + ' trax.image=path; trax.region=' + os.environ.get('REGION', 'rectangle;'))
        tracker, first = Tracker(), None
        for line in source:
            verb, *words = shlex.split(line[7:])
            if 'NOTES' in os.environ:
                print(os.getcwd(), verb, *words, file=open(os.environ['NOTES'], 'a'))
            if verb == 'quit':
                break
            if verb == 'initialize':
                first = words[0 if version == '4' else 1]
                if version == '4':
                    continue
            if first:
                tracker.init(picture(words[0]), [float(v) for v in first.replace('mask:', '').split(',')[:4]])
                say('state ' + first)
                first = None
            else:
                box, confidence = tracker.update(picture(words[0]))
                say(os.environ.get('ANSWER', 'state "' + ','.join(map(str, box)) + '" confidence=' + str(confidence)))
        """;

    private static final boolean HAS_NUMPY = hasNumpy();

    private Python() {}

    public static Path example() {
        assumeTrue(HAS_NUMPY, "no Python with NumPy: install it, or set PURSUIT_PYTHON, as .ci/run does");
        return Launcher.CHECKOUT.resolve("scripts/examples/template_tracker.py");
    }

    /** Writes a trackers.ini, with the module "fake" beside it: the example behind TraX. */
    public static Path registry(Path folder, String text) {
        AtomicFiles.writeText(
                folder.resolve("fake.py"),
                TRAX.formatted(Quoting.groovy(example().toString())));
        AtomicFiles.writeText(folder.resolve("trackers.ini"), text);
        return folder.resolve("trackers.ini");
    }

    private static boolean hasNumpy() {
        try {
            return new ProcessBuilder(System.getenv().getOrDefault("PURSUIT_PYTHON", "python3"), "-c", "import numpy")
                            .start()
                            .onExit()
                            .join()
                            .exitValue()
                    == 0;
        } catch (IOException noPython) {
            return false;
        }
    }
}
