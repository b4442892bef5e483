package org.concgt.bench;

import com.google.common.collect.Collections2;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.concgt.model.Explanation;
import org.concgt.model.ItemSet;
import org.concgt.model.Problem;
import org.concgt.model.Result;
import org.concgt.model.SizeRange;
import org.concgt.model.TestedRound;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.TimeoutException;

/**
 * A baseline: Sat4j finds an explanation, and then another or the proof that there is none.
 *
 * <p>A variable says that an item is in a set. To be fair to the solver, sizes are its native
 * cardinality constraints, and the proof keeps what was learnt in the search. The light solver is
 * faster here than the default one, and clauses that order interchangeable sets only slow it down.
 */
final class SatSearch {
  private final ISolver solver = SolverFactory.newLight();
  private final List<SizeRange> sizes;

  /** The variables, by set and then by item. */
  private final int[][] member;

  private SatSearch(Problem problem) {
    sizes = problem.sizes().ranges();
    member = new int[sizes.size()][];
    Arrays.setAll(member, set -> variables(problem.items().count()));
    // A limit in seconds would start a timer thread for every search.
    solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
  }

  /** No explanation, the only one, or two of several. */
  static List<Explanation> upToTwo(Problem problem, TestedRound tested) throws TimeoutException {
    SatSearch search = new SatSearch(problem);
    List<Explanation> found = new ArrayList<>();
    try {
      search.requireSets();
      for (int pool = 0; pool < tested.results().size(); pool++) {
        search.requireResult(
            tested.round().pools().get(pool).contents().list().toArray(),
            tested.results().get(pool));
      }
      while (found.size() < 2 && search.solver.isSatisfiable()) {
        Explanation model = search.model();
        found.add(model);
        for (List<ItemSet> order : Collections2.permutations(model.sets())) {
          search.forbid(order);
        }
      }
    } catch (ContradictionException provenWithoutSearch) {
      return found;
    }
    return found;
  }

  private int[] variables(int count) {
    return IntStream.range(0, count).map(i -> solver.nextFreeVarId(true)).toArray();
  }

  private void clause(int... literals) throws ContradictionException {
    solver.addClause(new VecInt(literals));
  }

  private void requireSets() throws ContradictionException {
    for (int set = 0; set < member.length; set++) {
      solver.addAtLeast(new VecInt(member[set].clone()), sizes.get(set).min());
      solver.addAtMost(new VecInt(member[set].clone()), sizes.get(set).max());
      for (int earlier = 0; earlier < set; earlier++) {
        for (int item = 0; item < member[set].length; item++) {
          clause(-member[earlier][item], -member[set][item]);
        }
      }
    }
  }

  private void requireResult(int[] pool, Result result) throws ContradictionException {
    if (result.isPositive()) {
      for (int[] set : member) {
        clause(Arrays.stream(pool).map(item -> set[item]).toArray());
      }
    } else if (result.isNegative()) {
      int[] missed = variables(member.length);
      for (int set = 0; set < member.length; set++) {
        for (int item : pool) {
          clause(-missed[set], -member[set][item]);
        }
      }
      clause(missed);
    }
  }

  private Explanation model() {
    return new Explanation(
        Arrays.stream(member)
            .map(set -> ItemSet.where(set.length, item -> solver.model(set[item])))
            .toList());
  }

  /** Some set must lose a member or, if it has room, gain one. */
  private void forbid(List<ItemSet> sets) throws ContradictionException {
    VecInt differs = new VecInt();
    for (int set = 0; set < member.length; set++) {
      for (int item = 0; item < member[set].length; item++) {
        if (sets.get(set).contains(item)) {
          differs.push(-member[set][item]);
        } else if (sets.get(set).size() < sizes.get(set).max()) {
          differs.push(member[set][item]);
        }
      }
    }
    solver.addClause(differs);
  }
}
