package dev.usher.browser.addon.inspector;

import dev.usher.browser.platform.js.Js;
import dev.usher.core.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Which jobs the user has asked to see. */
final class Filter {
  static final int PAGE_SIZE = 100;
  static final String ALL = "All";
  static final List<String> GROUPS = List.of(ALL, "Pending", "Failed", "Done");

  private List<String> words = new ArrayList<>();
  private String group = ALL;
  private int first;

  static String groupOf(String state) {
    if (!Jobs.isFinal(state)) {
      return "Pending";
    }
    return state.equals("done") ? "Done" : "Failed";
  }

  void setText(String text) {
    words = Words.split(Words.normalize(text));
    first = 0;
  }

  void setGroup(String group) {
    this.group = group;
    first = 0;
  }

  String group() {
    return group;
  }

  /** Returns the position, among the matches, of the first job shown. */
  int first() {
    return first;
  }

  void turn(int pages) {
    first = Math.max(0, first + pages * PAGE_SIZE);
  }

  boolean isNarrowed() {
    return !words.isEmpty() || !group.equals(ALL) || first > 0;
  }

  boolean accepts(JobHandle job, String state) {
    if (!group.equals(ALL) && !group.equals(groupOf(state))) {
      return false;
    }
    if (words.isEmpty()) {
      return true;
    }
    String url = Objects.requireNonNullElse(Jobs.url(job), "");
    String purposes = Js.text(job.getConsent());
    String text =
        Words.normalize(
            String.join(" ", job.getId(), url, job.getType(), job.getLane(), state, purposes));
    for (String word : words) {
      if (!text.contains(word)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the jobs to show, going back to the last page if the matches have become fewer. */
  List<JobHandle> pageOf(List<JobHandle> matches) {
    first = Math.min(first, Math.max(0, matches.size() - 1) / PAGE_SIZE * PAGE_SIZE);
    return List.copyOf(matches.subList(first, Math.min(matches.size(), first + PAGE_SIZE)));
  }
}
