package org.isdntck.inputs.capture;

/** Hears what a capture holds, in the order of its frames. */
public interface Signals {
  void iam(WireIam iam);

  /** An answer or connect message, and whether its frame has a Backward GVNS parameter. */
  void answer(Hop hop, boolean backwardGvns);

  void backwardGvns(Hop hop, int value);

  void release(Hop hop);

  /** A frame, or part of one, that cannot be judged. */
  void skipped(int frame, String why);
}
