package dev.usher.core.lane;

/**
 * A time in a collection. A boxed {@code Double} would bring its formatting to stock TeaVM builds.
 */
final class Moment {
  final double time;

  Moment(double time) {
    this.time = time;
  }
}
