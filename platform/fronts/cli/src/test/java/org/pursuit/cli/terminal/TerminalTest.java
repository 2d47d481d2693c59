package org.pursuit.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jline.reader.EOFError;
import org.jline.reader.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pursuit.experiments.Progress;
import org.pursuit.files.TraxMessage;

class TerminalTest {
    @Test
    void theBarExtrapolatesTheTimeLeft() {
        StringWriter shown = new StringWriter();
        AtomicLong clock = new AtomicLong();
        Progress bar = new ProgressBar(new PrintWriter(shown), true, clock::get);
        bar.begin("Tracking", 400);
        clock.set(Duration.ofSeconds(25).toNanos());
        bar.advance(100);
        assertThat(shown).hasToString("\rTracking [######------------------] 25% 100/400 frames, 1:15 left");
    }

    @ParameterizedTest
    @ValueSource(strings = {"tracker('a') {", "f(1,", "x = '''a", "x = 1 +", "/* a"})
    void anUnfinishedEntryWaitsForMore(String entry) {
        assertThatThrownBy(() -> new GroovyLines().parse(entry, 0, Parser.ParseContext.ACCEPT_LINE))
                .isInstanceOf(EOFError.class);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {"println '{' + res|res", "x++ // it's (op|op", "results.ta|ta", "prior 'random-w|random-w"})
    void aWholeEntryIsAcceptedWithItsLastWord(String entry, String word) {
        assertThat(new GroovyLines()
                        .parse(entry, entry.length(), Parser.ParseContext.ACCEPT_LINE)
                        .word())
                .isEqualTo(word);
    }

    @Property(seed = "1")
    void traxArgumentsSurviveQuoting(@ForAll Random random) {
        List<String> arguments = Stream.generate(() -> random.ints(6, 0, 7)
                        .mapToObj(i -> "a\"\\\n n$".substring(i, i + 1))
                        .collect(Collectors.joining()))
                .limit(3)
                .toList();
        TraxMessage message = new TraxMessage("frame", arguments);
        assertThat(message.line().lines()).hasSize(1);
        assertThat(TraxMessage.parse(message.line().strip())).contains(message);
    }
}
