package io.swarmgrid.problem.external;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AnswerReaderTest {
  @TempDir Path folder;

  private Reading read(String text, String after, String key, String unit) throws IOException {
    Files.writeString(folder.resolve("log"), text.replace("\\n", "\n"));
    return new AnswerReader(List.of(new AnswerSource("v", "log", after, key, unit)))
        .read(folder)
        .get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          gain = 1\\ngain = 2\\nend                      | gain =  | 2
          gain_db             =  2.05e+01 at= 1e3        | gain_db = | 20.5
          gain=-.5                                       | gain =  | -0.5
          gain = 3\\nmax_gain = 9\\ngain2 = 8            | gain    | 3
          x1 4\\nx10 5                                   | x1      | 4
          area [m2] : 12.5                               | area    | 12.5
          rate (1/s) = 7                                 | rate    | 7
          stress (at 25 C) 7                             | stress  | 7
          peak v(2) in m^2 is 6                          | peak    | 6
          mass of CO2 = 12.5kg                           | mass    | 12.5
          pos = (1.5, 2)                                 | pos =   | 1.5
          f: [3]                                         | f:      | 3
          f: [np.float64(0.25), 2]                       | f:      | 0.25
          row,1.5,2.5                                    | row     | 1.5
          ENERGY  1.07755128D+03                         | ENERGY  | 1077.55128
          ENERGY  0.12340000-104                         | ENERGY  | 0.1234e-104
          cells: 1200.                                   | cells:  | 1200
          Total force (in N):\\n\\n ----\\n  -3.5E-01  2 | Total force | -0.35
          a+b (x) = 45%                                  | a+b (x) | 45
          gain = nan\\nother = 3                         | gain =  | NaN
          gain = -nan(ind) 4                             | gain =  | NaN
          gain = -1.#IND00                               | gain =  | NaN
          gain ********* 4                               | gain    | NaN
          gain = -inf 4                                  | gain =  | -Infinity
          """)
  void aMarkerGivesTheFirstNumberAfterItsLastOccurrence(String log, String marker, double value)
      throws IOException {
    Reading reading = read(log, marker, "", "");
    assertThat(reading.absent()).as(reading.found()).isFalse();
    assertThat((Double) reading.value()).isEqualTo((Double) value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          gains = 3                      | no marker 'gain'
          gain = 1\\ngain =              | no number follows
          gain = \\npower = 3            | no number follows
          gain = , power = 3             | no number follows
          gain failed after 20 steps     | no number follows
          gain = 3.3k                    | scale factor
          gain = 10MEG                   | scale factor
          gain = 3,14                    | not one number
          gain = 1,234.5                 | not one number
          gain = 1.234.567               | not one number
          """)
  void whatCouldBeMisreadIsNotRead(String log, String why) throws IOException {
    Reading reading = read(log, "gain", "", "");
    assertThat(reading.absent()).isTrue();
    assertThat(reading.found()).contains(why);
  }

  @Test
  void aUnitMustBeTheOneThatTheJobNames() throws IOException {
    assertThat(read("T = 300K", "T =", "", "K").value()).isEqualTo(300);
    assertThat(read("u = 1.2 V", "u =", "", "V").value()).isEqualTo(1.2);
    assertThat(read("u = 900 mV", "u =", "", "V").found()).contains("is not 'V'");
  }

  @Test
  void aMarkerIsFoundFarFromTheEndOfALog() throws IOException {
    assertThat(
            read("gain = 1\ngain = 7\n" + "step done\n".repeat(20_000), "gain =", "", "").value())
        .isEqualTo(7);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"a": {"cost": 9}, "cost": 1.5}                       | cost        | 1.5
          {"a": {"cost": 9}, "cost": 1.5}                       | a.cost      | 9
          {"a.b": 2}                                            | a.b         | 2
          {"modes": [{"hz": 4}, {"hz": 5}]}                     | modes[1].hz | 5
          [{"hz": 4}, {"hz": 5}]                                | 0.hz        | 4
          [1] start\\n{\\n "cost": "2e3"\\n}\\ndone {x}         | cost        | 2000
          {"cost": 3}\\n{"cost": 2}\\n{"done": true}            | cost        | 2
          {"cost": 3, "all": [\\n{"cost": 2}\\n]}               | cost        | 3
          {"ok": true}                                          | ok          | 1
          {"cost": NaN}                                         | cost        | NaN
          {"cost": null}                                        | cost        | NaN
          """)
  void aKeyGivesItsLastValue(String json, String key, double value) throws IOException {
    Reading reading = read(json, "", key, "");
    assertThat(reading.absent()).as(reading.found()).isFalse();
    assertThat((Double) reading.value()).isEqualTo((Double) value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"a": {"cost": 9}}             | no JSON with a number under the key 'cost'
          {"cost": 3}\\n{"cost": 2       | JSON cannot be read
          {"cost": "high"}               | not a number
          """)
  void jsonWithoutTheValueSaysWhy(String json, String why) throws IOException {
    assertThat(read(json, "", "cost", ""))
        .matches(Reading::absent)
        .extracting(Reading::found)
        .asString()
        .contains(why);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.07755128D+03 2",
        "1077.55128,2",
        "[1077.55128, 2]",
        "[1] 1077.55128 2",
        "1077.55128\t2 \r\n\n"
      })
  void withoutEitherTheValuesAreThoseOfTheLastLine(String line) throws IOException {
    Files.writeString(folder.resolve("log"), " *** SOLVER v2.1 ***\n3 4\n" + line);
    List<AnswerSource> sources =
        Stream.of("a", "b").map(name -> new AnswerSource(name, "log", "", "", "")).toList();
    assertThat(new AnswerReader(sources).read(folder))
        .extracting(Reading::value)
        .containsExactly(1077.55128, 2.0);
    assertThat(new AnswerReader(sources.subList(0, 1)).read(folder).get(0).found())
        .contains("and not 1 number");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1077.551 *********",
        "1077.551 None",
        "nan",
        "1077,551 2,5",
        "1077.551 FAIL",
        "1.0776k 2000m",
        ""
      })
  void aLastLineWithoutEveryNumberGivesNoValue(String line) throws IOException {
    Files.writeString(folder.resolve("log"), line + "\n");
    List<AnswerSource> sources =
        Stream.of("a", "b").map(name -> new AnswerSource(name, "log", "", "", "")).toList();
    assertThat(new AnswerReader(sources).read(folder).get(1).value()).isNaN();
  }
}
