package org.pinfold.admin.exports;

import java.util.List;
import java.util.function.LongFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/**
 * Every row of a list that is read by keyset, a batch at a time, so that an export needs bounded
 * memory and holds no database connection while a slow reader takes it.
 */
final class Batches {
  static final int SIZE = 1000;

  private Batches() {}

  /**
   * {@code following} reads up to {@link #SIZE} rows after the one with that ID, or the first for
   * 0.
   */
  static <T> Iterable<List<T>> of(LongFunction<List<T>> following, ToLongFunction<T> id) {
    return () ->
        Stream.iterate(
                following.apply(0),
                batch -> !batch.isEmpty(),
                batch ->
                    batch.size() < SIZE
                        ? List.of()
                        : following.apply(id.applyAsLong(batch.get(SIZE - 1))))
            .iterator();
  }
}
