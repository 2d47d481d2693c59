package org.pursuit.media;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Frame;
import org.pursuit.api.FrameStream;
import org.pursuit.api.InputException;
import org.pursuit.api.Sequence;

/** Video that can be read only once, and forwards: standard input, a named pipe, or an address that FFmpeg knows. */
public final class VideoStream implements Sequence {

    private static final Pattern ADDRESS =
            Pattern.compile("(?is)(rtsps?|rtmp[set]?|https?|tcp|udp|rtp|srt|tls|mmsh)://.*");
    private static final String PROTOCOLS =
            "rtsp,rtsps,rtmp,rtmps,rtmpe,rtmpt,http,https,httpproxy,crypto,tcp,udp,rtp,srtp,srt,tls,mmsh";

    /** A source that sends nothing for so many microseconds has ended. */
    private static final String PATIENCE = "30000000";

    private final String input;
    private @Nullable VideoReader reader;
    private @Nullable Frame first;
    private boolean spent;

    public VideoStream(String input) {
        this.input = input;
    }

    public static boolean isAddress(String input) {
        return isStandardInput(input) || ADDRESS.matcher(input).matches() || isPipe(input);
    }

    /** Without the password and the query that an address may hold. */
    @Override
    public String name() {
        return isStandardInput(input)
                ? "standard input"
                : input.replaceFirst("//[^/]*@", "//").replaceFirst("(?s)(://.*?)\\?.*", "$1");
    }

    @Override
    public int length() {
        return 0;
    }

    @Override
    public String fingerprint() {
        return UUID.randomUUID().toString();
    }

    /** Its first frame, which stays at hand when the rest has gone by. */
    public synchronized Frame first() {
        if (first == null) {
            open().close();
        }
        return requireNonNull(first);
    }

    /** Its first frame is kept, so a look at its size spends nothing. */
    @Override
    public synchronized FrameStream open() {
        if (spent) {
            throw new InputException(
                    name() + " can be read only once, and this needs a second pass; save it to a file first");
        }
        VideoReader source = reader == null ? connect() : reader;
        reader = source;
        first = first == null ? source.next() : first;
        return new FrameStream() {
            private int taken;

            @Override
            public @Nullable Frame next() {
                spent |= taken > 0;
                return taken++ == 0 ? first : source.next();
            }

            @Override
            public List<String> warnings() {
                return source.warnings();
            }

            @Override
            public void close() {
                if (taken > 1) {
                    source.close();
                }
            }
        };
    }

    private VideoReader connect() {
        boolean remote = ADDRESS.matcher(input).matches();
        Map<String, String> options = new HashMap<>(Map.of("protocol_whitelist", remote ? PROTOCOLS : "file,pipe"));
        if (remote) {
            options.put(input.matches("(?is)(rtsp|udp).*") ? "timeout" : "rw_timeout", PATIENCE);
        }
        try {
            return new VideoReader(
                    name(),
                    remote ? input : isStandardInput(input) ? "pipe:0" : "file:" + input,
                    "",
                    options,
                    Optional.empty());
        } catch (InputException e) {
            throw new InputException(
                    name() + (remote ? " cannot be reached, or sends" : " gives")
                            + " no video that can be read forwards; send MPEG-TS or Matroska, or give a file",
                    e);
        }
    }

    private static boolean isStandardInput(String input) {
        return input.matches("-|/dev/stdin|/dev/fd/0|pipe:0?");
    }

    private static boolean isPipe(String input) {
        File file = new File(input);
        return file.exists() && !file.isFile() && !file.isDirectory();
    }
}
