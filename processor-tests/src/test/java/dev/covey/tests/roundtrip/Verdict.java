package dev.covey.tests.roundtrip;

import dev.covey.tests.roundtrip.Portrait.Detail;
import dev.covey.tests.roundtrip.Trip.Arrival;
import dev.covey.tests.roundtrip.Trip.Promise;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import java.util.concurrent.Callable;

/** How one value fared on one path. */
sealed interface Verdict {
  record Carried() implements Verdict {}

  /** It was refused for good reason, or the compiler warned of what happened to it. */
  record Excused() implements Verdict {}

  record Broken(String rule, String evidence) implements Verdict {}

  /** Sends the sample, which {@code draw} made, and holds the result against the rule. */
  static Verdict of(Trip trip, Sample sample, Draw draw, Warnings warnings) {
    Detail rebuilt = draw.quirks.contains(Quirk.UNSAVED_ORDER) ? Detail.CONTENTS : Detail.BEHAVIOUR;
    Detail detail = trip.rebuilds() ? rebuilt : Detail.CLASS;
    Portrait sent = new Portrait(sample.value(), detail, sample.entities());
    Callable<Arrival> fetch;
    try {
      fetch = trip.route().depart(sample);
    } catch (Exception refusal) {
      return ofRefusal(refusal, trip, sample, draw);
    }
    Arrival arrival;
    try {
      arrival = fetch.call();
    } catch (Exception | AssertionError e) {
      return new Broken("it was taken, but did not come back", traced(e));
    }
    Portrait original = new Portrait(sample.value(), detail, sample.entities());
    if (!original.text().equals(sent.text())) {
      return new Broken("the original changed", difference(sent.text(), original.text()));
    }
    // The manual names these losses. Files warn of them; a client must be shown the value anyway.
    if (trip.promise() == Promise.VIEWED
        || (trip.promise() == Promise.EXPORTED && warnings.nameAnyOf(draw.awkwardPlaces()))) {
      Set<Quirk> lost = EnumSet.copyOf(trip.excuses());
      lost.retainAll(draw.quirks);
      if (lost.contains(Quirk.NOT_FINITE) || lost.contains(Quirk.NESTED_ABSENCE)) {
        return new Excused();
      } else if (lost.contains(Quirk.UNDECLARED_BEHAVIOUR)
          || (lost.contains(Quirk.COMPARATOR) && trip.promise() == Promise.VIEWED)) {
        return ofArrival(sample, arrival, Detail.CONTENTS, trip, draw);
      }
    }
    return ofArrival(sample, arrival, detail, trip, draw);
  }

  private static Verdict ofArrival(
      Sample sample, Arrival arrival, Detail detail, Trip trip, Draw draw) {
    Portrait sent = new Portrait(sample.value(), detail, sample.entities());
    return arrival.values().stream()
        .map(value -> ofReturn(sent, new Portrait(value, detail, arrival.entities()), trip, draw))
        .filter(verdict -> !(verdict instanceof Carried))
        .findFirst()
        .orElseGet(Carried::new);
  }

  private static Verdict ofReturn(Portrait sent, Portrait back, Trip trip, Draw draw) {
    if (!back.text().equals(sent.text())) {
      return trip.rebuilds() && draw.quirks.contains(Quirk.CONVERTED)
          ? new Excused()
          : new Broken("it changed in silence", difference(sent.text(), back.text()));
    }
    return back.sharedWith(sent)
        .filter(_ -> trip.promise() != Promise.KEPT)
        .<Verdict>map(part -> new Broken("the copy shares a mutable part", part))
        .orElseGet(Carried::new);
  }

  private static Verdict ofRefusal(Exception refusal, Trip trip, Sample sample, Draw draw) {
    String message = String.valueOf(refusal.getMessage());
    if (Collections.disjoint(trip.excuses(), draw.quirks)) {
      return new Broken("it was refused without cause", traced(refusal));
    }
    boolean located =
        message.contains(sample.javaClass().getSimpleName())
            && draw.awkwardFields.stream().anyMatch(message::contains);
    return located
        ? new Excused()
        : new Broken("the refusal does not name the type and the field", traced(refusal));
  }

  private static String traced(Throwable thrown) {
    return thrown + "\n  at " + Arrays.stream(thrown.getStackTrace()).limit(4).toList();
  }

  private static String difference(String sent, String back) {
    int at = Arrays.mismatch(sent.toCharArray(), back.toCharArray());
    return "sent " + around(sent, at) + "\n  back " + around(back, at);
  }

  private static String around(String text, int at) {
    return text.substring(Math.max(0, at - 70), Math.min(text.length(), at + 90));
  }
}
