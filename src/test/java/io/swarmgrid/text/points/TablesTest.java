package io.swarmgrid.text.points;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.swarmgrid.Cli;
import io.swarmgrid.Fixtures;
import io.swarmgrid.job.Job;
import io.swarmgrid.job.read.JobReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/**
 * Tables as data frames and spreadsheets save them. Each front is (1,3), (2,2), (3,1) or says so.
 */
class TablesTest {
  private static final String TRIALS =
      "number,values_0,values_1,datetime_start,duration,params_x,system_attrs_constraints,user_attrs_log,state/0,,,2026-01-01"
          + " 10:00:00.1,0 days 00:00:01,0.5,,\"it broke,/badly\",FAIL/1,1.0,3.0,2026-01-01"
          + " 10:00:00.1,0 days 00:00:01,0.1,\"[-1.0, 0.0]\",a #1,COMPLETE/2,0.0,0.0,2026-01-01"
          + " 10:00:00.1,0 days 00:00:01,0.1,\"[-1.5, 1e-07]\",,COMPLETE/3,2.0,2.0,2026-01-01"
          + " 10:00:00.1,0 days 00:00:01,0.2,\"[-1e-05, -20.5]\",,COMPLETE/4,3.0,1.0,2026-01-01"
          + " 10:00:00.1,0 days 00:00:01,0.3,\"[0.0, 0.0]\",,COMPLETE";

  @TempDir Path folder;

  private Cli score(byte[] content, String options) throws IOException {
    Path file = Files.write(folder.resolve("front.csv"), content);
    return Cli.of(
        Stream.concat(
                Stream.of("score", file, "--reference-point", "4,4", "--format", "csv"),
                Pattern.compile(" ").splitAsStream(options).filter(word -> !word.isEmpty()))
            .toArray());
  }

  private Cli score(String lines, String options) throws IOException {
    return score(lines.replace('/', '\n').getBytes(UTF_8), options);
  }

  private static String volumes(Cli score) {
    return score.succeeded().rows().stream()
        .map(row -> row.get(0) + "=" + row.get(2))
        .collect(Collectors.joining(" "));
  }

  static Stream<Arguments> tables() {
    return Stream.of(
        Arguments.of(
            ",0,1/0,1.0,3.0/1,2.0,2.0/2,3.0,1.0", "", "1=6", "line 2: left out, as row numbers"),
        Arguments.of(
            "id,f1,f2/0,1,3/1,2,2/2,3,1", "", "1=6", "left out, as row numbers or words: 'id'"),
        Arguments.of(",Unnamed: 0,f1,f2/0,7,1,3/1,2,2,2/2,9,3,1", "", "1=6", "'Unnamed: 0'"),
        Arguments.of("#,f1,f2/1,1,3/2,2,2/3,3,1", "", "1=6", "'#'"),
        Arguments.of(
            "0,1/1.0,3.0/2.0,2.0/3.0,1.0", "", "1=6", "line 1: this line is read as pandas'"),
        Arguments.of("0,1/1,3/2,2/3,1", "--header yes", "1=6", ""),
        Arguments.of("0,1/1,3/2,2/3,1", "--header no", "1=12", ""),
        Arguments.of("0,1/0.5,0.5/1,0", "", "1=15.25", ""),
        Arguments.of("0,1/0.5,0.5", "", "1=13.75", "line 1: this line is read as a point"),
        Arguments.of(
            "0,1,2/9.5,1.0,3.0/9.5,2.0,2.0/9.5,3.0,1.0",
            "--objectives-in 1,2",
            "1=6",
            "name headings"),
        Arguments.of("f1,f2/1,3/,/2,2/3,1", "--sets one", "1=6", ""),
        Arguments.of("f1,f2/1,3/,/2,2/3,1", "--sets each", "1=3 2=5", ""),
        Arguments.of("1,3/,/2,2/3,1", "", "1=3 2=5", "line 3: a second set starts here"),
        Arguments.of("f1,f2/1,3/2,2/3,1/,/,", "", "1=6", ""),
        Arguments.of(
            ",f1,f2/0,,/1,1,3/2,2,2/3,3,1",
            "",
            "1=6",
            "line 2: this row is left out: every objective is missing"),
        Arguments.of(
            "\"\",\"f1\",\"f2\"/\"1\",1,3/\"2\",NA,NA/\"3\",2,2/\"4\",3,1",
            "",
            "1=6",
            "line 3: this row is left out"),
        Arguments.of("\"f1\" \"f2\"/\"1\" 1 3/\"2\" 2 2/\"3\" 3 1", "", "1=6", "row numbers"),
        Arguments.of("f1 f2/1 1 3/2 2 2/3 3 1", "--objectives-in f1,f2", "1=6", ""),
        Arguments.of(
            "\"f1\";\"f2\"/\"a b\";1,0;3/\"c\";2;2/\"d\";3;1", "", "1=6", "row numbers or words"),
        Arguments.of(
            "sep=;/Front of run 3;;;/;;;/;mass;cost;note/;1,0;3;/;2;2,0;/;3;1;", "", "1=6", ""),
        Arguments.of(
            "name\tcost (EUR)\tmass/Beam A\t3\t1/Beam B\t2\t2/Beam C\t1\t3", "", "1=6", "'name'"),
        Arguments.of("# x f1 f2/9 1 3/9 2 2/9 3 1", "--objectives-in f1,f2", "1=6", ""),
        Arguments.of("id,mass,cost/,kg,EUR/0,1,3/1,2,2/2,3,1", "", "1=6", "'id'"),
        Arguments.of("x,3/2,2/3,1", "", "1=5", "read as headings, though it holds a number"),
        Arguments.of("9 1 3/9 2 2/9 3 1", "--objectives-in 2,3", "1=6", ""),
        Arguments.of("1,3\r\r/2,2\r\r/3,1\r\r/", "", "1=6", ""),
        Arguments.of(TRIALS, "", "1=6", "line 2: this row is left out: the trial is not complete"),
        Arguments.of(
            TRIALS,
            "--objectives-in values_0,values_1",
            "1=6",
            "line 5: this row is left out: the trial breaks"),
        Arguments.of(
            "algorithm,f1,f2,run/a,1,3,1/a,1,2,2/a,2,2,1/a,3,1,1/a,2,1,2",
            "",
            "1=6 2=8",
            "sets are told apart by 'algorithm', 'run'"),
        Arguments.of(
            "tool,f1,f2,k/a,1,3,7/a,2,2,7/a,3,1,7/a,1,2,2/a,2,1,2",
            "--objectives-in f1,f2 --set-in k",
            "7=6 2=8",
            ""),
        Arguments.of("1 3 1/2 2 1/3 1 1/1 2 2/2 1 2", "--set-in 3", "1=6 2=8", ""),
        Arguments.of(
            "f1,f2,seed/1,3,1/2,2,2/3,1,3", "--sets one", "1=6", "'seed' is no objective"));
  }

  @ParameterizedTest
  @MethodSource("tables")
  void givesItsVolumesAndSaysWhatItLeftOut(
      String lines, String options, String volumes, String word) throws IOException {
    Cli score = score(lines, options);
    assertThat(volumes(score)).isEqualTo(volumes);
    assertThat(score.err()).contains(word);
    assertThat(score.err().isEmpty()).as(score.err()).isEqualTo(word.isEmpty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "f1,f2/1,3/,/2,2/3,1 | '' | line 3: this row is empty | --sets one",
        "0,1/1,3/2,2/3,1 | '' | line 1: this line may be pandas' | --header yes",
        "f1,f2/1,3/2,/3,1 | '' | line 3: value 2 is empty | remove the line",
        "a,b,c/7,1,3/5,2,2 | '' | line 2: this line has 3 values | --objectives-in",
        "when,f1,f2/2026-01-01,1,3/2026-01-02,2,2 | '' | line 2: value 1 is | --objectives-in",
        "k,f1,f2/a,about 1,3/b,2,2/c,3,1 | --objectives-in 2,3 | line 2: value 2 is | remove the"
            + " line",
        "mass,cost/1,3 | --objectives-in mas,cost | line 2: unknown heading | mass",
        "1,3 | --objectives-in 0,1 | line 1: --objectives-in names column 0 | from 1",
        "1,3 | --objectives-in 1,1 | line 1: column 1 is picked twice | once"
      })
  void whatIsAmbiguousIsRefusedWithItsLineAndCure(
      String lines, String options, String cause, String cure) throws IOException {
    assertThat(score(lines, options).exited(2).err()).contains(cause, cure);
  }

  @Test
  void packedFilesAndALegacyHeadingAreRead() throws IOException {
    byte[] table = "Größe;Kosten €\n1,0;3\n2;2\n3;1\n".getBytes(Charset.forName("windows-1252"));
    assertThat(volumes(score(table, "--objectives-in Größe,2"))).isEqualTo("1=6");
    ByteArrayOutputStream gzip = new ByteArrayOutputStream();
    ByteArrayOutputStream xz = new ByteArrayOutputStream();
    try (OutputStream one = new GZIPOutputStream(gzip);
        OutputStream other = new XZOutputStream(xz, new LZMA2Options(1))) {
      one.write(table);
      other.write(table);
    }
    for (byte[] packed : List.of(gzip.toByteArray(), xz.toByteArray())) {
      assertThat(volumes(score(packed, ""))).isEqualTo("1=6");
      assertThat(score(Arrays.copyOf(packed, packed.length - 9), "").exited(2).err())
          .contains("does not unpack");
    }
    assertThat(score("PK\u0003\u0004", "").exited(2).err()).contains("Save the sheet as CSV");
  }

  @Test
  void aReferenceFrontsHeadingsDecideItsOrder() throws IOException {
    Files.writeString(folder.resolve("front.csv"), "id,f2,f1\n0,5,1\n1,4,2\n");
    Job job =
        JobReader.read(
            Files.writeString(
                folder.resolve("job.yaml"),
                "{algorithms: smpso, problems: {name: zdt1, reference-front: front.csv}}"));
    assertThat(job.experiments().get(0).problems().get(0).reference().points())
        .isDeepEqualTo(Fixtures.points("1 5; 2 4"));
    assertThat(job.warnings()).singleElement().asString().contains("'id'");
  }
}
