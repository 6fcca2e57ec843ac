package io.swarmgrid.report.table;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmgrid.analysis.NamedRow;
import io.swarmgrid.analysis.RowList;
import java.util.stream.Stream;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellFormatterTest {
  private static NamedRow cell(double median) {
    StructType schema =
        StructType.fromDDL(
            "indicator string, higher_is_better boolean, median double, failed long, missing long,"
                + " continued long");
    return new NamedRow(
        new org.apache.spark.sql.catalyst.expressions.GenericRowWithSchema(
            new Object[] {"hv", true, median, 0L, 0L, 0L}, schema));
  }

  @ParameterizedTest
  @CsvSource({
    "0.5, 3, 0.500",
    "3.66199, 4, 3.662",
    "9.9996, 4, 10.00",
    "4450.24, 3, 4450",
    "0.00012345, 3, 1.23e-4",
    "-2.5e9, 2, -2.5e9",
    "0, 3, 0"
  })
  void writesSignificantDigits(double value, int digits, String text) {
    assertThat(CellFormatter.format(value, digits)).isEqualTo(text);
  }

  @Test
  void usesJustEnoughDigitsToTellRivalsApart() {
    RowList rivals =
        new RowList(Stream.of(3.66193, 3.66186, 1.6, 1.6).map(CellFormatterTest::cell));
    assertThat(rivals.stream().map(new CellFormatter(rivals, true)::text))
        .containsExactly("3.66193", "3.66186", "1.60000", "1.60000");
  }
}
