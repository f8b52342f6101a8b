package org.voxtouch.demo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.voxtouch.demo.testing.Cli;

class TerminalTest {
    @Test
    void lettersThatTheCodePageLacksAreRestoredButWildcardsStayExpanded() {
        assertThat(Terminal.restore(
                        new String[] {"rig", "laka.yml", "??.yml"},
                        List.of("java", "-jar", "x", "rig", "łąka.yml", "日本.yml")))
                .containsExactly("rig", "łąka.yml", "日本.yml");
        assertThat(Terminal.restore(
                        new String[] {"rig", "a.yml", "b.yml"}, List.of("java", "-jar", "x", "rig", "*.yml")))
                .containsExactly("rig", "a.yml", "b.yml");
    }

    @Test
    void impossibleFileNameIsExplained() {
        Cli result = Cli.run("rig", "a\0b.yml");

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("cannot be a file's name").doesNotContain("Exception");
    }
}
