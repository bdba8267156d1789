package org.numspec.runner.suite;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.numspec.runner.input.BadInputException;

/** One of {@code count} parts of a selection, numbered from 1. */
public record Shard(int number, int count) {
  public static final Shard WHOLE = new Shard(1, 1);

  public static Shard parse(String text) {
    if (text.matches("[0-9]{1,9}/[0-9]{1,9}")) {
      String[] parts = text.split("/");
      Shard shard = new Shard(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]));
      if (shard.number >= 1 && shard.number <= shard.count) {
        return shard;
      }
    }
    throw new BadInputException("--shard " + text + ": write I/N with I from 1 to N, as in 1/4");
  }

  /** Deals by sorted id, so that parts are even and agree between machines. */
  List<Case> of(List<Case> cases) {
    if (count == 1) {
      return cases;
    }
    List<String> ids = cases.stream().map(Case::id).sorted().toList();
    Set<String> dealt =
        IntStream.iterate(number - 1, i -> i < ids.size(), i -> i + count)
            .mapToObj(ids::get)
            .collect(Collectors.toSet());
    if (dealt.isEmpty()) {
      throw new BadInputException(
          "--shard %s/%s is empty: the selection has only %s scenario(s)"
              .formatted(number, count, cases.size()));
    }
    return cases.stream().filter(each -> dealt.contains(each.id())).toList();
  }
}
