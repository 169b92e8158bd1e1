package dev.usher.bundler.samples;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

public final class Containers {
  private static final Log LOG = new Log();

  private Containers() {}

  public static String start() {
    lists();
    sets();
    maps();
    return LOG.toString();
  }

  private static void show(Collection<String> items) {
    LOG.say(items.size() + " " + items.isEmpty() + items.contains("b") + String.join(",", items));
  }

  private static void lists() {
    List<String> list = new ArrayList<>(List.of("a", "b", "c"));
    LOG.say(list.add("d")).say(list.remove("b")).say(list.remove("x")).say(list.remove(0));
    list.add(1, "e");
    LOG.say(list.set(0, "f")).say(list.addAll(Set.of("g"))).say(list.indexOf("d"));
    list.addAll(list);
    LOG.say(list.removeIf(item -> item.equals("e"))).say(list.removeIf(String::isEmpty));
    list.sort((a, b) -> b.compareTo(a));
    show(List.copyOf(list.subList(1, 4)));
    list.forEach(LOG::say);
    Iterator<String> iterator = list.iterator();
    LOG.say(iterator.next());
    while (iterator.hasNext()) {
      LOG.say(iterator.next() + (iterator.hasNext() ? iterator.next() : "."));
    }
    LOG.say(list.remove(list.size() - 1) + list.remove(1) + list.remove(0));
    show(list);
    list.clear();
    show(list);
    Deque<String> deque = new ArrayDeque<>();
    LOG.say(deque.poll()).say(deque.peekLast());
    deque.add("x");
    deque.push("y");
    deque.addLast("z");
    LOG.say(deque.peek() + deque.pollLast() + deque.pop() + deque.size());
  }

  private static void sets() {
    Set<String> set = new LinkedHashSet<>(List.of("b", "a", "b"));
    LOG.say(set.add("c")).say(set.add("c")).say(set.remove("a")).say(set.contains("a"));
    set.addAll(List.of("d", "e"));
    LOG.say(set.removeIf("d"::equals)).say(set.iterator().next()).say(set.containsAll(Set.of("b")));
    set.forEach(LOG::say);
    show(set);
  }

  private static void maps() {
    Map<String, Integer> map = new LinkedHashMap<>(Map.of("a", 0));
    LOG.say("" + map.put("b", 2) + map.put("b", 3) + map.get("x") + map.getOrDefault("a", 9));
    LOG.say("" + map.putIfAbsent("a", 5) + map.putIfAbsent("c", 6) + map.remove("x"));
    LOG.say(map.computeIfAbsent("dd", String::length) + map.merge("b", 4, Integer::sum));
    LOG.say(map.get("a") == null).say(map.containsKey("c")).say(map.remove("c", 1));
    Map<String, Integer> copy = new LinkedHashMap<>();
    copy.putAll(map);
    map.remove("a");
    copy.forEach((name, value) -> LOG.say(name + value));
    for (Map.Entry<String, Integer> entry : map.entrySet()) {
      LOG.say(entry.getKey() + entry.getValue());
    }
    for (int value : map.values()) {
      LOG.say(value);
    }
    show(new ArrayList<>(copy.keySet()));
    Map<String, List<String>> groups = new LinkedHashMap<>();
    groups.computeIfAbsent("k", name -> new ArrayList<>()).add("v");
    List<String> missing = groups.get("other");
    LOG.say(missing == null).say(groups.get("k").get(0));
  }
}
