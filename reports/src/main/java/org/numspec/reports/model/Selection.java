package org.numspec.reports.model;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which scenarios a run was asked for.
 *
 * @param features the {@code --features} paths; empty for the bundled features
 * @param filter the {@code --tags} and {@code --id} options in words; null if there were none
 * @param shard this run's shard, from 1
 * @param shards 1 for a run that is not sharded
 * @param scenarios how many scenarios all the shards hold together
 * @param digest of those scenarios, so that shards of different suites are not merged
 */
public record Selection(
    List<String> features,
    @Nullable String filter,
    int shard,
    int shards,
    int scenarios,
    String digest) {
  public Selection {
    features = List.copyOf(features);
    if (shard < 1 || shard > shards) {
      throw new IllegalArgumentException("there is no shard " + shard + "/" + shards);
    }
  }

  /**
   * Describes a selection by its scenarios.
   *
   * @param contents for each selected scenario of every shard, in any order, a text that changes
   *     when the scenario does: its id, tags and steps, but no path or line
   */
  public static Selection of(
      List<String> features,
      @Nullable String filter,
      int shard,
      int shards,
      Collection<String> contents) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      contents.stream()
          .sorted()
          .forEach(text -> digest.update((text + '\0').getBytes(StandardCharsets.UTF_8)));
      return new Selection(
          features,
          filter,
          shard,
          shards,
          contents.size(),
          HexFormat.of().formatHex(digest.digest(), 0, 8));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }

  /** Whether the run holds every scenario of its features. */
  public boolean whole() {
    return filter == null && shards == 1;
  }
}
