package io.swarmgrid.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmgrid.Gadget;
import io.swarmgrid.identity.Digest;
import org.junit.jupiter.api.Test;

class SteadyStreamsTest {
  @Test
  void aPlugInAmongTheTestsDoesNotDependOnTheirCode() {
    assertThat(Plugins.fingerprint(Gadget.class)).isEqualTo(Digest.of("\n" + SteadyStreams.DIGEST));
  }
}
