package org.concgt.decoder.internal.evidence;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.concurrent.atomic.AtomicLong;
import org.concgt.decoder.Effort;
import org.concgt.internal.cancel.Cancellation;
import org.jspecify.annotations.Nullable;

/** What is left of an effort. Threads may share it. */
public final class SearchBudget {
  private final Effort effort;
  private final Cancellation cancellation = Cancellation.current();
  private final long deadline;
  private final AtomicLong steps;
  private final @Nullable SearchBudget parent;

  public SearchBudget(Effort effort) {
    this(effort, System.nanoTime() + effort.timeLimit().toNanos(), effort.maxSteps(), null);
  }

  private SearchBudget(Effort effort, long deadline, long steps, @Nullable SearchBudget parent) {
    this.effort = effort;
    this.deadline = deadline;
    this.steps = new AtomicLong(steps);
    this.parent = parent;
  }

  /** A share of what is left, and at most {@code maxSteps}. Spending it spends this budget too. */
  public SearchBudget part(double share, long maxSteps) {
    long now = System.nanoTime();
    return new SearchBudget(
        effort,
        now + (long) (share * (deadline - now)),
        Math.min(maxSteps, (long) (share * steps.get())),
        this);
  }

  /** Books work, and says whether more may be done. It reads the clock: call it in batches. */
  @CanIgnoreReturnValue
  public boolean spend(long work) {
    cancellation.throwIfRequested();
    if (parent != null) {
      parent.spend(work);
    }
    return steps.addAndGet(-work) > 0 && System.nanoTime() - deadline < 0;
  }

  public int threads() {
    return effort.threads();
  }

  public void report(double shareDone) {
    effort.progress().accept(shareDone);
  }
}
