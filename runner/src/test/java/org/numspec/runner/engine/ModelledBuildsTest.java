package org.numspec.runner.engine;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.numspec.reference.Release;

class ModelledBuildsTest {
  @ParameterizedTest
  @CsvSource({
    "5.6.51,",
    "5.7.10,",
    "5.7.22-log,",
    "5.7.44, MYSQL_8_0",
    "8.0,",
    "8.0.4-rc, MYSQL_5_7",
    "8.0.31,",
    "8.0.100, MYSQL_9_7",
    "8.4, MYSQL_9_7",
    "9.1.0, MYSQL_9_7",
    "9.7.0, MYSQL_8_0",
    "9.7.4-2,",
    "9.10.0,",
    "5.5.5-10.11.19-MariaDB,",
    "2.5.252,"
  })
  void onlyAVersionBetweenTwoBuildsHasANeighbour(String version, Release neighbour) {
    Pairing pairing = Pairing.of(version, null);
    assertThat(pairing.neighbour()).isEqualTo(neighbour);
    assertThat(Pairing.of(version, pairing.release()).neighbour()).isNull();
  }
}
