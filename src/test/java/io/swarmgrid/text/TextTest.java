package io.swarmgrid.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
  @Property(seed = "1", tries = 2000)
  void aNumberReadsBackAsItWasWritten(@ForAll long seed) {
    double value = Double.longBitsToDouble(new Random(seed).nextLong() & ~(1L << 52));
    assertThat(Numbers.parse(Numbers.exact(value))).hasValue(value);
  }

  @ParameterizedTest
  @CsvSource({"0.1, 0.1", "2e-3, 0.002", "1e23, 1e23", "100, 100", "-0.0, 0", "1.5e-9, 1.5e-9"})
  void aNumberHasItsShortestSpelling(double value, String text) {
    assertThat(Numbers.exact(value)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({
    "1.0D+03, 1000",
    "-.25d-2, -0.0025",
    "0.1234-104, 1.234e-105",
    "0.5+101, 5e100",
    "np.float64(-1.0), -1",
    "np.int32(7), 7",
    "np.float64(nan), NaN",
    "*****, NaN",
    "None, NaN",
    "-nan(ind), NaN",
    "-1.#INF00, -Infinity",
    "1.0D+999, Infinity"
  })
  void aNumberIsReadAsOtherProgramsPrintIt(String word, double value) {
    assertThat(Double.valueOf(PrintedNumber.parse(word).orElseThrow())).isEqualTo((Double) value);
  }

  @ParameterizedTest
  @CsvSource({"2024-101", "1.5-2", "1.5k", "1.0f", "float64", "D3", "'2,000'", "0x1F", "''"})
  void noPartOfAWordIsTakenForANumber(String word) {
    assertThat(PrintedNumber.parse(word)).isEmpty();
  }

  @Test
  void wholeNumbersMayBeGroupedOrScientificButNotAmbiguous() {
    assertThat(
            Stream.of("25000", "25_000", "2.5e4", "25000.0")
                .map(text -> Numbers.whole("n", text, 1, 1_000_000)))
        .containsOnly(25_000L);
    assertThatThrownBy(() -> Numbers.whole("n", "25.000", 1, 1_000_000))
        .hasMessageContaining("could mean 25 or 25000");
    assertThatThrownBy(() -> Numbers.whole("n", "25,000", 1, 1_000_000))
        .hasMessageContaining("no commas");
    assertThatThrownBy(() -> Numbers.whole("n", "2.5", 1, 9)).hasMessageContaining("whole number");
  }

  @Test
  void csvKeepsTextAsText() {
    assertThat(
            Csv.of(
                List.of("a"),
                List.of(List.of("=1+1", "it's", "x,\"y\"", "007", -0.5, "-0.5", "@cmd"))))
        .isEqualTo("a\n'=1+1,it's,\"x,\"\"y\"\"\",007,-0.5,-0.5,'@cmd\n");
  }

  @Property(seed = "1")
  void aFileNameStaysInItsFolderAndIsNewEachTime(@ForAll String label) {
    FileNames names = new FileNames();
    String first = names.unique("../" + label);
    assertThat(first).matches("[A-Za-z0-9][\\w.-]*").doesNotContain("..");
    assertThat(names.unique("../" + label.toUpperCase(Locale.ROOT)))
        .isNotEqualToIgnoringCase(first);
  }

  @Test
  void quotedTextInAJobKeepsItsTabsAndNoBreakSpacesWhileThoseOfTheLayoutAreSpaces() {
    String yaml =
        "top:/\tdouble:\t\"a,\tb\u00A0😀:\t#\"/\tlist: [\t'x\u00A0y',\u00A0'[\t']/block: |/\tfirst,\t1/\t\tsecond\u00A0\t/last:\u00A0 1"
            .replace('/', '\n');
    Map<String, YamlNode> root = YamlParser.parse(new TextFile("job.yaml", yaml)).fields("");
    Map<String, YamlNode> top = root.get("top").fields("");
    assertThat(top.get("double").text("")).isEqualTo("a,\tb\u00A0😀:\t#");
    assertThat(top.get("list").items("").stream().map(item -> item.text("")))
        .containsExactly("x\u00A0y", "[\t");
    assertThat(root.get("block").text("")).isEqualTo("first,\t1\n\tsecond\u00A0\t\n");
    assertThat(
            YamlParser.parse(new TextFile("job.yaml", "a: |\n  \tb\n  c\u00A0\n"))
                .fields("")
                .get("a")
                .text(""))
        .isEqualTo("\tb\nc\u00A0\n");
    assertThat(root.get("last").text("")).isEqualTo("1");
  }
}
