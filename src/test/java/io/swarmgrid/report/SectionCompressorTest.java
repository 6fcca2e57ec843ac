package io.swarmgrid.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.swarmgrid.api.RandomStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;

class SectionCompressorTest {
  @Test
  void partsArePlainThenPackedAndThenLeftBesideThePage() throws IOException {
    RandomStream random = new RandomStream(1);
    SectionCompressor compressor = new SectionCompressor();
    List<String> parts =
        Stream.generate(
                () ->
                    LongStream.generate(random::nextLong)
                        .limit(10_000)
                        .mapToObj(Long::toHexString)
                        .collect(Collectors.joining("", "<p>中", "</p>")))
            .limit(80)
            .toList();
    List<String> placed =
        parts.stream().map(part -> compressor.embed(part, () -> "beside")).toList();
    assertThat(placed.get(0)).isEqualTo(parts.get(0));
    byte[] packed = Base64.getDecoder().decode(placed.get(10).split("\"", -1)[3]);
    assertThat(new GZIPInputStream(new ByteArrayInputStream(packed)))
        .hasBinaryContent(parts.get(10).getBytes(UTF_8));
    assertThat(placed)
        .endsWith("beside")
        .filteredOn("beside"::equals)
        .hasSize(compressor.leftOut());
    assertThat(String.join("", placed)).hasSizeLessThan(8_000_000);
  }
}
