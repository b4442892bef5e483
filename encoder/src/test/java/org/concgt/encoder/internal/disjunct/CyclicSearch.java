package org.concgt.encoder.internal.disjunct;

import static java.util.stream.Collectors.joining;

import com.google.common.math.IntMath;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.concgt.model.Rng;

/**
 * Finds {@link CyclicDisjunct#STORED}; {@link #main} prints it in about a minute.
 *
 * <p>It draws starters that a multiplier permutes, as it does the quadratic residues. So much
 * symmetry leaves few distinct ways to fail, and a random draw often avoids them all.
 */
final class CyclicSearch {
  private static final int DRAWS = 2500;
  private static final int MAX_STARTERS = 5;

  private CyclicSearch() {}

  public static void main(String[] args) {
    for (int s = 1; s <= 3; s++) {
      for (CyclicDisjunct found : search(s, 128)) {
        System.out.printf(
            "of(%d, %d, %d, %s),%n",
            s,
            found.items(),
            found.cycle(),
            found.starters().stream().map(x -> '"' + x.toString(16) + '"').collect(joining(", ")));
      }
    }
  }

  /** The matrices of up to {@code most} items that beat every other construction. */
  static List<CyclicDisjunct> search(int s, int most) {
    List<CyclicDisjunct> found = new ArrayList<>();
    for (int items = s + 3; items <= most; items++) {
      for (int cycle = items - 1; cycle <= items; cycle++) {
        int toBeat = (int) new DisjunctCatalog(s, found).smallest(items).pools();
        for (int count = 1; count <= MAX_STARTERS && count * cycle < toBeat; count++) {
          Optional<CyclicDisjunct> matrix = find(s, items, cycle, count);
          if (matrix.isPresent()) {
            int pools = count * cycle;
            found.removeIf(old -> old.pools().size() >= pools);
            found.add(matrix.get());
            break;
          }
        }
      }
    }
    return found;
  }

  private static Optional<CyclicDisjunct> find(int s, int items, int cycle, int count) {
    Rng rng = new Rng(items, "cyclic search", cycle);
    int[] units = IntStream.range(1, cycle).filter(x -> IntMath.gcd(x, cycle) == 1).toArray();
    for (int draw = 0; draw < DRAWS; draw++) {
      int multiplier = units[rng.nextInt(units.length)];
      List<BigInteger> starters = new ArrayList<>();
      while (starters.size() < count) {
        // A starter that the multiplier's period-th power fixes, and its images.
        int period = 1 + rng.nextInt(count - starters.size());
        int[] starter = draw(rng, s, cycle, power(multiplier, period, cycle));
        boolean withFixed = items > cycle && rng.nextInt(2) == 0;
        for (int image = 0; image < period; image++) {
          int factor = power(multiplier, image, cycle);
          BigInteger bits = withFixed ? BigInteger.ZERO.setBit(cycle) : BigInteger.ZERO;
          for (int item : starter) {
            bits = bits.setBit(item * factor % cycle);
          }
          starters.add(bits);
        }
      }
      CyclicDisjunct matrix = new CyclicDisjunct(s, items, cycle, starters);
      // A rotation takes any pair to one with item 0.
      if (new DisjunctCheck(items, s, matrix.pools()).holdsFrom(0)) {
        return Optional.of(matrix);
      }
    }
    return Optional.empty();
  }

  /** A random union of the multiplier's orbits, with about 2 / (s + 2) of the items. */
  private static int[] draw(Rng rng, int s, int cycle, int multiplier) {
    boolean[] seen = new boolean[cycle];
    boolean[] chosen = new boolean[cycle];
    for (int first = 0; first < cycle; first++) {
      boolean choose = rng.nextInt(s + 2) < 2;
      for (int item = first; !seen[item]; item = item * multiplier % cycle) {
        seen[item] = true;
        chosen[item] = choose;
      }
    }
    return IntStream.range(0, cycle).filter(item -> chosen[item]).toArray();
  }

  private static int power(int base, int exponent, int modulus) {
    return exponent == 0 ? 1 : base * power(base, exponent - 1, modulus) % modulus;
  }
}
