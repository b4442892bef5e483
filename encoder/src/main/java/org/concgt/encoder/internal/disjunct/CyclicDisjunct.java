package org.concgt.encoder.internal.disjunct;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A small disjunct matrix whose pools are all rotations of a few starters. The first {@code cycle}
 * items rotate, and one more may stay in place.
 *
 * @param starters pools as bits, with item 0 lowest
 */
record CyclicDisjunct(int s, int items, int cycle, List<BigInteger> starters) {
  /**
   * Every matrix found that beats the other constructions, by s and then by items. {@code
   * CyclicSearch}, among the tests, prints this list, and a test checks each entry exhaustively.
   */
  static final List<CyclicDisjunct> STORED =
      List.of(
          of(1, 6, 6, "37"),
          of(1, 7, 7, "69"),
          of(1, 8, 8, "e5"),
          of(1, 10, 10, "3ef"),
          of(2, 8, 7, "96", "69"),
          of(2, 12, 11, "dc5", "23a"),
          of(2, 13, 13, "9e5", "161b"),
          of(2, 18, 17, "25ce8", "1a316"),
          of(2, 20, 19, "b0af2", "4f50c"),
          of(2, 22, 21, "3ee6a1", "1195e"),
          of(2, 24, 23, "85335e", "7acca1"),
          of(2, 26, 26, "4dd67e", "2a628c5"),
          of(2, 30, 29, "13d122f3", "2c2edd0d"),
          of(2, 61, 61, "1713e6940a59f23b"),
          of(2, 67, 67, "359c281ba27ebc652"),
          of(2, 71, 71, "1164729716b1d977f"),
          of(2, 73, 73, "14dd38bd86f472eca1"),
          of(2, 79, 79, "130b409e755186fd2f36"),
          of(2, 83, 83, "5978c57f4ec8d015ce164"),
          of(2, 85, 85, "9adca31f4ffcbe314ed64"),
          of(2, 86, 86, "2e085a1d3aae9988e04907"),
          of(2, 89, 89, "4c3c46fd594a6afd88f0c8"),
          of(2, 91, 91, "37e81ccfedc78651464a985"),
          of(2, 95, 95, "7efdaaf2dd8cef0cf2b2c4a0"),
          of(2, 97, 97, "149d74b89f9867e474bae4a1"),
          of(2, 101, 101, "c6e480f2cfaad57cd3c049d8d"),
          of(2, 103, 103, "16380e9115bd964257768fe397"),
          of(2, 106, 106, "35aaa4334348e66dc343347ff83"),
          of(2, 107, 107, "27816ea9821633397be6a897e1a"),
          of(2, 109, 109, "8ad9c60b17a4ffc97a3418e6d44"),
          of(3, 17, 17, "1703a", "12cd2", "8fc4", "d32c"),
          of(3, 29, 29, "f959582", "3bb488e", "106a6a7c", "1c44b770"),
          of(3, 31, 31, "6de2b848", "68818117", "4742e21", "130a50c9"),
          of(3, 68, 67, "359c281ba27ebc653", "ca63d7e45d81439ad"),
          of(3, 72, 71, "1164729716b1d977e", "fee9b8d68e94e26880"),
          of(3, 74, 73, "214dd38bd86f472eca0", "1eb22c742790b8d135e"),
          of(3, 80, 79, "130b409e755186fd2f37", "ecf4bf618aae7902d0c8"),
          of(3, 84, 83, "26873a80b1372fea31e9b", "d978c57f4ec8d015ce164"),
          of(3, 90, 89, "3b3c3b902a6b59502770f36", "4c3c46fd594a6afd88f0c8"),
          of(3, 98, 97, "149d74b89f9867e474bae4a0", "3eb628b476067981b8b451b5f"),
          of(3, 102, 101, "3391b7f0d30552a832c3fb6272", "c6e480f2cfaad57cd3c049d8c"),
          of(3, 104, 103, "e9c7f16eea4269bda889701c68", "16380e9115bd964257768fe397"),
          of(3, 108, 107, "d87e91567de9ccc6841957681e5", "27816ea9821633397be6a897e1a"),
          of(3, 110, 109, "8ad9c60b17a4ffc97a3418e6d44", "3752639f4e85b003685cbe7192ba"),
          of(3, 114, 113, "3a75e89ae2121f33e1211d645eb97", "58a17651dede0cc1edee29ba1468"),
          of(3, 128, 127, "68d5f663be69680e8fe96982399054e8", "972a099c419697f17016967dc66fab17"));

  private static CyclicDisjunct of(int s, int items, int cycle, String... starters) {
    return new CyclicDisjunct(
        s, items, cycle, Arrays.stream(starters).map(hex -> new BigInteger(hex, 16)).toList());
  }

  List<int[]> pools() {
    List<int[]> pools = new ArrayList<>();
    for (BigInteger starter : starters) {
      int[] members = IntStream.range(0, items).filter(starter::testBit).toArray();
      for (int turn = 0; turn < cycle; turn++) {
        int[] pool = new int[members.length];
        for (int i = 0; i < pool.length; i++) {
          pool[i] = members[i] < cycle ? (members[i] + turn) % cycle : members[i];
        }
        pools.add(pool);
      }
    }
    return pools;
  }
}
