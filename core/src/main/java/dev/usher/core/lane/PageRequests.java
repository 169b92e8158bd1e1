package dev.usher.core.lane;

/** The requests that a page makes outside a lane. */
public interface PageRequests {
  /** Returns how many are in flight. */
  int count();

  /** Runs the start of a job. Its own requests are not counted, since it holds a slot for them. */
  void uncounted(Runnable start);
}
