package io.swarmgrid.text.points;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.TextFile;
import java.io.ByteArrayInputStream;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextTableTest {
  static final TableOptions UNSAID =
      new TableOptions(true, List.of(), List.of(), null, TableOptions.Sets.AS_MARKED);

  /** Returns the points of each set. */
  static double[][][] sets(TextTable table) {
    PointReader reader = new PointReader(table, Schema.ofFront("", List.of()));
    return table.sets().stream()
        .map(set -> reader.read(set).stream().map(Point::objectives).toArray(double[][]::new))
        .toArray(double[][][]::new);
  }

  private static double[][][] parse(byte[] bytes) {
    return sets(
        new TextTable(TextFile.decode("front.csv", bytes), UNSAID, List.of(), new TableNotices()));
  }

  private static double[][][] parse(String text) {
    return parse(text.getBytes(UTF_8));
  }

  @Property(seed = "1", tries = 20)
  void everyRowIsReadToTheNearestDouble(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> cells =
        Stream.generate(
                () ->
                    new BigInteger(random.nextInt(1, 90), random)
                        + List.of(".", ".5", "", ".000000000000000000001").get(random.nextInt(4))
                        + (random.nextBoolean() ? "" : "e" + random.nextInt(-340, 270)))
            .limit(200)
            .toList();
    String text =
        cells.stream().map(cell -> "-" + cell + " +" + cell + "\n").collect(Collectors.joining());
    assertThat(parse(text)[0])
        .isDeepEqualTo(
            cells.stream()
                .map(Double::parseDouble)
                .map(value -> new double[] {-value, value})
                .toArray(double[][]::new));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.5.2 3",
        "1e 3",
        "- 3",
        ". 3",
        "1e999 3",
        "1e-99999 3",
        "3 1e00001",
        "1-2 3",
        "3",
        "1 2 3",
        "1d 3",
        "0x1p3 3",
        "e5 3"
      })
  void aBadRowAmongPlainOnesIsNamed(String row) {
    assertThatThrownBy(() -> parse("0.5 1.5\n".repeat(1500) + row + "\n1.5 0.5\n"))
        .hasMessageStartingWith("front.csv, line 1501:");
  }

  @Property(seed = "1", tries = 1000)
  void readsTheSameSetsHoweverTheyWereSaved(@ForAll long seed) {
    Random random = new Random(seed);
    Function<List<String>, String> any = options -> options.get(random.nextInt(options.size()));
    String separator = any.apply(List.of(",", ", ", ";", "; ", "\t", " ", "   "));
    boolean decimalComma = !separator.startsWith(",") && random.nextBoolean();
    String quote = any.apply(List.of("", "", "\""));
    String end = any.apply(List.of("", separator)) + any.apply(List.of("\n", "\r\n", "\r"));
    int width = random.nextInt(2, 5);
    StringBuilder text =
        new StringBuilder(
            any.apply(List.of("", "\uFEFF"))
                + any.apply(List.of("", "# made in 2026, by hand\n", "Front of run 3\n\n")));
    text.append(
        random.nextBoolean()
            ? ""
            : IntStream.rangeClosed(1, width)
                .mapToObj(m -> quote + "f" + m + quote)
                .collect(Collectors.joining(separator, "", end)));
    double[][][] sets = new double[random.nextInt(1, 4)][random.nextInt(1, 5)][width];
    for (double[][] set : sets) {
      for (double[] point : set) {
        Arrays.setAll(
            point,
            m ->
                random.nextInt(4) == 0
                    ? random.nextInt(3)
                    : random.nextGaussian() * Math.pow(10, random.nextInt(-9, 9)));
        text.append(
            Arrays.stream(point)
                .mapToObj(
                    value ->
                        quote + Numbers.exact(value).replace('.', decimalComma ? ',' : '.') + quote)
                .collect(Collectors.joining(separator, "", end)));
      }
      text.append(any.apply(List.of(end, "#" + end, end + end)));
    }
    Charset charset =
        Charset.forName(any.apply(List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE")));
    assertThat(parse(text.toString().getBytes(charset))).as(text.toString()).isDeepEqualTo(sets);
  }

  @Property(seed = "1", tries = 1000)
  void anyBytesGivePointsOrAnErrorWithALine(@ForAll long seed) {
    Random random = new Random(seed);
    String alphabet = "0123456789.,;\t \n\n\"#e-+_fN\u00A0";
    String text =
        random
            .ints(random.nextInt(40), 0, alphabet.length())
            .mapToObj(i -> alphabet.substring(i, i + 1))
            .collect(Collectors.joining());
    try {
      assertThat(Arrays.stream(parse(text)).flatMap(Arrays::stream))
          .allMatch(point -> Arrays.stream(point).allMatch(Double::isFinite));
    } catch (InputException e) {
      assertThat(e).hasMessageMatching("(?s)front.csv, line \\d+: .*");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,2/3/4,5 | line 2: this line has 1 value, but line 1 has 2",
        "0.5 kg,0.2/3,4 | line 1: value 1 is '0.5 kg'",
        "1,2/3,,4 | line 2: value 2 is empty",
        "1 2/3 NaN | line 2: value 2 is 'NaN'",
        "nan nan/3 4 | line 1: value 1 is 'nan'",
        "1,2/oops/3,4 | line 2: value 1 is 'oops'",
        "1,2/3,#NUM! | line 2: value 2 is '#NUM!'",
        "0.5x,2/3,4 | line 1: value 1 is '0.5x'",
        "1 1e999 | line 1: value 2 is '1e999'",
        "1,5;2/1.234;2 | line 2: '1.234' may mean 1234 or 1.234",
        "950,4/\"2,000\",2 | line 2: '2,000' may mean 2000 or 2",
        "950;4/2,000;2 | line 2: '2,000' may mean 2000 or 2",
        "950 4/2,125 2 | line 2: '2,125' may mean 2125 or 2.125",
        "0.5;4/2,125;2 | line 2: '2,125' may mean",
        "1,5;4/2.000,5;2 | line 2: value 1 is '2.000,5'",
        "\"1,234,567\",4/5,2 | line 1: value 1 is '1,234,567'",
        "1 000\t4/2 000\t2 | line 1: value 1 is '1 000'",
        "f1,f2/950,4/2,000,2 | line 3: this line has 3 values under 2 headings",
        "f1,f2/oops,3/2,2 | line 2: value 1 is 'oops'",
        "# a,b/1,2/# b,a/3,4 | line 3: these are the headings again, in another order",
        "some/plain/words | line 1: no line of this file is a row of numbers"
      })
  void namesTheLineAndCauseOfWhatIsRaggedOrAmbiguous(String lines, String message) {
    assertThatThrownBy(() -> parse(lines.replace('/', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("front.csv, " + message);
  }

  @Test
  void refusesALegacyCodePageAndAFilePastTheLimit() {
    assertThatThrownBy(
            () -> TextFile.decode("a.yaml", "a: 1\nb: é".getBytes(StandardCharsets.ISO_8859_1)))
        .hasMessageContainingAll("line 2", "UTF-8");
    assertThatThrownBy(
            () ->
                TextFile.read("a.yaml", new ByteArrayInputStream(new byte[(1 << 20) + 1]), 1 << 20))
        .hasMessageContaining("limit of 1 MiB");
  }
}
