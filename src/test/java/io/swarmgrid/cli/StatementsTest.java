package io.swarmgrid.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swarmgrid.text.TextFile;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StatementsTest {
  private static List<String> split(String text) throws IOException {
    Statements statements = new Statements("input", new StringReader(text));
    List<String> all = new ArrayList<>();
    for (Optional<TextFile> next = statements.next(); next.isPresent(); next = statements.next()) {
      all.add(next.get().text());
    }
    return all;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SELECT 'a;b', \"c;d\", `e;f`;",
        "SELECT 'it''s;', 'it\\'s;', '\\\\';",
        "SELECT r'\\', `\\`;",
        "SELECT 1 WHERE x = 1 OR'\\';' = y;",
        "SELECT 1 /* ; /* ' ; */ ; **/ - -2 / 3 * 4;",
        "SELECT /*+ BROADCAST(a) */ '--', '/*';"
      })
  void onlyASemicolonOutsideQuotesAndCommentsEndsAStatement(String statement) throws IOException {
    assertThat(split(statement + " SELECT 2")).containsExactly(statement, "SELECT 2");
  }

  @Test
  void emptyStatementsArePassedOverAndLinesKeepTheirNumbers() throws IOException {
    assertThat(split("\uFEFF;; -- it's; nothing\r\n/* a\n */ SELECT -- ;\n1;\n;SELECT 2; -- end"))
        .containsExactly("\n\nSELECT -- ;\n1;", "\n\n\n\nSELECT 2;");
  }

  /** Otherwise the statements within it would be passed over without a word. */
  @Test
  void aCommentThatNeverEndsIsLeftForTheParserToRefuse() throws IOException {
    assertThat(split("SELECT 1;\n/* SELECT 2;")).containsExactly("SELECT 1;", "\n/* SELECT 2;");
  }

  @Test
  void aStatementHasALimit() {
    assertThatThrownBy(() -> split("SELECT 1;\nSELECT '" + "x".repeat(1 << 20)))
        .hasMessageStartingWith("input, line 2: a statement may have 1 MiB");
  }
}
