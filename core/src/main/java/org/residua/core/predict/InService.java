package org.residua.core.predict;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.residua.core.regression.Profile;

/** Working units, in rows of like ones. */
public interface InService {
  /** The profile of a unit under a curve or a law, which know no covariates. */
  Profile PLAIN = new Profile(0, new double[0]);

  /** The number of rows. */
  int size();

  /** The age that a row's units have reached. */
  double age(int row);

  /** How many they are. */
  long count(int row);

  /** Their covariates. */
  default Profile profile(int row) {
    return PLAIN;
  }

  /** Those of the rows that pass a test. */
  default InService where(IntPredicate test) {
    int[] rows = IntStream.range(0, size()).parallel().filter(test).toArray();
    return rows.length == size() ? this : select(rows);
  }

  /** A view of the given rows. It keeps the array. */
  default InService select(int[] rows) {
    InService all = this;
    return new InService() {
      @Override
      public int size() {
        return rows.length;
      }

      @Override
      public double age(int row) {
        return all.age(rows[row]);
      }

      @Override
      public long count(int row) {
        return all.count(rows[row]);
      }

      @Override
      public Profile profile(int row) {
        return all.profile(rows[row]);
      }
    };
  }
}
