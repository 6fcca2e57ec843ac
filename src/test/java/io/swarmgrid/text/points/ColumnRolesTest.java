package io.swarmgrid.text.points;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swarmgrid.api.Constraint;
import io.swarmgrid.api.Variable;
import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.TextFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables of a beam. Its one feasible design has w = 3, wood = elm, mass = 10 and cost = 5. */
class ColumnRolesTest {
  private static final Schema BEAM =
      new Schema(
          "the beam",
          Schema.Rows.SOLUTIONS,
          List.of("mass", "cost"),
          List.of("w", "wood"),
          List.of(Variable.real("w", 0, 9), Variable.words("wood", "oak", "elm")),
          List.of(Constraint.atMost("stress", 250), Constraint.atLeast("margin", 1)));

  private static final Schema NUMBERED =
      new Schema(
          "zdt",
          Schema.Rows.SOLUTIONS,
          Schema.numbered("f", 2),
          Schema.numbered("x", 2),
          List.of(),
          List.of());

  private final TableNotices remarks = new TableNotices();

  private String read(String lines, Schema schema, String... picks) {
    TextTable table =
        new TextTable(
            TextFile.decode("t.csv", lines.replace(" / ", "\n").getBytes(UTF_8)),
            new TableOptions(true, List.of(picks), List.of(), null, TableOptions.Sets.ONE),
            List.of(schema),
            remarks);
    return new PointReader(table, schema)
        .readAll().stream()
            .map(point -> Numbers.vector(point.objectives()) + Numbers.vector(point.variables()))
            .collect(Collectors.joining(" "));
  }

  @Property(seed = "1", tries = 300)
  void columnsAreFoundInAnyOrderAndAnyToolsSpelling(@ForAll long seed) {
    Random random = new Random(seed);
    Map<String, List<String>> cells =
        Map.of(
            "mass", List.of("10", "1", "1"),
            "cost", List.of("5.0", "1.0", "1.0"),
            "w", List.of("3", "4", "5"),
            "wood", List.of("elm", "oak", "oak"),
            "stress", List.of("250", "250.5", "0"),
            "margin", List.of("1", "7", "0.99"),
            "seconds", List.of("0.25", "0.5", "2"),
            "note", List.of("good", "bent", "thin"));
    List<String> order = new ArrayList<>(cells.keySet().stream().sorted().toList());
    Collections.shuffle(order, random);
    String separator = List.of(",", ";", "\t", " ").get(random.nextInt(4));
    List<String> spellings =
        List.of("%s", "%S", "%s (kg)", "%s[mm]", "%s_MPa", "user_attrs_%s", "config/%s", "p.%s");
    StringBuilder text =
        new StringBuilder(List.of("", "# ", "%", "A beam\n").get(random.nextInt(4)))
            .append(
                order.stream()
                    .map(name -> String.format(Locale.ROOT, spellings.get(random.nextInt(8)), name))
                    .collect(Collectors.joining(separator)));
    for (int row : List.of(1, 0, 2)) {
      text.append(
          order.stream()
              .map(name -> cells.get(name).get(row))
              .collect(Collectors.joining(separator, "\n", "")));
    }
    assertThat(read(text.toString(), BEAM)).as(text.toString()).isEqualTo("(10, 5)(3, 1)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          values_cost,values_mass / 5,10 | (10, 5)() | 'values_mass' as 'mass', 'values_cost' as 'cost'
          values_0,values_1,params_wood,params_w / 10,5,elm,3 | (10, 5)(3, 1) | by position: 'values_0' as 'mass'
          values_0,values_1,params_a,params_b / 10,5,1,3 | (10, 5)() | Passed over: 'params_a', 'params_b'
          cost,weight / 5,10 | (10, 5)() | by position: 'weight' as 'mass', 'cost'
          total cost,total mass / 5,10 | (10, 5)() | by position: 'total mass' as 'mass'
          cost_per_mass,price / 10,5 | (10, 5)() | by position: 'cost_per_mass' as 'mass'
          10 5 | (10, 5)() | by position: column 1 as 'mass', column 2 as 'cost'
          a,b,mass,price / 3,1,10,5 | (10, 5)(3, 1) | Variables, by position: 'a' as 'w'
          mass,cost,stress_ok / 10,5,999 | (10, 5)() | Passed over: 'stress_ok'
          mass,cost,stress / 10,5,0 / 1,1,nan / 1,1, | (10, 5)() | 2 infeasible by 'stress' (first at line 3)
          mass,cost,w,wood / 10,5,3,ash | (10, 5)() | line 2: a variable here is missing or has no legal value
          Cheap, light / cost,mass / EUR,kg / 5,10 | (10, 5)() | Objectives: 'mass', 'cost'
          """)
  void whatIsNotNamedGoesByPositionAndIsSaid(String lines, String points, String remark) {
    assertThat(read(lines, BEAM)).isEqualTo(points);
    assertThat(String.join("\n", remarks.list())).contains(remark);
  }

  @Test
  void oneLineSaysItAllAndIsAWarningOnlyWhereThereIsCauseForDoubt() {
    read("id,cost,Mass / 0,5,10", BEAM);
    read("id,cost,Mass / 0,5,10 / 1,6,9", BEAM);
    read("mass (g),cost / 5,10", Schema.ofFront("", List.of("mass (kg)", "cost")));
    assertThat(remarks.list())
        .containsExactly(
            "note: t.csv: Objectives: 'Mass' as 'mass', 'cost'. Passed over: 'id'. 3 rows, none"
                + " left out.",
            "t.csv: Objectives: 'mass (g)' as 'mass (kg)' (not converted), 'cost'. 1 row, none left"
                + " out.");
  }

  @Test
  void numberedNamesMayCountFromZero() {
    assertThat(read("f1,f0,params_x1,params_x0 / 2,1,4,3", NUMBERED)).isEqualTo("(1, 2)(3, 4)");
    assertThat(read("f2,f1,x[0],x[1] / 2,1,3,4", NUMBERED)).isEqualTo("(1, 2)(3, 4)");
  }

  @Test
  void pickedColumnsKeepTheirOrderUnlessTheyBearTheProblemsOwnNames() {
    assertThat(read("cost,mass / 5,10", BEAM, "cost", "mass")).isEqualTo("(10, 5)()");
    assertThat(read("mass,cost,wet / 1,5,10", BEAM, "wet", "cost")).isEqualTo("(10, 5)()");
    assertThat(read("f1,f2 / 1,2", NUMBERED, "f2", "f1")).isEqualTo("(2, 1)()");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          mass,a,b / 1,2,3 | line 1: no column is headed 'cost'
          mass,cost,cost / 1,2,3 | line 1: more than one column is headed 'cost'
          1 2 3 | line 1: this line has 3 values, but the beam has 2 objectives and 2 variables
          1 2 3 1 | line 1: this line holds objectives and variables, in an unknown order
          mass;cost;stress / 1;2;9 / 1;2;2,000 | line 3: '2,000' may mean
          mass,cost,stress / 1,2,9 / 1,2,9 MPa | line 3: value 3 is '9 MPa'
          mass,cost / 2,000,2 / 4,000,1 | line 2: this line has 3 values under 2 headings
          """)
  void whatCannotBeToldIsRefused(String lines, String message) {
    assertThatThrownBy(() -> read(lines, BEAM))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("t.csv, " + message);
  }

  @Test
  void aTableOfAnotherSizeOfTheProblemIsRefused() {
    assertThatThrownBy(() -> read("f1,f2,f3 / 1,2,3", NUMBERED))
        .hasMessageContaining("3 columns are headed like f1, but zdt has 2 objectives");
    assertThatThrownBy(() -> read("f1,f2,x1,x2,x3 / 1,2,3,4,5", NUMBERED))
        .hasMessageContaining("3 columns are headed like x1");
  }
}
