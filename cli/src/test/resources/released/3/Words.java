import java.util.*;
import org.haccle4j.annotations.*;

/** Compiled with the models from before arrays had secret lengths. */
public final class Words {
  @EntryPoint
  @Reveal
  public static String firstKnown(@Sec("alice") List<String> words, @Sec("bob") String[] known) {
    Set<String> set = new HashSet<>(Arrays.asList(known));
    List<String> found = new ArrayList<>();
    for (String word : words) if (set.contains(word)) found.add(word);
    if (found.isEmpty()) throw new IllegalStateException("none of " + words.size());
    return new StringBuilder(Collections.min(found).substring(1)).append('!').toString();
  }
}
