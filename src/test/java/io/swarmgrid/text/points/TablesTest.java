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
        Arguments.of(",0,1/0,1.0,3.0/1,2.0,2.0/2,3.0,1.0", "", "1=6", "Passed over: column 1."),
        Arguments.of(
            "id,f1,f2/0,1,3/1,2,2/2,3,1",
            "",
            "1=6",
            "Objectives: 'f1', 'f2'. Passed over: 'id'. 3 rows, none left out."),
        Arguments.of(",Unnamed: 0,f1,f2/0,7,1,3/1,2,2,2/2,9,3,1", "", "1=6", "'Unnamed: 0'"),
        Arguments.of("#,f1,f2/1,1,3/2,2,2/3,3,1", "", "1=6", "Passed over: column 1."),
        Arguments.of("when,a,b/2026-01-01,1,3/2026-01-02,2,2", "", "1=5", "Passed over: 'when'"),
        Arguments.of("f1,f2,x1,x2/1,3,9,9/2,2,9,9/3,1,9,9", "", "1=6", "Passed over: 'x1', 'x2'"),
        Arguments.of(
            "0,1/1.0,3.0/2.0,2.0/3.0,1.0", "", "1=6", "line 1: this line is read as pandas'"),
        Arguments.of("0,1/1,3/2,2/3,1", "--header yes", "1=6", "Objectives: '0', '1'"),
        Arguments.of("0,1/1,3/0,1", "--header yes", "1=12", "2 rows"),
        Arguments.of("0,1/1,3/2,2/3,1", "--header no", "1=12", ""),
        Arguments.of("0,1/0.5,0.5/1,0", "", "1=15.25", ""),
        Arguments.of("0,1/0.5,0.5", "", "1=13.75", "line 1: this line is read as a point"),
        Arguments.of(
            "0,1,2/9.5,1.0,3.0/9.5,2.0,2.0/9.5,3.0,1.0",
            "--objectives-in 1,2",
            "1=6",
            "name headings"),
        Arguments.of("f1,f2/1,3/,/2,2/3,1", "--sets one", "1=6", "3 rows"),
        Arguments.of("f1,f2/1,3/,/2,2/3,1", "--sets each", "1=3 2=5", "3 rows"),
        Arguments.of("1,3/,/2,2/3,1", "", "1=3 2=5", "line 3: a second set starts here"),
        Arguments.of("f1,f2/1,3/2,2/3,1/,/,", "", "1=6", "3 rows"),
        Arguments.of(
            ",f1,f2/0,,/1,1,3/2,2,2/3,3,1",
            "",
            "1=6",
            "4 rows, 1 left out: 1 without objectives (line 2)"),
        Arguments.of(
            "\"\",\"f1\",\"f2\"/\"1\",1,3/\"2\",NA,NA/\"3\",2,2/\"4\",3,1",
            "",
            "1=6",
            "without objectives (line 3)"),
        Arguments.of("\"f1\" \"f2\"/\"1\" 1 3/\"2\" 2 2/\"3\" 3 1", "", "1=6", "over: column 1"),
        Arguments.of("f1 f2/1 1 3/2 2 2/3 3 1", "--objectives-in f1,f2", "1=6", "over: column 1"),
        Arguments.of(
            "\"f1\";\"f2\"/\"a b\";1,0;3/\"c\";2;2/\"d\";3;1", "", "1=6", "over: column 1"),
        Arguments.of(
            "sep=;/Front of run 3;;;/;;;/;mass;cost;note/;1,0;3;/;2;2,0;/;3;1;",
            "",
            "1=6",
            "Objectives: 'mass', 'cost'"),
        Arguments.of(
            "name\tcost (EUR)\tmass/Beam 1\t3\t1/Beam 2\t2\t2/Beam 3\t1\t3",
            "",
            "1=6",
            "over: 'name'"),
        Arguments.of("# x f1 f2/9 1 3/9 2 2/9 3 1", "--objectives-in f1,f2", "1=6", "over: 'x'"),
        Arguments.of(
            "id,mass,cost/,kg,EUR/0,1,3/1,2,2/2,3,1",
            "",
            "1=6",
            "line 2: this line is passed over, as units"),
        Arguments.of("id,a,b,feasible/,kg,EUR,/1.0,1,3,yes/2.0,0,0,no", "", "1=3", "as units"),
        Arguments.of("x,3/2,2/3,1", "", "1=5", "read as headings, though it holds a number"),
        Arguments.of("9 1 3/9 2 2/9 3 1", "--objectives-in 2,3", "1=6", ""),
        Arguments.of("1,3\r\r/2,2\r\r/3,1\r\r/", "", "1=6", ""),
        Arguments.of("1\t\t3/2.0000000\t2/3\t\t1 # the last", "", "1=6", ""),
        Arguments.of("1.0D+00 0.3D+01/np.float64(2.0) 2/3 1", "", "1=6", ""),
        Arguments.of("\"1,000\",\"3,0\"/2,2/3,1", "", "1=6", ""),
        Arguments.of("1,000\t3,000/2,000\t2,000", "", "1=5", "line 1: '1,000' is read as 1."),
        Arguments.of("1.000;3/2;2", "", "1=5", "line 1: '1.000' is read as 1."),
        Arguments.of(
            "% instance = 1/% evaluation | 2 objectives/1\t1\t3\t/5\t2\t2\t/% evaluations = 9/%"
                + " instance = 2/1\t3\t3\t/% evaluations = 9",
            "--objectives-in 2,3 --sets each", "1=5 2=1", ""),
        Arguments.of(
            TRIALS,
            "",
            "1=6",
            "5 rows, 2 left out: 1 not completed by 'state' (line 2), 1 infeasible by"
                + " 'system_attrs_constraints' (line 5)."),
        Arguments.of(TRIALS, "--objectives-in values_0,values_1", "1=6", "2 left out"),
        Arguments.of(
            TRIALS.replaceAll("([\\[ ])(-?\\d[-.e\\d]*)(?=[,\\]])", "$1np.float64($2)"),
            "",
            "1=6",
            "2 left out"),
        Arguments.of(
            "a,b,is_feasible/1,3,True/0,0,False/2,2,True/0,0,",
            "",
            "1=5",
            "2 infeasible by 'is_feasible' (first at line 3)"),
        Arguments.of("a,b,Feasible/0,0,0/2,2,1", "", "1=4", "1 infeasible"),
        Arguments.of("a,b,infeasible/0,0,yes/2,2,no", "", "1=4", "1 infeasible"),
        Arguments.of(
            "a,b,trial_status/0,0,EARLY_STOPPED/2,2,COMPLETED", "", "1=4", "1 not completed"),
        Arguments.of("F1,F2,CV/0,0,0.5/2,2,0.0", "", "1=4", "1 infeasible by 'CV'"),
        Arguments.of("a,b,cv/1,3,12/2,2,7", "--objectives-in a,b", "1=5", "Passed over: 'cv'"),
        Arguments.of("mass,violation/1,3/2,2/3,0", "", "1=7", "Objectives: 'mass', 'violation'"),
        Arguments.of(
            "algorithm,f1,f2,run/a,1,3,1/a,1,2,2/a,2,2,1/a,3,1,1/a,2,1,2",
            "",
            "1=6 2=8",
            "Sets: 'algorithm', 'run'"),
        Arguments.of(
            "tool,f1,f2,k/a,1,3,7/a,2,2,7/a,3,1,7/a,1,2,2/a,2,1,2",
            "--objectives-in f1,f2 --set-in k",
            "7=6 2=8",
            "Sets: 'k'"),
        Arguments.of("1 3 1/2 2 1/3 1 1/1 2 2/2 1 2", "--set-in 3", "1=6 2=8", ""),
        Arguments.of("f1,f2,seed/1,3,1/2,2,2/3,1,3", "--sets one", "1=6", "Passed over: 'seed'"),
        Arguments.of(
            "1 3/2 2",
            "--maximize 2",
            "1=0",
            "no point is better than the reference point in objective 2"),
        Arguments.of("1 5/5 1", "", "1=0", "in all objectives at once"));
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
        "span,a,b/3 m,1,3/4 m,2,2 | '' | line 2: this line has 3 values | --objectives-in",
        "k,f1,f2/a,about 1,3/b,2,2/c,3,1 | --objectives-in 2,3 | line 2: value 2 is | remove the"
            + " line",
        "mass,cost/1,3 | --objectives-in mas,cost | line 2: unknown heading | mass",
        "1,3 | --objectives-in 0,1 | line 1: --objectives-in names column 0 | from 1",
        "1,3 | --objectives-in 1,1 | line 1: --objectives-in names column 1, but that is picked"
            + " twice | once"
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

  /** The points (1,5) and (2,4) are the reference front, so both distances are 0. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "mass,cost/1,5/2,4 | Cost (EUR),Mass (kg)/5,1/4,2",
        "w,mass,cost/9,1,5/8,2,4 | values_cost,values_mass/5,1/4,2",
        "mass_kg,cost_eur/1,5/2,4 | h,cost,mass,feasible/7,5,1,yes/7,4,2,yes/7,0,0,no",
        "f0,f1/1,5/2,4 | f1,f2/1,5/2,4",
        "a,b/1,5/2,4 | 1 5/2 4"
      })
  void theReferenceFrontIsMatchedByNameAndTheReferencePointKeepsTheFilesOrder(
      String points, String reference) throws IOException {
    Cli score =
        Cli.of(
            "score",
            Files.writeString(folder.resolve("points.csv"), points.replace('/', '\n')),
            "--reference-front",
            Files.writeString(folder.resolve("reference.csv"), reference.replace('/', '\n')),
            "--reference-point=3,6",
            "--indicators=igd,gd,hv",
            "--format=csv");
    assertThat(volumes(score)).isEqualTo("1=0 1=0 1=3");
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
